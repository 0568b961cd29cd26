package hvstudio.synth.hts;

import hvstudio.voice.hts.HtsVoice;
import hvstudio.voice.hts.Track;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** How much of each frequency is harmonics, and how much noise, as shares of its amplitude. */
final class Voicing {
    static final Voicing NONE = new Voicing(hz -> 0);

    private static final int STEP_HZ = 250;
    private static final int POINTS = 48_000 / STEP_HZ + 2;
    /** A real voice's jitter smears its harmonics into noise from about this one up, or from this frequency. */
    private static final int LAST_CLEAR_HARMONIC = 20;

    private static final double LAST_CLEAR_HZ = 5000;
    private static final double ALL_NOISE_HZ = 7000;

    /** No harmonic above this is heard. */
    final double topHz;

    private final double[] shares;

    private Voicing(DoubleUnaryOperator share) {
        shares = IntStream.range(0, POINTS)
                .mapToDouble(i -> Math.max(0, Math.min(1, share.applyAsDouble(i * STEP_HZ))))
                .toArray();
        topHz = STEP_HZ
                * (1
                        + IntStream.range(0, POINTS)
                                .filter(i -> shares[i] > 0.03)
                                .max()
                                .orElse(-1));
    }

    /** {@code row} starts with the taps of the model's filter, if it has one. {@code breath} is from 0 to 1. */
    static Voicing of(HtsVoice model, float[] row, double breath) {
        int taps = model.lowPass().map(Track::size).orElse(0);
        double clearHz = Math.min(LAST_CLEAR_HZ, LAST_CLEAR_HARMONIC * model.naturalHz());
        return new Voicing(hz -> (taps == 0
                        ? 1
                        : hz > model.rateHz() / 2.0
                                ? 0
                                : Math.min(1, response(row, taps, 2 * Math.PI * hz / model.rateHz())))
                * Math.min(1, (ALL_NOISE_HZ - hz) / (ALL_NOISE_HZ - clearHz))
                * (1 - breath * Math.min(0.8, 0.05 + hz / 5000)));
    }

    private static double response(float[] row, int taps, double angle) {
        double sum = 0;
        for (int tap = 0; tap < taps; tap++) {
            sum += row[tap] * Math.cos(angle * (tap - (taps - 1) / 2.0));
        }
        return Math.abs(sum);
    }

    double harmonic(double hz) {
        int below = (int) (hz / STEP_HZ);
        return shares[below] + (shares[below + 1] - shares[below]) * (hz / STEP_HZ - below);
    }

    double noise(double hz) {
        return 1 - harmonic(hz);
    }
}
