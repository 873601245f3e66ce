package io.obriy.forecast.kind;

import io.obriy.engine.bvar.forecast.WeightedSample;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A central path and simulated paths around it. The series of one run belong together draw by draw.
 *
 * <p>Paths are held as single-precision distances from the centre. That halves their size, and still keeps data and fixed
 * values exact, as their distance is nil. Of the periods before the paths part, only a standard deviation is held.
 */
public final class SimulatedSeries {

    /** A distance below this share of the centre, or of 1, is the smoother's rounding. */
    private static final double ROUNDING = 1e-10;

    private static final double ROUNDING_OF_STD = 1e-6;

    private final Series centre;
    private final double[] stdBefore;
    /** By period, after those of {@code stdBefore}, and path. */
    private final float[][] distances;

    private final int count;
    /** Empty if the paths are equally likely. */
    private final double[] weights;

    private SimulatedSeries(Series centre, double[] stdBefore, float[][] distances, int count, double[] weights) {
        this.centre = centre;
        this.stdBefore = stdBefore;
        this.distances = distances;
        this.count = count;
        this.weights = weights;
    }

    /** Each of the equally likely paths covers the periods of the centre. */
    public static SimulatedSeries of(Series centre, List<double[]> paths) {
        return of(centre, paths, new double[0]);
    }

    private static SimulatedSeries of(Series centre, List<double[]> paths, double[] weights) {
        int parting = 0;
        while (parting < centre.length() && allAgree(paths, parting, centre.value(parting))) {
            parting++;
        }
        double[] stdBefore = IntStream.range(0, parting)
                .mapToDouble(t -> Double.isNaN(centre.value(t)) ? Double.NaN : 0)
                .toArray();
        List<double[]> byPeriod = IntStream.range(parting, centre.length())
                .mapToObj(t -> paths.stream().mapToDouble(path -> path[t]).toArray())
                .toList();
        return new SimulatedSeries(centre, stdBefore, distances(centre, byPeriod), paths.size(), weights);
    }

    /** A series with draws for its last periods alone. Without weights, they are equally likely. */
    static SimulatedSeries endingIn(Series centre, Series std, List<double[]> byPeriod, double @Nullable [] weights) {
        return new SimulatedSeries(
                centre,
                Arrays.copyOf(std.values(), centre.length() - byPeriod.size()),
                distances(centre, byPeriod),
                byPeriod.get(0).length,
                weights == null ? new double[0] : weights);
    }

    /** Whether a standard deviation is no more than the smoother's rounding of a variance. */
    static boolean isCertain(double central, double std) {
        return std < ROUNDING_OF_STD * Math.max(1, Math.abs(central));
    }

    /**
     * The mixture of several models' distributions: all their paths, each with its part of its model's share.
     *
     * @param earliest before this period only the mixture's standard deviation is kept
     */
    static SimulatedSeries pooled(Series centre, List<SimulatedSeries> members, List<Double> shares, Period earliest) {
        double[] variance = new double[centre.length()];
        int parting = Math.max(0, earliest.since(centre.start()));
        for (int m = 0; m < members.size(); m++) {
            SimulatedSeries member = members.get(m);
            int offset = centre.start().since(member.centre.start());
            for (int t = 0; t < variance.length; t++) {
                double std = member.distribution(offset + t).std();
                double distance = member.centre.value(offset + t) - centre.value(t);
                variance[t] += shares.get(m) * (std * std + distance * distance);
                if (offset + t < member.stdBefore.length && std != 0) {
                    parting = Math.max(parting, t + 1);
                }
            }
        }
        double[] std = new double[variance.length];
        Arrays.setAll(std, t -> isCertain(centre.value(t), Math.sqrt(variance[t])) ? 0 : Math.sqrt(variance[t]));
        while (parting < std.length && std[parting] == 0) {
            parting++;
        }
        double[] weights = IntStream.range(0, members.size())
                .boxed()
                .flatMapToDouble(m -> members.get(m).probabilities().map(own -> own * shares.get(m)))
                .toArray();
        List<double[]> byPeriod = IntStream.range(parting, std.length)
                .mapToObj(t -> members.stream()
                        .flatMapToDouble(member -> IntStream.range(0, member.count)
                                .mapToDouble(draw ->
                                        member.value(draw, centre.start().since(member.centre.start()) + t)))
                        .toArray())
                .toList();
        return new SimulatedSeries(
                centre, Arrays.copyOf(std, parting), distances(centre, byPeriod), weights.length, weights);
    }

