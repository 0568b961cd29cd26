package hvstudio.prosody;

import hvstudio.phonology.Mora;
import hvstudio.phonology.Phrase;
import hvstudio.voice.hts.HtsVoice;
import hvstudio.voice.hts.PhoneLabels;
import hvstudio.voice.hts.StateLengths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.WeakHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The melody that a trained voice's own speaker would give one breath, laid over our timing. It carries the voice's mood. */
final class SpeakerMelody {
    private static final int STEPS_PER_MORA = 4;
    /** The model's pitch is a step for each state, and this is about how long the voice takes from one to the next. */
    private static final double BLUR_MS = 20;
    /** Consonants bend the melody less than vowels do. */
    private static final double CONSONANT_WEIGHT = 0.3;

    private static final int NEIGHBOURS = 8;
    private static final int MOST_REMEMBERED = 5000;

    /** The window compiles a whole script at each key, and nearly all of its breaths are as they were. */
    private static final Map<HtsVoice, Map<Words, SpeakerMelody>> REMEMBERED = new WeakHashMap<>();

    /** {@code goesOn} tells whether the sentence does. */
    record Words(List<Mora> morae, List<Phrase> phrases, boolean goesOn) {}

    private record Point(double ms, double cents, double weight) {}

    private final short[] cents;

    private SpeakerMelody(HtsVoice voice, Words words, int[] startsMs) {
        List<PhoneLabels.Phone> phones = PhoneLabels.of(words.morae(), words.phrases(), false, words.goesOn());
        List<Point> points = new ArrayList<>();
        List<PhoneLabels.Phone> mora = new ArrayList<>();
        for (PhoneLabels.Phone phone : phones.subList(1, phones.size())) {
            if (!mora.isEmpty() && mora.get(0).mora() != phone.mora()) {
                points.addAll(points(
                        voice,
                        mora,
                        startsMs[mora.get(0).mora()],
                        startsMs[mora.get(0).mora() + 1]));
                mora.clear();
            }
            mora.add(phone);
        }
        cents = new short[STEPS_PER_MORA * words.morae().size() + 1];
        int next = 0;
        for (int step = 0; step < cents.length && !points.isEmpty(); step++) {
            int own = Math.min(step / STEPS_PER_MORA, words.morae().size() - 1);
            double ms = startsMs[own] + (startsMs[own + 1] - startsMs[own]) * ((double) step / STEPS_PER_MORA - own);
            while (next < points.size() && points.get(next).ms() < ms) {
                next++;
            }
            cents[step] = (short) Math.round(blurred(
                    points.subList(Math.max(0, next - NEIGHBOURS), Math.min(points.size(), next + NEIGHBOURS)), ms));
        }
    }

    /** {@code startsMs} has the start of each mora and the end of the last, which follow from the words. */
    static synchronized SpeakerMelody of(HtsVoice voice, Words words, int[] startsMs) {
        Map<Words, SpeakerMelody> known = REMEMBERED.computeIfAbsent(voice, ignored -> new HashMap<>());
        if (known.size() >= MOST_REMEMBERED) {
            known.clear();
        }
        return known.computeIfAbsent(words, ignored -> new SpeakerMelody(voice, words, startsMs));
    }

    /** A point for each voiced state of one mora's phones. */
    private static List<Point> points(HtsVoice voice, List<PhoneLabels.Phone> phones, int startMs, int endMs) {
        List<StateLengths> lengths =
                phones.stream().map(phone -> voice.lengths(phone.label())).toList();
        double msPerFrame = (endMs - startMs)
                / lengths.stream().mapToDouble(StateLengths::naturalFrames).sum();
        List<Point> points = new ArrayList<>();
        double ms = startMs;
        for (int at = 0; at < phones.size(); at++) {
            for (int state = 0; state < voice.stateCount(); state++) {
                double frames = lengths.get(at).mean(state);
                OptionalDouble hz = voice.pitchHz(state, phones.get(at).label());
                if (hz.isPresent()) {
                    points.add(new Point(
                            ms + frames * msPerFrame / 2,
                            Pitch.cents(hz.getAsDouble()) - Pitch.cents(voice.naturalHz()),
                            frames * (phones.get(at).sings() ? 1 : CONSONANT_WEIGHT)));
                }
                ms += frames * msPerFrame;
            }
        }
        return points;
    }

    /** The weights fall off slowly enough to bridge a whispered stretch. */
    private static double blurred(List<Point> points, double ms) {
        double sum = 0;
        double total = 0;
        for (Point point : points) {
            double distance = (point.ms() - ms) / BLUR_MS;
            double weight = point.weight() / Math.pow(1 + distance * distance, 4);
            sum += weight * point.cents();
            total += weight;
        }
        return sum / total;
    }

    /** The pitch over a mora in cents from the speaker's middle, with a rise added at each share of the way through. */
    Curve contour(int mora, DoubleUnaryOperator rise) {
        return Curve.through(IntStream.rangeClosed(0, STEPS_PER_MORA)
                .boxed()
                .flatMapToDouble(step -> DoubleStream.of(
                        (double) step / STEPS_PER_MORA,
                        cents[STEPS_PER_MORA * mora + step]
                                + Math.rint(rise.applyAsDouble((double) step / STEPS_PER_MORA))))
                .toArray());
    }
}
