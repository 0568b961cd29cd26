package hvstudio.synth.dsp;

import java.util.stream.IntStream;

/** The one rate and block size at which all speech is made; other rates are resampled, so the timbre never changes. */
public final class Block {
    public static final int RATE_HZ = 22_050;
    public static final double NYQUIST_HZ = RATE_HZ / 2.0;
    /** About 2.9 ms, which is also how often the controls move. */
    public static final int SAMPLES = 64;

    public static final double SECONDS = (double) SAMPLES / RATE_HZ;

    private static final double[] SHARES = IntStream.rangeClosed(1, SAMPLES)
            .mapToDouble(i -> (double) i / SAMPLES)
            .toArray();
    private static final int COSINE_STEPS = 8192;
    private static final double[] COSINES = IntStream.rangeClosed(0, COSINE_STEPS + 1)
            .mapToDouble(i -> Math.cos(Math.PI * i / COSINE_STEPS))
            .toArray();

    private Block() {}

    /** What to add for each sample so that a control goes from one value to the next over a block. */
    public static double slope(double from, double to) {
        return (to - from) / SAMPLES;
    }

    /** Multiplies a block by a gain that moves from one value to the next. {@code in} and {@code out} may be the same. */
    public static void ramp(double[] in, double[] out, double from, double to) {
        double change = to - from;
        for (int i = 0; i < SAMPLES; i++) {
            out[i] = in[i] * (from + change * SHARES[i]);
        }
    }

    public static double gain(double decibels) {
        return Math.exp(decibels * (Math.log(10) / 20));
    }

    /** The cosine of a frequency's angle for one sample, from zero to the Nyquist frequency. */
    public static double cosine(double hz) {
        double place = Math.min(hz, NYQUIST_HZ) * (COSINE_STEPS / NYQUIST_HZ);
        int below = (int) place;
        return COSINES[below] + (COSINES[below + 1] - COSINES[below]) * (place - below);
    }

    /** The radius of a pole of some bandwidth: exp(-πB/rate) by its Padé form, within 0.01% up to 3 kHz. */
    public static double radius(double bandwidthHz) {
        double x = Math.PI * bandwidthHz / RATE_HZ;
        return (12 - 6 * x + x * x) / (12 + 6 * x + x * x);
    }

    /** Zero for a value too small to hear, so that a dying filter never reaches the slow denormal numbers. */
    public static double flush(double value) {
        return Math.abs(value) < 1e-20 ? 0 : value;
    }
}