    private DoubleStream probabilities() {
        return weights.length == 0 ? DoubleStream.generate(() -> 1.0 / count).limit(count) : Arrays.stream(weights);
    }

    private static boolean allAgree(List<double[]> paths, int period, double central) {
        return Double.isNaN(central) || paths.stream().allMatch(path -> distance(path[period], central) == 0);
    }

    private static float[][] distances(Series centre, List<double[]> byPeriod) {
        float[][] distances = new float[byPeriod.size()][];
        for (int t = 0; t < distances.length; t++) {
            double central = centre.value(centre.length() - distances.length + t);
            double[] draws = byPeriod.get(t);
            distances[t] = new float[draws.length];
            for (int draw = 0; draw < draws.length; draw++) {
                distances[t][draw] = distance(draws[draw], central);
            }
        }
        return distances;
    }

    private static float distance(double value, double central) {
        double distance = value - central;
        return Math.abs(distance) < ROUNDING * Math.max(1, Math.abs(central)) ? 0 : (float) distance;
    }

    public static SimulatedSeries fromBytes(Series centre, byte[] stored) {
        ByteBuffer bytes = ByteBuffer.wrap(stored);
        int count = bytes.getInt();
        double[] stdBefore = doubles(bytes);
        double[] weights = doubles(bytes);
        float[][] distances = new float[centre.length() - stdBefore.length][count];
        FloatBuffer floats = bytes.asFloatBuffer();
        Arrays.stream(distances).forEach(floats::get);
        return new SimulatedSeries(centre, stdBefore, distances, count, weights);
    }

    private static double[] doubles(ByteBuffer bytes) {
        double[] values = new double[bytes.getInt()];
        Arrays.setAll(values, unused -> bytes.getDouble());
        return values;
    }

    /** Big-endian: the number of paths; the earlier deviations and the weights, each after its length; the distances. */
    public byte[] toBytes() {
        byte[] stored = new byte
                [3 * Integer.BYTES
                        + (stdBefore.length + weights.length) * Double.BYTES
                        + distances.length * count * Float.BYTES];
        ByteBuffer bytes = ByteBuffer.wrap(stored).putInt(count);
        for (double[] values : List.of(stdBefore, weights)) {
            bytes.putInt(values.length);
            Arrays.stream(values).forEach(bytes::putDouble);
        }
        FloatBuffer floats = bytes.asFloatBuffer();
        Arrays.stream(distances).forEach(floats::put);
        return stored;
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
                        .toList(),
                weights);
    }

    /** This less another series of the same run, draw by draw. */
    public SimulatedSeries less(SimulatedSeries other) {
        return of(
                Series.of(centre.name(), centre.start(), less(centre.values(), other.centre.values())),
                IntStream.range(0, count)
                        .mapToObj(draw -> less(path(draw), other.path(draw)))
                        .toList(),
                weights);
    }

    private static double[] less(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(t -> one[t] - other[t])
                .toArray();
    }

    /** One for each period. */
    public List<Distribution> distributions() {
        return IntStream.range(0, centre.length()).mapToObj(this::distribution).toList();
    }

    private Distribution distribution(int period) {
        double central = centre.value(period);
        if (period < stdBefore.length) {
            return new Distribution.Normal(central, stdBefore[period]);
        }
        double[] draws = IntStream.range(0, count)
                .mapToDouble(draw -> value(draw, period))
                .toArray();
        return weights.length == 0 || Arrays.stream(draws).anyMatch(Double::isNaN)
                ? new Distribution.Sampled(central, draws)
                : new Distribution.Weighted(central, new WeightedSample(draws, weights));
    }

    private double[] path(int draw) {
        return IntStream.range(0, centre.length())
                .mapToDouble(t -> value(draw, t))
                .toArray();
    }

    /** Unknown in an earlier period that is uncertain. */
    private double value(int draw, int period) {
        if (period < stdBefore.length) {
            return stdBefore[period] == 0 ? centre.value(period) : Double.NaN;
        }
        return centre.value(period) + distances[period - stdBefore.length][draw];
    }
}
