package hvstudio.prosody;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A value over one item: straight lines between points, with an optional vibrato. Positions run from 0 to 1. */
public final class Curve {
    /** Position, value, position, value… in floats, since a long script holds a million curves. */
    private final float[] points;

    private final @Nullable Vibrato vibrato;

    /** A sine of {@code depth} either way, which goes through {@code cycles} over the item from {@code startCycle}. */
    public record Vibrato(double depth, double startCycle, double cycles) {}

    private Curve(float[] points, @Nullable Vibrato vibrato) {
        this.points = points;
        this.vibrato = vibrato;
    }

    public static Curve constant(double value) {
        return through(0, value);
    }

    /** A curve through pairs of rising position and value; it is level before the first and after the last. */
    public static Curve through(double... positionsAndValues) {
        float[] points = new float[positionsAndValues.length];
        for (int i = 0; i < points.length; i++) {
            points[i] = (float) positionsAndValues[i];
        }
        return new Curve(points, null);
    }

    public Curve moved(double by) {
        return moved(by, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** This curve with {@code by} added, and its points held within a range. */
    public Curve moved(double by, double min, double max) {
        float @Nullable [] moved = null;
        for (int i = 1; i < points.length; i += 2) {
            float value = (float) Math.max(min, Math.min(max, points[i] + by));
            if (value != points[i]) {
                moved = moved == null ? points.clone() : moved;
                moved[i] = value;
            }
        }
        return moved == null ? this : new Curve(moved, vibrato);
    }

    public Curve with(Vibrato added) {
        return new Curve(points, added);
    }

    public Optional<Vibrato> vibrato() {
        return Optional.ofNullable(vibrato);
    }

    /** The value at a position, vibrato included. Allocates nothing. */
    public double at(double position) {
        double value = lineAt(position);
        return vibrato == null
                ? value
                : value + vibrato.depth * Math.sin(2 * Math.PI * (vibrato.startCycle + vibrato.cycles * position));
    }

    /** The value at a position, without vibrato. */
    public double lineAt(double position) {
        if (position <= points[0]) {
            return points[1];
        }
        for (int i = 2; i < points.length; i += 2) {
            if (position < points[i]) {
                return points[i - 1]
                        + (points[i + 1] - points[i - 1]) * (position - points[i - 2]) / (points[i] - points[i - 2]);
            }
        }
        return points[points.length - 1];
    }

    public int pointCount() {
        return points.length / 2;
    }

    public double position(int point) {
        return points[2 * point];
    }

    public double value(int point) {
        return points[2 * point + 1];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Curve curve
                && Arrays.equals(points, curve.points)
                && Objects.equals(vibrato, curve.vibrato);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(points) + Objects.hashCode(vibrato);
    }

    @Override
    public String toString() {
        return Arrays.toString(points) + (vibrato == null ? "" : " " + vibrato);
    }
}
