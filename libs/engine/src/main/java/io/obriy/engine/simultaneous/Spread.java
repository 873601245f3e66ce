package io.obriy.engine.simultaneous;

import io.obriy.engine.model.ParameterValues;
import io.obriy.series.Databank;
import io.obriy.series.Series;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The joint distribution of the residuals that have a size. */
final class Spread {

    private final Map<String, Double> sizes = new LinkedHashMap<>();
    private final double[][] covariance;
    private final boolean measured;

    /** The sizes that the parameters give; if there are none, the root mean squares of history's residuals. */
    Spread(ParameterValues values, Databank history) {
        values.shockSizes().forEach(this::keep);
        measured = sizes.isEmpty();
        if (measured) {
            for (Series residual : history.series()) {
                keep(
                        residual.name(),
                        Math.sqrt(Arrays.stream(residual.values())
                                .filter(Double::isFinite)
                                .map(e -> e * e)
                                .average()
                                .orElse(0)));
            }
        }
        List<String> names = names();
        covariance = new double[names.size()][names.size()];
        for (int i = 0; i < names.size(); i++) {
            covariance[i][i] = size(names.get(i)) * size(names.get(i));
        }
        for (ParameterValues.Correlation pair : values.correlations()) {
            int first = names.indexOf(pair.first());
            int second = names.indexOf(pair.second());
            if (first >= 0 && second >= 0) {
                covariance[first][second] = pair.value() * size(pair.first()) * size(pair.second());
                covariance[second][first] = covariance[first][second];
            }
        }
    }

    private void keep(String name, double size) {
        if (size > 0) {
            sizes.put(name, size);
        }
    }

    List<String> names() {
        return List.copyOf(sizes.keySet());
    }

    double size(String name) {
        return sizes.getOrDefault(name, 0.0);
    }

    Map<String, Double> sizes() {
        return Collections.unmodifiableMap(sizes);
    }

    /** In the order of the names. */
    double[][] covariance() {
        return covariance;
    }

    /** Whether the sizes come from history. */
    boolean isMeasured() {
        return measured;
    }
}
