package io.obriy.forecast.run;

import io.obriy.forecast.run.RunDatabanks.Part;
import io.obriy.series.Databank;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.Arrays;
import java.util.function.Function;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** What to tell of each series' distribution in each period. */
sealed interface Statistic {

    Databank of(Function<Part, Databank> stored);

    static Statistic parse(String name) {
        if (name.equals("mean") || name.equals("std")) {
            return new Moment(name.equals("mean") ? Part.MEAN : Part.STD);
        }
        double percent = name.matches("p\\d{1,2}(\\.\\d{1,6})?") ? Double.parseDouble(name.substring(1)) : 0;
        if (percent == 0) {
            throw new InvalidInputException(Fault.inField(
                    "statistic",
                    "There is no statistic '" + name + "'",
                    "Use mean, std, or a percentile between 0 and 100 such as p05 or p97.5."));
        }
        return new Percentile(percent);
    }

    record Moment(Part part) implements Statistic {
        @Override
        public Databank of(Function<Part, Databank> stored) {
            return stored.apply(part);
        }
    }

    /** Exact for a linear model with normal shocks; missing where there is no standard deviation. */
    record Percentile(double percent) implements Statistic {
        @Override
        public Databank of(Function<Part, Databank> stored) {
            double deviations = NormalDistribution.of(0, 1).inverseCumulativeProbability(percent / 100);
            Databank std = stored.apply(Part.STD);
            return Databank.of(stored.apply(Part.MEAN).series().stream()
                    .map(mean -> shifted(mean, std.get(mean.name()), deviations))
                    .toList());
        }

        private static Series shifted(Series mean, Series std, double deviations) {
            double[] values = mean.values();
            Arrays.setAll(values, period -> mean.value(period) + deviations * std.value(period));
            return Series.of(mean.name(), mean.start(), values).with(mean.metadata());
        }
    }
}
