package io.obriy.standalone.accuracy;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A figure for each horizon, NaN where there is none. */
record Figures(List<Double> values) {

    static final String NONE = "–";
    static final String STAR = "\\*";

    static Figures of(List<@Nullable Double> values) {
        return new Figures(
                values.stream().map(value -> value == null ? Double.NaN : value).toList());
    }

    /** NaN unless every horizon has a figure, since a mean over fewer would not be the papers' measure. */
    double mean() {
        return values.stream().mapToDouble(Double::doubleValue).average().orElse(Double.NaN);
    }

    /** The figures, and then their mean. */
    List<String> cells() {
        return Stream.concat(values.stream(), Stream.of(mean()))
                .map(Figures::format)
                .toList();
    }

    /** As {@link #cells()}, with a star where a test's p-value is below the level. */
    List<String> cells(List<@Nullable Double> pValues, double level) {
        List<String> plain = cells();
        List<Double> tests = of(pValues).values();
        return IntStream.range(0, plain.size())
                .mapToObj(h -> plain.get(h) + (h < tests.size() && tests.get(h) < level ? STAR : ""))
                .toList();
    }

    static String format(double value) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%.2f", value) : NONE;
    }
}
