package hvstudio.voice.hts;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** How many frames each state of one phone tends to last. */
public final class StateLengths {
    private static final int LONGEST_STATE = 100;

    /** The means, and then the variances. */
    private final float[] row;

    StateLengths(float[] row) {
        this.row = row;
    }

    public double mean(int state) {
        return Math.max(0.1, Math.min(LONGEST_STATE, row[state]));
    }

    private double variance(int state) {
        return Math.max(1e-3, Math.min(1e4, row[row.length / 2 + state]));
    }

    public double naturalFrames() {
        return IntStream.range(0, row.length / 2).mapToDouble(this::mean).sum();
    }

    /** The likeliest frames of each state, one at least, that add up to a number: each strays from its mean as its variance lets it. */
    public int[] spread(int frames) {
        int count = row.length / 2;
        int wanted = Math.max(count, frames);
        double strain = (wanted - naturalFrames())
                / IntStream.range(0, count).mapToDouble(this::variance).sum();
        int[] own = IntStream.range(0, count)
                .map(state -> (int) Math.max(1, Math.round(mean(state) + strain * variance(state))))
                .toArray();
        for (int sum = Arrays.stream(own).sum(); sum != wanted; ) {
            int step = Integer.signum(wanted - sum);
            int best = IntStream.range(0, count)
                    .filter(state -> own[state] + step > 0)
                    .boxed()
                    .min(Comparator.comparingDouble(
                            state -> Math.abs(strain - (own[state] + step - mean(state)) / variance(state))))
                    .orElseThrow();
            own[best] += step;
            sum += step;
        }
        return own;
    }
}
