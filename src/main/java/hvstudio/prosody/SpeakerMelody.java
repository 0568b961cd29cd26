package hvstudio.prosody;

import hvstudio.phonology.Mora;
import hvstudio.phonology.Phrase;
import hvstudio.voice.hts.HtsVoice;
import hvstudio.voice.hts.PhoneLabels;
import hvstudio.voice.hts.StateLengths;
import hvstudio.voice.hts.Trajectory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The melody that a trained voice's own speaker would give one breath, laid over our timing. It carries the voice's mood. */
final class SpeakerMelody {
    private static final int STEPS_PER_MORA = 4;
    /** A voiced stretch of more frames is worked out in pieces. */
    private static final int LONGEST_STRETCH = 4000;

    private static final int MOST_REMEMBERED = 5000;

    /** The window compiles a whole script at each key, and nearly all of its breaths are as they were. */
    private static final Map<HtsVoice, Map<Words, SpeakerMelody>> REMEMBERED = new WeakHashMap<>();

    /** {@code goesOn} tells whether the sentence does. */
    record Words(List<Mora> morae, List<Phrase> phrases, boolean goesOn) {}

    private final short[] cents;

    private SpeakerMelody(short[] cents) {
        this.cents = cents;
    }

    /** {@code startsMs} has the start of each mora and the end of the last, which follow from the words. */
    static synchronized SpeakerMelody of(HtsVoice voice, Words words, int[] startsMs) {
        Map<Words, SpeakerMelody> known = REMEMBERED.computeIfAbsent(voice, ignored -> new HashMap<>());
        if (known.size() >= MOST_REMEMBERED) {
            known.clear();
        }
        return known.computeIfAbsent(
                words,
                ignored -> new SpeakerMelody(new Tracer(voice, startsMs)
                        .trace(PhoneLabels.of(words.morae(), words.phrases(), false, words.goesOn()))));
    }

    /** Follows the model's pitch from one voiced stretch to the next, and goes straight across what lies between. */
    private static final class Tracer {
        private final HtsVoice voice;
        private final int[] startsMs;
        private final short[] cents;
        private final List<float[]> rows = new ArrayList<>();
        /** Where each row's frame lies, in steps. */
        private final List<Double> places = new ArrayList<>();

        private int done;
        private double lastPlace = -1;
        private double lastCents;

        Tracer(HtsVoice voice, int[] startsMs) {
            this.voice = voice;
            this.startsMs = startsMs;
            cents = new short[STEPS_PER_MORA * (startsMs.length - 1) + 1];
        }

        short[] trace(List<PhoneLabels.Phone> phones) {
            List<PhoneLabels.Phone> mora = new ArrayList<>();
            for (PhoneLabels.Phone phone : phones.subList(1, phones.size())) {
                if (!mora.isEmpty() && mora.get(0).mora() != phone.mora()) {
                    add(mora);
                    mora.clear();
                }
                mora.add(phone);
            }
            endStretch();
            Arrays.fill(cents, done, cents.length, (short) Math.round(lastCents));
            return cents;
        }

        private void add(List<PhoneLabels.Phone> phones) {
            int mora = phones.get(0).mora();
            List<StateLengths> lengths =
                    phones.stream().map(phone -> voice.lengths(phone.label())).toList();
            double scale = (startsMs[mora + 1] - startsMs[mora])
                    / voice.frameMs()
                    / lengths.stream().mapToDouble(StateLengths::naturalFrames).sum();
            List<int[]> frames = lengths.stream()
                    .map(own -> own.spread((int) Math.round(scale * own.naturalFrames())))
                    .toList();
            int total = frames.stream().flatMapToInt(Arrays::stream).sum();
            int frame = 0;
            for (int at = 0; at < phones.size(); at++) {
                for (int state = 0; state < voice.stateCount(); state++) {
                    Optional<float[]> row = voice.pitchRow(state, phones.get(at).label());
                    if (row.isEmpty() || rows.size() > LONGEST_STRETCH) {
                        endStretch();
                    }
                    for (int end = frame + frames.get(at)[state]; frame < end; frame++) {
                        if (row.isPresent()) {
                            rows.add(row.get());
                            places.add(STEPS_PER_MORA * (mora + (frame + 0.5) / total));
                        }
                    }
                }
            }
        }

        private void endStretch() {
            double[] hz = Trajectory.pitchHz(voice, rows);
            for (int frame = 0; frame < hz.length; frame++) {
                double now = Pitch.cents(hz[frame]) - Pitch.cents(voice.naturalHz());
                double place = places.get(frame);
                for (; done <= place; done++) {
                    cents[done] = (short) Math.round(
                            lastPlace < 0
                                    ? now
                                    : lastCents + (now - lastCents) * (done - lastPlace) / (place - lastPlace));
                }
                lastPlace = place;
                lastCents = now;
            }
            rows.clear();
            places.clear();
        }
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
