package hvstudio.prosody;

import hvstudio.phonology.AccentPhrase;
import hvstudio.phonology.Boundary;
import hvstudio.phonology.Mora;
import hvstudio.phonology.Rime;
import hvstudio.voice.Dictionary;
import java.util.ArrayList;
import java.util.List;

/**
 * The timing and pitch of one breath of accent phrases, after Fujisaki's model: the log of the pitch is a base, plus
 * a slow swell for each phrase command, plus a smoothed step for each accent.
 */
public final class Intonation {
    private static final double ALPHA_PER_S = 3;
    private static final double BETA_PER_S = 20;
    private static final double CEILING = 0.9;
    private static final double PHRASE_LEAD_S = 0.2;
    /** After this long a phrase command has died away, and an accent step has long settled. */
    private static final double MEMORY_S = 3;
    /** The mean of the phrase and accent terms in ordinary speech; taking it off centres the contour. */
    private static final double MEAN_LOG = 0.31;

    private static final double CENTS_PER_LOG = 1200 / Math.log(2);
    private static final double DOWNSTEP = 0.8;
    private static final double DEEPEST_DOWNSTEP = 0.6;
    /** A speaker who has gone this long without a new phrase command takes a small one at the next boundary. */
    private static final double TOP_UP_AFTER_S = 1.1;

    private record Command(double startS, double endS, double height, boolean accent) {
        double at(double timeS) {
            return height * (accent ? step(timeS - startS) - step(timeS - endS) : swell(timeS - startS));
        }
    }

    private final boolean flat;
    private final Boundary ending;
    private final int[] startsMs;
    private final List<Command> commands = new ArrayList<>();
    private int firstLive;

    /** Takes phrases with no pause between them, their morae as they are spoken. */
    public Intonation(List<AccentPhrase> breath, boolean flat) {
        this.flat = flat;
        ending = breath.get(breath.size() - 1).boundary();
        int count = breath.stream().mapToInt(phrase -> phrase.morae().size()).sum();
        startsMs = new int[count + 1];
        int index = 0;
        for (AccentPhrase phrase : breath) {
            for (Mora mora : phrase.morae()) {
                startsMs[index + 1] = startsMs[index]
                        + MoraLengths.ms(mora)
                        + (index == count - 1 ? MoraLengths.finalLengtheningMs(ending) : 0);
                index++;
            }
        }
        placeCommands(breath);
    }

    /** The pitch that the contour moves around. */
    public static double centreCents(Dictionary dictionary) {
        return Pitch.cents(dictionary == Dictionary.MALE ? 125 : 230);
    }

    /** Cuts phrases at their pauses. */
    public static List<List<AccentPhrase>> breaths(List<AccentPhrase> phrases) {
        List<List<AccentPhrase>> breaths = new ArrayList<>();
        int from = 0;
        for (int i = 0; i < phrases.size(); i++) {
            if (phrases.get(i).boundary().pauses() || i == phrases.size() - 1) {
                breaths.add(phrases.subList(from, i + 1));
                from = i + 1;
            }
        }
        return breaths;
    }

    private void placeCommands(List<AccentPhrase> breath) {
        int first = 0;
        double downstep = 1;
        double lastSwellS = 0;
        Boundary join = breath.get(0).opening();
        for (AccentPhrase phrase : breath) {
            double startS = seconds(first);
            double swell = 0;
            if (first == 0) {
                swell = join == Boundary.STRONG ? 0.34 : join == Boundary.WEAK ? 0.2 : 0.27;
            } else if (join == Boundary.STRONG) {
                swell = 0.12 + 0.1 * Math.min(1, startS - lastSwellS);
                downstep = 1;
            } else if (join == Boundary.NORMAL && startS - lastSwellS > TOP_UP_AFTER_S) {
                swell = 0.1;
            }
            if (swell > 0) {
                commands.add(
                        new Command(startS - (first == 0 ? PHRASE_LEAD_S : PHRASE_LEAD_S / 2), startS, swell, false));
                lastSwellS = startS;
            }
            double prominence = join == Boundary.STRONG ? 1.1 : join == Boundary.WEAK ? 0.45 : 1;
            commands.add(accent(phrase, first, (phrase.nucleus() > 0 ? 0.38 : 0.26) * prominence * downstep));
            if (phrase.nucleus() > 0) {
                downstep = Math.max(DEEPEST_DOWNSTEP, downstep * DOWNSTEP);
            }
            first += phrase.morae().size();
            join = phrase.boundary();
        }
    }

    /** High from the second mora, or from the first if that is the nucleus, to the end of the nucleus or the phrase. */
    private Command accent(AccentPhrase phrase, int first, double height) {
        int size = phrase.morae().size();
        boolean highAtOnce = phrase.nucleus() == 1 || size == 1;
        boolean heavyStart = size > 1
                && (phrase.morae().get(1).rime() == Rime.LONG
                        || phrase.morae().get(1).rime() == Rime.NASAL);
        double startS = highAtOnce ? seconds(first) - 0.06 : seconds(first + 1) - (heavyStart ? 0.07 : 0.03);
        return new Command(
                startS, seconds(first + (phrase.nucleus() > 0 ? phrase.nucleus() : size)) - 0.025, height, true);
    }

    private double seconds(int mora) {
        return startsMs[mora] / 1000.0;
    }

    public int lengthMs(int mora) {
        return startsMs[mora + 1] - startsMs[mora];
    }

    /** The pitch over a mora in cents from the centre. Quickest when the morae are asked for in order. */
    public Curve contour(int mora) {
        double startS = seconds(mora);
        double endS = seconds(mora + 1);
        boolean last = mora == startsMs.length - 2;
        double lift = !last
                ? 0
                : ending == Boundary.QUESTION
                        ? 750
                        : flat ? 0 : ending == Boundary.STOP ? -130 : ending.pauses() ? 130 : 0;
        double start = cents(startS);
        double middle = cents((startS + endS) / 2);
        double end = cents(endS);
        // A question turns upward from wherever its last mora has got to.
        return Curve.through(
                0,
                start,
                0.5,
                middle + lift * (ending == Boundary.QUESTION ? 0.2 : 0.6),
                1,
                (ending == Boundary.QUESTION && last ? middle : end) + lift);
    }

    private double cents(double timeS) {
        if (flat) {
            return 0;
        }
        while (firstLive > 0 && commands.get(firstLive - 1).endS() + MEMORY_S > timeS) {
            firstLive--;
        }
        while (firstLive < commands.size() && commands.get(firstLive).endS() + MEMORY_S < timeS) {
            firstLive++;
        }
        double log = -MEAN_LOG;
        for (int i = firstLive; i < commands.size() && commands.get(i).startS() < timeS + 1; i++) {
            log += commands.get(i).at(timeS);
        }
        return (double) Math.round(log * CENTS_PER_LOG);
    }

    private static double swell(double timeS) {
        return timeS <= 0 ? 0 : ALPHA_PER_S * ALPHA_PER_S * timeS * Math.exp(-ALPHA_PER_S * timeS);
    }

    private static double step(double timeS) {
        return timeS <= 0
                ? 0
                : timeS > 0.25
                        ? CEILING
                        : Math.min(CEILING, 1 - (1 + BETA_PER_S * timeS) * Math.exp(-BETA_PER_S * timeS));
    }
}
