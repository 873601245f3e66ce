package io.obriy.chart;

import java.util.List;
import java.util.stream.IntStream;

/** A density at rising values of a parameter. */
public record Curve(List<Double> values, List<Double> densities) {

    public static final Curve NONE = new Curve(List.of(), List.of());

    public Curve {
        if (values.size() != densities.size()) {
            throw new IllegalArgumentException("A curve needs a density for each value");
        }
        values = List.copyOf(values);
        densities = List.copyOf(densities);
    }

    List<Point> points() {
        return IntStream.range(0, values.size())
                .mapToObj(i -> new Point(values.get(i), densities.get(i)))
                .filter(point -> Scale.holds(point.x()) && Scale.holds(point.y()))
                .toList();
    }
}
