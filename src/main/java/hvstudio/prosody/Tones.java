package hvstudio.prosody;

import hvstudio.phonology.AccentPhrase;
import hvstudio.phonology.Boundary;
import hvstudio.phonology.Rime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The melody of one breath, after Fujisaki's model: the log of the pitch is a base, plus a slow swell wherever the voice
 * starts afresh, plus a hump for each accent phrase. As in Tokyo speech, a hump rises twice as fast as it falls, each
 * accent lowers the next, and the voice goes on sinking after the last one. Heights are natural logarithms.
 */
final class Tones {
    private static final double SWELL_PER_S = 2.5;
    private static final double SWELL_LEAD_S = 0.2;
    private static final double RISE_PER_S = 28;
    private static final double FALL_PER_S = 14;
    /** After this long a swell has died away. */
    private static final double MEMORY_S = 3;
    /** The mean of all the terms in ordinary speech; taking it off centres the contour. */
    private static final double MEAN = 0.268;

    private static final double ACCENTED = 0.48;
    private static final double UNACCENTED = 0.38;
    private static final double DOWNSTEP = 0.8;
    private static final double DRIFT = 0.92;
    private static final double DEEPEST_DOWNSTEP = 0.6;
    /** A speaker who has gone this long without starting afresh recovers some of the range at the next boundary. */
    private static final double RECOVERY_AFTER_S = 1.6;

    private static final double RECOVERED = 0.8;
    private static final double SINKING_S = 0.2;

    private record Command(double startS, double endS, double height, boolean hump) {
        double at(double timeS) {
            if (hump) {
                return height * step(RISE_PER_S * (timeS - startS)) * (1 - step(FALL_PER_S * (timeS - endS)));
            }
            double x = SWELL_PER_S * (timeS - startS);
            return x <= 0 ? 0 : height * x * Math.exp(1 - x);
        }
    }

    private final IntToDoubleFunction startS;
    private final List<Command> commands = new ArrayList<>();
    private final double endS;
    private final double sinkingFromS;
    private final double sinking;
    private int firstLive;

    /** {@code startS} gives the time at which a mora starts, and for one past the last, the end. */
    Tones(List<AccentPhrase> breath, IntToDoubleFunction startS) {
        this.startS = startS;
        int morae = place(breath);
        AccentPhrase last = breath.get(breath.size() - 1);
        boolean fallen = last.nucleus() > 0 && last.nucleus() < last.morae().size();
        endS = startS.applyAsDouble(morae);
        sinkingFromS = fallen ? startS.applyAsDouble(morae - last.morae().size() + last.nucleus()) : 0;
        // A phrase that has not fallen sinks only a little, or it would be heard as accented.
        sinking = switch (last.boundary()) {
            case STOP -> fallen ? 0.28 : 0.13;
            case QUESTION -> 0;
            default -> fallen ? 0.15 : 0.03;
        };
    }

    private int place(List<AccentPhrase> breath) {
        int first = 0;
        double range = 1;
        double freshS = 0;
        Boundary before = Boundary.NORMAL;
        for (AccentPhrase phrase : breath) {
            Boundary join = phrase.opensItself() ? phrase.opening() : before;
            double nowS = startS.applyAsDouble(first);
            if (first == 0 || join == Boundary.STRONG) {
                commands.add(new Command(nowS - SWELL_LEAD_S, nowS, first == 0 ? 0.07 : 0.04, false));
                range = 1;
                freshS = nowS;
            } else if (join == Boundary.NORMAL && nowS - freshS > RECOVERY_AFTER_S) {
                range = Math.max(range, RECOVERED);
                freshS = nowS;
            }
            double height = (phrase.nucleus() > 0 ? ACCENTED : UNACCENTED) * range;
            commands.add(hump(phrase, first, height * weightAfter(join) * weightBefore(phrase.boundary())));
            range = Math.max(DEEPEST_DOWNSTEP, range * (phrase.nucleus() > 0 ? DOWNSTEP : DRIFT));
            first += phrase.morae().size();
            before = phrase.boundary();
        }
        return first;
    }

    private static double weightAfter(Boundary join) {
        return join == Boundary.STRONG ? 1.1 : join == Boundary.WEAK ? 0.5 : 1;
    }

    /** A phrase that a weak one leans on stands out, and one that gives way to a strong one or ends a statement does not. */
    private static double weightBefore(Boundary end) {
        return end == Boundary.WEAK ? 1.12 : end == Boundary.STRONG ? 0.86 : end == Boundary.STOP ? 0.92 : 1;
    }

    /** High from the second mora, or from the first if that is the nucleus, to the end of the nucleus or the phrase. */
    private Command hump(AccentPhrase phrase, int first, double height) {
        int size = phrase.morae().size();
        boolean heavyStart = size > 1
                && (phrase.morae().get(1).rime() == Rime.LONG
                        || phrase.morae().get(1).rime() == Rime.NASAL);
        double riseS = phrase.nucleus() == 1 || size == 1
                ? startS.applyAsDouble(first) - 0.035
                : startS.applyAsDouble(first + 1) - (heavyStart ? 0.105 : 0.03);
        if (size > 2
                && phrase.nucleus() != 1
                && phrase.nucleus() != 2
                && phrase.morae().get(1).devoiced()) {
            // A whisper has no pitch to rise with, so the rise waits for the next vowel.
            riseS = startS.applyAsDouble(first + 2) - 0.07;
        }
        double fallS = phrase.nucleus() > 0
                ? startS.applyAsDouble(first + phrase.nucleus()) - 0.015
                : startS.applyAsDouble(first + size) - (phrase.boundary().pauses() ? 0 : 0.06);
        return new Command(riseS, fallS, height, true);
    }

    /** The pitch at a time, in cents from the centre. Quickest when the times are asked for in order. */
    double cents(double timeS) {
        while (firstLive > 0 && commands.get(firstLive - 1).endS() + MEMORY_S > timeS) {
            firstLive--;
        }
        while (firstLive < commands.size() && commands.get(firstLive).endS() + MEMORY_S < timeS) {
            firstLive++;
        }
        double log = -MEAN - sinking * Math.exp((timeS - endS) / SINKING_S) * step(RISE_PER_S * (timeS - sinkingFromS));
        for (int i = firstLive; i < commands.size() && commands.get(i).startS() < timeS + 1; i++) {
            log += commands.get(i).at(timeS);
        }
        return log * (1200 / Math.log(2));
    }

    /** The answer of a critically damped system to a step. */
    private static double step(double x) {
        return x <= 0 ? 0 : x > 10 ? 1 : 1 - (1 + x) * Math.exp(-x);
    }
}
