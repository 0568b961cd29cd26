package hvstudio.prosody;

import hvstudio.phonology.AccentPhrase;
import hvstudio.phonology.Boundary;
import hvstudio.phonology.Consonant;
import hvstudio.phonology.Mora;
import hvstudio.phonology.Morae;
import hvstudio.phonology.Phrase;
import hvstudio.voice.Dictionary;
import hvstudio.voice.Voice;
import hvstudio.voice.hts.HtsVoice;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The timing, pitch and fading of one breath of accent phrases. */
public final class Intonation {
    private static final double QUESTION_CENTS = 750;
    /** The stiff folds of a voiceless consonant start its vowel high, and a voiced closure slows them. */
    private static final double VOICELESS_CENTS = 75;

    private static final double OBSTRUENT_CENTS = -55;
    private static final double SONORANT_CENTS = -20;

    private final boolean flat;
    private final Boundary ending;
    private final List<Mora> morae;
    private final int[] startsMs;
    private final Tones tones;
    private final List<AccentPhrase> breath;
    private final Map<HtsVoice, SpeakerMelody> melodies = new HashMap<>();

    /** Takes phrases with no pause between them, their morae as they are spoken. */
    public Intonation(List<AccentPhrase> breath, boolean flat) {
        this.flat = flat;
        this.breath = breath;
        ending = breath.get(breath.size() - 1).boundary();
        morae = breath.stream().flatMap(phrase -> phrase.morae().stream()).toList();
        startsMs = new int[morae.size() + 1];
        for (int i = 0; i < morae.size(); i++) {
            startsMs[i + 1] = startsMs[i]
                    + MoraLengths.ms(morae.get(i))
                    + (isLast(i) ? MoraLengths.finalLengtheningMs(ending) : 0);
        }
        tones = new Tones(breath, mora -> startsMs[mora] / 1000.0);
    }

    /** The pitch that the contour moves around. */
    public static double centreCents(Dictionary dictionary) {
        return Pitch.cents(dictionary == Dictionary.MALE ? 125 : 230);
    }

    /** A trained voice speaks at its speaker's own pitch. */
    public static double centreCents(Voice voice) {
        HtsVoice trained = voice.trained();
        return trained == null ? centreCents(voice.dictionary()) : Pitch.cents(trained.naturalHz());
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

    private boolean isLast(int mora) {
        return mora == morae.size() - 1;
    }

    public int lengthMs(int mora) {
        return startsMs[mora + 1] - startsMs[mora];
    }

    /** The pitch over a mora in cents from the centre, with what its consonant does to it. Quickest when the morae are asked for in order. */
    public Curve contour(int mora) {
        double push = flat ? 0 : push(morae.get(mora).consonant());
        return Curve.through(
                0,
                Math.rint(melody(mora, 0)),
                0.35,
                Math.rint(melody(mora, 0.35) + push),
                0.65,
                Math.rint(melody(mora, 0.65) + push * (push > 0 ? 0.5 : 0.1)),
                1,
                Math.rint(melody(mora, 1)));
    }

    /** The same in a voice, whose speaker's own melody it is if the voice is a trained one. */
    public Curve contour(int mora, Voice voice) {
        HtsVoice trained = voice.trained();
        return trained == null || flat
                ? contour(mora)
                : melodies.computeIfAbsent(trained, this::speakerMelody)
                        .contour(mora, position -> rise(mora, position));
    }

    /** The rise of a question is ours, since few models have heard enough of them. */
    private SpeakerMelody speakerMelody(HtsVoice voice) {
        List<Phrase> stated = Phrase.ofMorae(breath.stream()
                .map(phrase -> phrase.withBoundary(Boundary.NORMAL))
                .toList());
        return SpeakerMelody.of(
                voice, new SpeakerMelody.Words(Morae.sounding(morae), stated, ending != Boundary.STOP), startsMs);
    }

    private double rise(int mora, double position) {
        return ending == Boundary.QUESTION && isLast(mora)
                ? QUESTION_CENTS * Math.pow(Math.max(0, position - 0.35) / 0.65, 2)
                : 0;
    }

    /** The pitch that the speaker intends, some share of the way through a mora. */
    public double melody(int mora, double position) {
        boolean asks = ending == Boundary.QUESTION && isLast(mora);
        // A question finishes the fall of its accent, and turns upward from there.
        double along = asks ? Math.min(position, 0.65) : position;
        return rise(mora, position) + (flat ? 0 : tones.cents((startsMs[mora] + along * lengthMs(mora)) / 1000));
    }

    private static double push(Consonant consonant) {
        return switch (consonant) {
            case NONE, Y, W -> 0;
            case N, NY, M, MY, NG, NGY, R, RY -> SONORANT_CENTS;
            default -> consonant.isVoiceless() ? VOICELESS_CENTS : OBSTRUENT_CENTS;
        };
    }

    /** By how many decibels the voice trails off across a mora. */
    public double fadeDb(int mora) {
        return flat || !isLast(mora) || ending == Boundary.QUESTION ? 0 : ending == Boundary.STOP ? 8 : 4;
    }
}
