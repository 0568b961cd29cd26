package hvstudio.synth.dsp;

import java.util.Arrays;

/** Two-pole resonators in series, each with a gain of one at 0 Hz. */
public final class Cascade {
    /** Four at a time keep the processor busy while each waits for its own last output. */
    private static final int GROUP = 4;

    private final double[] gain;
    private final double[] feed1;
    private final double[] feed2;
    private final double[] last1;
    private final double[] last2;

    /** Makes a cascade whose sections pass everything until they are tuned. */
    public Cascade(int sections) {
        int size = (sections + GROUP - 1) / GROUP * GROUP;
        gain = new double[size];
        feed1 = new double[size];
        feed2 = new double[size];
        last1 = new double[size];
        last2 = new double[size];
        Arrays.fill(gain, 1);
    }

    public void tune(int section, double hz, double radius) {
        feed1[section] = 2 * radius * Block.cosine(hz);
        feed2[section] = -radius * radius;
        gain[section] = 1 - feed1[section] - feed2[section];
    }

    /** Multiplies each of {@code power} by the power gain at the frequency whose cosine is given. */
    public void weigh(double[] cosines, double[] power, double[] scratch, int count) {
        Arrays.fill(scratch, 0, count, 1);
        double numerator = 1;
        for (int section = 0; section < gain.length; section += 2) {
            // |1 - b/z - c/z²|² is a quadratic in the cosine.
            double b = feed1[section], c = feed2[section], d = feed1[section + 1], e = feed2[section + 1];
            double p0 = b * b + (1 + c) * (1 + c), p1 = 2 * b * (c - 1), p2 = -4 * c;
            double q0 = d * d + (1 + e) * (1 + e), q1 = 2 * d * (e - 1), q2 = -4 * e;
            numerator *= gain[section] * gain[section + 1];
            for (int i = 0; i < count; i++) {
                double x = cosines[i];
                scratch[i] *= (p0 + x * (p1 + x * p2)) * (q0 + x * (q1 + x * q2));
            }
        }
        for (int i = 0; i < count; i++) {
            power[i] *= numerator * numerator / scratch[i];
        }
    }

    public void process(double[] block) {
        for (int section = 0; section < gain.length; section += GROUP) {
            processFour(block, section);
        }
    }

    private void processFour(double[] block, int s) {
        double ga = gain[s], gb = gain[s + 1], gc = gain[s + 2], gd = gain[s + 3];
        double pa = feed1[s], pb = feed1[s + 1], pc = feed1[s + 2], pd = feed1[s + 3];
        double qa = feed2[s], qb = feed2[s + 1], qc = feed2[s + 2], qd = feed2[s + 3];
        double a1 = last1[s], b1 = last1[s + 1], c1 = last1[s + 2], d1 = last1[s + 3];
        double a2 = last2[s], b2 = last2[s + 1], c2 = last2[s + 2], d2 = last2[s + 3];
        for (int i = 0; i < Block.SAMPLES; i++) {
            double a = ga * block[i] + qa * a2 + pa * a1;
            double b = gb * a + qb * b2 + pb * b1;
            double c = gc * b + qc * c2 + pc * c1;
            double d = gd * c + qd * d2 + pd * d1;
            a2 = a1;
            b2 = b1;
            c2 = c1;
            d2 = d1;
            a1 = a;
            b1 = b;
            c1 = c;
            d1 = d;
            block[i] = d;
        }
        keep(s, a1, a2);
        keep(s + 1, b1, b2);
        keep(s + 2, c1, c2);
        keep(s + 3, d1, d2);
    }

    private void keep(int section, double newer, double older) {
        last1[section] = Block.flush(newer);
        last2[section] = Block.flush(older);
    }

    public void clear() {
        Arrays.fill(last1, 0);
        Arrays.fill(last2, 0);
    }
}
