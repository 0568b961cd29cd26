package hvstudio.voice.hts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The likeliest course of a stream's parameters through some states, given the models of their values, slopes and curvatures
 * (Tokuda and others, 2000), and of their variance over the utterance (Toda and Tokuda, 2007).
 */
public final class Trajectory {
    private static final int STEPS = 5;
    private static final double FIRST_STEP = 0.1;

    private final Track track;
    /** For each frame, its state's means and variances. */
    private final float[][] rows;

    private final int length;
    private final int band;
    /** The upper half of the symmetric band matrix of the normal equations, by diagonal, and their right side. */
    private final double[][] matrix;

    private final double[] right;
    private final double[][] factors;

    private Trajectory(Track track, float[][] rows) {
        this.track = track;
        this.rows = rows;
        length = rows.length;
        band = track.windows().stream().mapToInt(window -> window.length).max().orElseThrow();
        matrix = new double[band][length];
        factors = new double[band][length];
        right = new double[length];
    }

    /**
     * The mel-cepstrum of each frame.
     *
     * @param frames for each label, the frames of each of its states
     * @param mostWidening the most that the spread of a parameter is multiplied or divided by
     */
    public static float[][] generate(HtsVoice voice, List<String> labels, List<int[]> frames, double mostWidening) {
        Track track = voice.spectrum();
        List<float[]> rows = new ArrayList<>();
        BitSet spoken = new BitSet();
        for (int phone = 0; phone < labels.size(); phone++) {
            int first = rows.size();
            for (int state = 0; state < voice.stateCount(); state++) {
                rows.addAll(Collections.nCopies(
                        frames.get(phone)[state], track.states().find(state, labels.get(phone))));
            }
            spoken.set(first, rows.size(), !voice.isSilent(labels.get(phone)));
        }
        Trajectory solver = new Trajectory(track, rows.toArray(float[][]::new));
        float[] spread = track.spread() == null || spoken.isEmpty()
                ? null
                : track.spread().find(0, labels.get(0));
        int[] counted = spoken.stream().toArray();
        float[][] out = new float[rows.size()][track.size()];
        for (int index = 0; index < track.size(); index++) {
            double[] course = solver.solve(index);
            if (spread != null) {
                solver.widen(course, counted, spread[index], spread[track.size() + index], mostWidening);
            }
            for (int frame = 0; frame < course.length; frame++) {
                out[frame][index] = Double.isFinite(course[frame]) ? (float) course[frame] : rows.get(frame)[index];
            }
        }
        return out;
    }

    /** The pitch in hertz through a voiced stretch, given the row of each frame. */
    public static double[] pitchHz(HtsVoice voice, List<float[]> rows) {
        double[] logs = new Trajectory(voice.pitch(), rows.toArray(float[][]::new)).solve(0);
        return IntStream.range(0, logs.length)
                .mapToDouble(frame -> HtsVoice.hz(Double.isFinite(logs[frame]) ? logs[frame] : rows.get(frame)[0]))
                .toArray();
    }

    private double[] solve(int index) {
        Arrays.fill(right, 0);
        Arrays.stream(matrix).forEach(diagonal -> Arrays.fill(diagonal, 0));
        int variances = track.size() * track.windows().size();
        for (int kind = 0; kind < track.windows().size(); kind++) {
            double[] window = track.windows().get(kind);
            int half = window.length / 2;
            int column = kind * track.size() + index;
            // A slope is not asked for where its window would reach outside.
            for (int frame = half; frame < length - half; frame++) {
                double precision = 1 / Math.max(1e-19, rows[frame][variances + column]);
                for (int i = 0; i < window.length; i++) {
                    double weight = window[i] * precision;
                    right[frame - half + i] += weight * rows[frame][column];
                    for (int j = i; j < window.length; j++) {
                        matrix[j - i][frame - half + i] += weight * window[j];
                    }
                }
            }
        }
        return substitute();
    }

    /** By the band's LDL factors. */
    private double[] substitute() {
        double[] course = new double[length];
        for (int frame = 0; frame < length; frame++) {
            course[frame] = right[frame];
            for (int offset = 0; offset < band; offset++) {
                double value = matrix[offset][frame];
                for (int back = 1; back + offset < band && back <= frame; back++) {
                    value -= factors[back][frame - back]
                            * factors[back + offset][frame - back]
                            * factors[0][frame - back];
                }
                factors[offset][frame] = offset == 0 ? value : value / factors[0][frame];
                course[frame] -=
                        offset == 0 || offset > frame ? 0 : factors[offset][frame - offset] * course[frame - offset];
            }
        }
        for (int frame = length - 1; frame >= 0; frame--) {
            course[frame] /= factors[0][frame];
            for (int offset = 1; offset < band && frame + offset < length; offset++) {
                course[frame] -= factors[offset][frame] * course[frame + offset];
            }
        }
        return course;
    }

    private static double mean(double[] course, int[] counted) {
        double sum = 0;
        for (int frame : counted) {
            sum += course[frame];
        }
        return sum / counted.length;
    }

    private static double variance(double[] course, int[] counted, double mean) {
        double sum = 0;
        for (int frame : counted) {
            sum += (course[frame] - mean) * (course[frame] - mean);
        }
        return sum / counted.length;
    }

    /** Scales the course to the wanted variance, and then takes a few Newton steps towards the best of both likelihoods. */
    private void widen(double[] course, int[] counted, double trained, double weight, double mostWidening) {
        double mean = mean(course, counted);
        double found = variance(course, counted, mean);
        double wanted =
                Math.max(found / mostWidening / mostWidening, Math.min(trained, found * mostWidening * mostWidening));
        for (int frame : counted) {
            course[frame] = mean + Math.sqrt(wanted / found) * (course[frame] - mean);
        }
        double share = 1.0 / (track.windows().size() * length);
        double[] pull = new double[length];
        double step = FIRST_STEP;
        double before = 0;
        for (int round = 0; round < STEPS; round++) {
            mean = mean(course, counted);
            double variance = variance(course, counted, mean);
            double cost = 0.5 * weight * variance * (variance - 2 * wanted);
            for (int frame = 0; frame < length; frame++) {
                double product = matrix[0][frame] * course[frame];
                for (int offset = 1; offset < band; offset++) {
                    product += (frame + offset < length ? matrix[offset][frame] * course[frame + offset] : 0)
                            + (frame >= offset ? matrix[offset][frame - offset] * course[frame - offset] : 0);
                }
                pull[frame] = share * (right[frame] - product);
                cost -= share * course[frame] * (right[frame] - 0.5 * product);
            }
            step *= round == 0 || cost == before ? 1 : cost > before ? 0.5 : 1.2;
            before = cost;
            double excess = weight * (variance - wanted);
            for (int frame : counted) {
                double apart = course[frame] - mean;
                double curvature = -share * matrix[0][frame]
                        - 2.0 / length / length * ((length - 1) * excess + 2 * weight * apart * apart);
                course[frame] += step * (pull[frame] - 2 * excess * apart / length) / curvature;
            }
        }
    }
}
