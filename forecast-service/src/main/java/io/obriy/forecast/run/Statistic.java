package io.obriy.forecast.run;

import io.obriy.forecast.kind.Distribution;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.function.ToDoubleFunction;

/** The statistics of a series' distribution that a client can ask for by name. */
final class Statistic {

    private Statistic() {}

    static ToDoubleFunction<Distribution> parse(String name) {
        if (name.equals("mean")) {
            return Distribution::centre;
        }
        if (name.equals("std")) {
            return Distribution::std;
        }
        double percent = name.matches("p\\d{1,2}(\\.\\d{1,6})?") ? Double.parseDouble(name.substring(1)) : 0;
        if (percent == 0) {
            throw new InvalidInputException(Fault.inField(
                    "statistic",
                    "There is no statistic '" + name + "'",
                    "Use mean, std, or a percentile between 0 and 100 such as p05 or p97.5."));
        }
        return distribution -> distribution.quantile(percent / 100);
    }
}
