package hvstudio.synth;

import hvstudio.synth.dsp.Block;
import hvstudio.synth.dsp.Noise;
import hvstudio.synth.dsp.SincTable;
import hvstudio.voice.Parameter;
import java.util.Arrays;

/** A band-limited impulse for each closing of the glottis, with the small irregularities of a real larynx. */
final class GlottalPulses {
    private static final SincTable PULSE = new SincTable(32, 512, 0.86);
    private static final double JITTER = 0.0012;
    private static final double SHIMMER = 0.012;
    /** Jitter stops growing with the period below about 120 Hz, so that bass notes stay steady. */
    private static final double LONGEST_STRAYING_PERIOD = 180;
    /** Pulses may fall this many samples early or late. */
    private static final int SLACK = 48;

    private final double[] pending = new double[Block.SAMPLES + 2 * SLACK + PULSE.taps()];
    private final Noise noise = new Noise(1);
    private double phase;
    private boolean odd;

    /** The next pulse comes at once, so that voicing starts on time at any pitch. */
    void restart() {
        Arrays.fill(pending, 0);
        phase = 0.999;
        odd = false;
    }

    /** How far through its cycle the glottis is. */
    double phase() {
        return phase;
    }

    /** Pulses stray from a steady beat but never drift from it, so the mean pitch is exact. */
    void generate(double[] block, long number, double hz, Timbre timbre) {
        noise.startBlock(number);
        double perSample = hz / Block.RATE_HZ;
        double end = phase + perSample * Block.SAMPLES;
        double creak = timbre.share(Parameter.CREAK);
        double rasp = timbre.share(Parameter.RASP);
        double irregularity = timbre.share(Parameter.IRREGULARITY);
        double hollow = timbre.share(Parameter.HOLLOW);
        for (int half = (int) (2 * phase) + 1; half <= 2 * end; half++) {
            double at = (half / 2.0 - phase) / perSample;
            if (half % 2 == 0) {
                odd = !odd;
                double stray = noise.next()
                        * (JITTER * irregularity + 0.004 * creak + 0.012 * rasp)
                        * Math.min(1 / perSample, LONGEST_STRAYING_PERIOD);
                add(
                        at + Math.max(-SLACK, Math.min(SLACK - 1, stray)),
                        1
                                + noise.next() * (SHIMMER * irregularity + 0.14 * creak + 0.2 * rasp)
                                + (odd ? 0.12 : -0.12) * creak);
            } else if (hollow > 0) {
                // An opposite pulse at mid-cycle cancels the even harmonics, as in a square wave.
                add(at, -hollow);
            }
        }
        phase = end - Math.floor(end);
        System.arraycopy(pending, 0, block, 0, Block.SAMPLES);
        System.arraycopy(pending, Block.SAMPLES, pending, 0, pending.length - Block.SAMPLES);
        Arrays.fill(pending, pending.length - Block.SAMPLES, pending.length, 0);
    }

    private void add(double at, double height) {
        int whole = Math.min((int) (at + SLACK), pending.length - PULSE.taps());
        double[] shape = PULSE.row(Math.min(1, at + SLACK - whole));
        for (int i = 0; i < shape.length; i++) {
            pending[whole + i] += height * shape[i];
        }
    }
}
