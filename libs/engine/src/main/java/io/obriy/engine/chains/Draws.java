package io.obriy.engine.chains;

import java.util.Arrays;
import java.util.List;

/** Equally long chains of draws. The arrays are large, so they are shared rather than copied: do not change them. */
public final class Draws {

    private final List<String> names;
    private final double[][][] values;

    /** Takes the values by parameter, chain and draw. */
    public Draws(List<String> names, double[][][] values) {
        if (names.isEmpty() || names.size() != values.length) {
            throw new IllegalArgumentException("There must be draws for each name, and at least one name");
        }
        this.names = List.copyOf(names);
        this.values = values;
    }

    public List<String> names() {
        return names;
    }

    public int chains() {
        return values[0].length;
    }

    /** The number of draws in each chain. */
    public int length() {
        return values[0][0].length;
    }

    /** One parameter's draws, by chain. */
    public double[][] of(int parameter) {
        return values[parameter];
    }

    public double[] point(int chain, int draw) {
        double[] point = new double[values.length];
        Arrays.setAll(point, parameter -> values[parameter][chain][draw]);
        return point;
    }

    /** At most so many points, evenly spaced through all the chains. */
    public double[][] spread(int most) {
        long total = (long) chains() * length();
        double[][] points = new double[(int) Math.min(most, total)][];
        for (int i = 0; i < points.length; i++) {
            long at = (2L * i + 1) * total / (2L * points.length);
            points[i] = point((int) (at / length()), (int) (at % length()));
        }
        return points;
    }
}
