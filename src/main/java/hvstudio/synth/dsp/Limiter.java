package hvstudio.synth.dsp;

import java.util.Arrays;

/** Keeps peaks under a ceiling by turning down one block ahead of them. Its output is one block late. */
public final class Limiter {
    /** -1.9 dBFS leaves room for the peaks that resampling finds between samples. */
    private static final double CEILING = 0.75;
    /** The share of the way back to full gain for each block: a time constant of about 100 ms. */
    private static final double RECOVERY = 0.03;

    private final double[] waiting = new double[Block.SAMPLES];
    private final double[] arriving = new double[Block.SAMPLES];
    private double waitingPeak;
    private double gain = 1;

    public void clear() {
        Arrays.fill(waiting, 0);
        waitingPeak = 0;
        gain = 1;
    }

    public void process(double[] block) {
        double peak = 0;

        for (int i = 0; i < Block.SAMPLES; i++) {
            if (Math.abs(block[i]) > CEILING) {
                peak = Math.max(peak, Math.abs(block[i]));
            }
        }
        double target =
                Math.min(gain + (1 - gain) * RECOVERY, CEILING / Math.max(CEILING, Math.max(peak, waitingPeak)));
        System.arraycopy(block, 0, arriving, 0, Block.SAMPLES);
        Block.ramp(waiting, block, gain, target);
        System.arraycopy(arriving, 0, waiting, 0, Block.SAMPLES);
        gain = target;
        waitingPeak = peak;
    }
}
