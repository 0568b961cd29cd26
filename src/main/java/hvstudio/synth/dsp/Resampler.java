package hvstudio.synth.dsp;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Pulls blocks at {@link Block#RATE_HZ} and gives 16-bit samples at any rate, with no delay. */
public final class Resampler {
    private static final int TAPS = 32;
    private static final int MOST_OFFSETS = 1024;
    /** The edge of the pass band, as a share of the lower Nyquist frequency. */
    private static final double CUTOFF = 0.92;

    private static final Map<Integer, SincTable> TABLES = new ConcurrentHashMap<>();

    private final Consumer<double[]> source;
    private final int rateHz;
    private final @Nullable SincTable table;
    private final double[] block = new double[Block.SAMPLES];
    private final double[] window;
    private int filled;
    private int position;
    /** How far the next output lies past {@code position}, in units of 1/rateHz of an input sample. */
    private int remainder;

    public Resampler(Consumer<double[]> source, int rateHz) {
        this.source = source;
        this.rateHz = rateHz;
        table = rateHz == Block.RATE_HZ ? null : TABLES.computeIfAbsent(rateHz, Resampler::tableFor);
        window = new double[table == null ? 0 : table.taps() + 8 * Block.SAMPLES];
        filled = table == null ? 0 : table.taps() / 2 - 1;
    }

    private static SincTable tableFor(int rateHz) {
        double share = Math.min(1, (double) rateHz / Block.RATE_HZ);
        int offsets = rateHz
                / java.math.BigInteger.valueOf(rateHz)
                        .gcd(java.math.BigInteger.valueOf(Block.RATE_HZ))
                        .intValue();
        return new SincTable(4 * (int) Math.ceil(TAPS / share / 4), Math.min(offsets, MOST_OFFSETS), CUTOFF * share);
    }

    public void read(short[] out, int count) {
        if (table == null) {
            copy(out, count);
        } else {
            interpolate(table, out, count);
        }
    }

    private void copy(short[] out, int count) {
        int done = 0;
        while (done < count) {
            if (position == filled) {
                source.accept(block);
                position = 0;
                filled = Block.SAMPLES;
            }
            int run = Math.min(count - done, filled - position);
            for (int i = 0; i < run; i++) {
                out[done + i] = pcm(block[position + i]);
            }
            done += run;
            position += run;
        }
    }

    private void interpolate(SincTable sinc, short[] out, int count) {
        double perUnit = 1.0 / rateHz;
        for (int i = 0; i < count; i++) {
            while (position + sinc.taps() > filled) {
                refill();
            }
            double[] row = sinc.row(remainder * perUnit);
            double a = 0, b = 0, c = 0, d = 0;
            for (int tap = 0; tap < row.length; tap += 4) {
                a += row[tap] * window[position + tap];
                b += row[tap + 1] * window[position + tap + 1];
                c += row[tap + 2] * window[position + tap + 2];
                d += row[tap + 3] * window[position + tap + 3];
            }
            out[i] = pcm(a + b + c + d);
            for (remainder += Block.RATE_HZ; remainder >= rateHz; remainder -= rateHz) {
                position++;
            }
        }
    }

    private void refill() {
        if (filled + Block.SAMPLES > window.length) {
            System.arraycopy(window, position, window, 0, filled - position);
            filled -= position;
            position = 0;
        }
        source.accept(block);
        System.arraycopy(block, 0, window, filled, Block.SAMPLES);
        filled += Block.SAMPLES;
    }

    /** The offset makes the cast round to nearest on both sides of zero. */
    private static short pcm(double sample) {
        return (short) Math.max(
                -Short.MAX_VALUE,
                Math.min(Short.MAX_VALUE, (int) (sample * Short.MAX_VALUE + 1_048_576.5) - 1_048_576));
    }
}
