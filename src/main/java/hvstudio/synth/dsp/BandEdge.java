package hvstudio.synth.dsp;

import java.util.Arrays;

/** A fourth-order Butterworth low-pass or high-pass filter, of state-variable sections so that it can sweep cleanly. */
public final class BandEdge {
    /** Twice the cosines of the Butterworth pole angles, π/8 and 3π/8. */
    private static final double[] DAMPING = {1.847759, 0.765367};

    private final boolean highPass;
    private final double[] band = new double[DAMPING.length];
    private final double[] low = new double[DAMPING.length];
    private double warped;
    private double wet;

    public BandEdge(boolean highPass) {
        this.highPass = highPass;
    }

    /** Multiplies each of {@code power} by the power gain, at the last tuning, for the frequency whose cosine is given. */
    public void weigh(double[] cosines, double[] power, int count) {
        for (int i = 0; i < count; i++) {
            double ratio = (1 - cosines[i]) / (1 + cosines[i]) / (warped * warped);
            double eighth = ratio * ratio * ratio * ratio;
            power[i] *= (highPass ? eighth : 1) / (1 + eighth);
        }
    }

    public void clear() {
        Arrays.fill(band, 0);
        Arrays.fill(low, 0);
        wet = 0;
    }

    public void tune(double cutoffHz) {
        warped = Math.tan(Math.PI * cutoffHz / Block.RATE_HZ);
    }

    /** Filters a block, fading in or out over it if {@code on} has changed. */
    public void process(double[] block, boolean on) {
        double target = on ? 1 : 0;
        if (wet == 0 && !on) {
            return;
        }
        double slope = Block.slope(wet, target);
        for (int s = 0; s < DAMPING.length; s++) {
            double scale = 1 / (1 + warped * (warped + DAMPING[s]));
            double bandState = band[s], lowState = low[s], mix = wet;
            for (int i = 0; i < Block.SAMPLES; i++) {
                double highOut = (block[i] - (DAMPING[s] + warped) * bandState - lowState) * scale;
                double bandOut = warped * highOut + bandState;
                double lowOut = warped * bandOut + lowState;
                bandState = warped * highOut + bandOut;
                lowState = warped * bandOut + lowOut;
                mix += slope;
                block[i] += mix * ((highPass ? highOut : lowOut) - block[i]);
            }
            band[s] = on ? Block.flush(bandState) : 0;
            low[s] = on ? Block.flush(lowState) : 0;
        }
        wet = target;
    }
}
