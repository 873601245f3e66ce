package io.obriy.engine.bvar;

import io.obriy.series.Period;
import java.util.List;

/**
 * A time of unusually large shocks, after Lenza and Primiceri (2022).
 *
 * @param scales the factors on all shocks' standard deviations in its first periods
 * @param decay the share of the last factor's excess over 1 that each later period keeps
 */
public record Episode(String name, Period from, List<Double> scales, double decay) {

    public Episode {
        scales = List.copyOf(scales);
    }

    double scaleAt(Period period) {
        int age = period.since(from);
        int last = scales.size() - 1;
        if (age < 0) {
            return 1;
        }
        return age <= last ? scales.get(age) : 1 + (scales.get(last) - 1) * Math.pow(decay, age - last);
    }
}
