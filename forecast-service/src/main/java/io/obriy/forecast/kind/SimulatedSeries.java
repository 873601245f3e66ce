package io.obriy.forecast.kind;

import io.obriy.series.Series;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A central path and equally likely paths around it. The series of one run belong together draw by draw.
 *
 * <p>Paths are held as single-precision distances from the centre. That halves their size, and still keeps data and fixed
 * values exact, as their distance is nil.
 */
public final class SimulatedSeries {

    /** A distance below this share of the centre, or of 1, is the smoother's rounding. */
    private static final double ROUNDING = 1e-10;

    private final Series centre;
    private final int count;
    private final float[] distances;

    private SimulatedSeries(Series centre, float[] distances) {
        this.centre = centre;
        this.count = distances.length / centre.length();
        this.distances = distances;
    }

    /** Each path covers the periods of the centre. */
    public static SimulatedSeries of(Series centre, List<double[]> paths) {
        int length = centre.length();
        float[] distances = new float[paths.size() * length];
        for (int at = 0; at < distances.length; at++) {
            double central = centre.value(at % length);
            double distance = paths.get(at / length)[at % length] - central;
            distances[at] = Math.abs(distance) < ROUNDING * Math.max(1, Math.abs(central)) ? 0 : (float) distance;
        }
        return new SimulatedSeries(centre, distances);
    }

    public static SimulatedSeries fromBytes(Series centre, byte[] stored) {
        float[] distances = new float[stored.length / Float.BYTES];
        ByteBuffer.wrap(stored).asFloatBuffer().get(distances);
        return new SimulatedSeries(centre, distances);
    }

    public byte[] toBytes() {
        byte[] bytes = new byte[distances.length * Float.BYTES];
        ByteBuffer.wrap(bytes).asFloatBuffer().put(distances);
        return bytes;
    }

    public Series centre() {
        return centre;
    }

    /** Another view of the series, such as its annual averages, computed draw by draw. */
    public SimulatedSeries map(UnaryOperator<Series> view) {
        return of(
                view.apply(centre),
                IntStream.range(0, count)
                        .mapToObj(draw -> view.apply(Series.of(centre.name(), centre.start(), path(draw)))
                                .values())
                        .toList());
    }

    /** This less another series of the same run, draw by draw. */
    public SimulatedSeries less(SimulatedSeries other) {
        double[] values = centre.values();
        Arrays.setAll(values, t -> values[t] - other.centre.value(t));
        float[] gaps = distances.clone();
        for (int at = 0; at < gaps.length; at++) {
            gaps[at] -= other.distances[at];
        }
        return new SimulatedSeries(Series.of(centre.name(), centre.start(), values), gaps);
    }

    /** One for each period. */
    public List<Distribution> distributions() {
        return IntStream.range(0, centre.length())
                .<Distribution>mapToObj(t -> new Distribution.Sampled(
                        centre.value(t),
                        IntStream.range(0, count)
                                .mapToDouble(draw -> value(draw, t))
                                .toArray()))
                .toList();
    }

    private double[] path(int draw) {
        return IntStream.range(0, centre.length())
                .mapToDouble(t -> value(draw, t))
                .toArray();
    }

    private double value(int draw, int period) {
        return centre.value(period) + distances[draw * centre.length() + period];
    }
}
