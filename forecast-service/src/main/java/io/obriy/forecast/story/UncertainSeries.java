package io.obriy.forecast.story;

import io.obriy.forecast.kind.Distribution;
import io.obriy.forecast.kind.SimulatedSeries;
import io.obriy.series.Metadata;
import io.obriy.series.Series;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A central path with a distribution in each period.
 *
 * @param offset the distributions are those of the series plus this: a rate in percent has that of its index
 */
record UncertainSeries(Series centre, List<Distribution> distributions, double offset) {

    static UncertainSeries of(SimulatedSeries simulated) {
        return new UncertainSeries(simulated.centre(), simulated.distributions(), 0);
    }

    Series std() {
        return tabulate(Distribution::std);
    }

    Series percentile(double percent) {
        return tabulate(distribution -> distribution.quantile(percent / 100) - offset);
    }

    /** The bounds count as inside, and may be infinite. */
    Series probabilityBetween(double lower, double upper) {
        return tabulate(distribution -> distribution.probabilityBetween(lower + offset, upper + offset));
    }

    /** Names a series that was derived from this one. */
    Series part(String key, String description, Series derived) {
        return derived.named(centre.name() + ":" + key).with(Metadata.describing(description));
    }

    private Series tabulate(ToDoubleFunction<Distribution> statistic) {
        return Series.of(
                        centre.name(),
                        centre.start(),
                        distributions.stream().mapToDouble(statistic).toArray())
                .with(centre.metadata());
    }
}
