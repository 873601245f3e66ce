package io.obriy.data.transform;

import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Combines series with weights, which are scaled to sum to one in each period. A part of no weight may be missing. */
public final class Weighting {

    public record Part(Series series, ToDoubleFunction<Period> weight) {}

    private Weighting() {}

    public static Series mean(List<Part> parts) {
        Series first = parts.get(0).series();
        parts.forEach(part -> Alignment.requireSameFrequency(first, part.series()));
        return Alignment.tabulate(
                first.name(),
                Collections.min(
                        parts.stream().map(part -> part.series().start()).toList()),
                Collections.max(parts.stream().map(part -> part.series().end()).toList()),
                period -> meanIn(parts, period));
    }

    /** The ratios of a chain-linked geometric index to the period before, at the later period's weights. */
    public static Series geometricRatios(List<Part> parts) {
        return mean(parts.stream()
                        .map(part -> new Part(Growth.logDifference(part.series(), 1), part.weight()))
                        .toList())
                .map(StrictMath::exp);
    }

    private static double meanIn(List<Part> parts, Period period) {
        double sum = 0;
        double total = 0;
        for (Part part : parts) {
            double weight = part.weight().applyAsDouble(period);
            sum += weight == 0 ? 0 : weight * part.series().at(period);
            total += weight;
        }
        if (total <= 0) {
            throw new InvalidInputException(
                    Fault.of("The weights sum to " + total + " in " + period, "Give weights with a positive sum."));
        }
        return sum / total;
    }
}
