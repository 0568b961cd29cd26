package hvstudio.synth.dsp;

/** Keeps peaks under a ceiling by turning down one block ahead of them. Its output is one block late. */
public final class Limiter {
    /** -1.9 dBFS leaves room for the peaks that resampling finds between samples. */
    private static final double CEILING = 0.8;
    /** The share of the way back to full gain for each block: a time constant of about 100 ms. */
    private static final double RECOVERY = 0.03;

    private final double[] waiting = new double[Block.SAMPLES];
    private double waitingPeak;
    private double gain = 1;

    public void process(double[] block) {
        double peak = 0;
        for (double sample : block) {
            double size = Math.abs(sample);
            peak = size > peak ? size : peak;
        }
        double target =
                Math.min(gain + (1 - gain) * RECOVERY, CEILING / Math.max(CEILING, Math.max(peak, waitingPeak)));
        double slope = Block.slope(gain, target);
        for (int i = 0; i < Block.SAMPLES; i++) {
            double next = block[i];
            block[i] = waiting[i] * (gain + slope * (i + 1));
            waiting[i] = next;
        }
        gain = target;
        waitingPeak = peak;
    }
}
