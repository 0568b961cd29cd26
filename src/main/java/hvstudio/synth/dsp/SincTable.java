package hvstudio.synth.dsp;

/** A Kaiser-windowed sinc, tabled at many offsets between two samples. */
public final class SincTable {
    /** Puts the stop band about 70 dB down. */
    private static final double KAISER_BETA = 7;

    private final double[][] rows;

    /** Makes rows of {@code taps} whose gain is half at {@code cutoff}, a share of the Nyquist frequency. */
    public SincTable(int taps, int offsets, double cutoff) {
        rows = new double[offsets + 1][taps];
        for (int offset = 0; offset <= offsets; offset++) {
            double sum = 0;
            for (int tap = 0; tap < taps; tap++) {
                double x = tap - (taps / 2.0 - 1) - (double) offset / offsets;
                double edge = 2 * x / taps;
                rows[offset][tap] = (x == 0 ? Math.PI * cutoff : Math.sin(Math.PI * cutoff * x) / x)
                        * bessel(KAISER_BETA * Math.sqrt(Math.max(0, 1 - edge * edge)));
                sum += rows[offset][tap];
            }
            for (int tap = 0; tap < taps; tap++) {
                rows[offset][tap] /= sum;
            }
        }
    }

    private static double bessel(double x) {
        double sum = 1;
        double term = 1;
        for (int k = 1; term > 1e-7 * sum; k++) {
            term *= x * x / (4.0 * k * k);
            sum += term;
        }
        return sum;
    }

    public int taps() {
        return rows[0].length;
    }

    /** The row centred {@code fraction} of a sample after tap {@code taps / 2 - 1}. Not to be written to. */
    public double[] row(double fraction) {
        return rows[(int) (fraction * (rows.length - 1) + 0.5)];
    }
}
