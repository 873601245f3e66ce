package io.obriy.forecast.backtest;

import io.obriy.series.Databank;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.List;
import java.util.stream.IntStream;

/** Tells a change of base or unit between two vintages from an ordinary revision. */
public final class Rebasing {

    /** In typical changes from one period to the next. */
    private static final double LARGEST_REVISION = 5;

    private Rebasing() {}

    /** Whether the last value that was known of a series lies further from the latest data than a revision would. */
    static boolean since(Databank known, Series latest) {
        return known.find(latest.name())
                .map(then -> Math.abs(latest.at(then.end()) - then.at(then.end())))
                .filter(revision -> revision > LARGEST_REVISION * typicalChange(latest))
                .isPresent();
    }

    /** A trend found on one base and fixed beside data on another would leave the difference to the gaps. */
    public static void refuseFinalTrends(Databank known, Databank latest) {
        List<String> rebased = latest.series().stream()
                .filter(series -> since(known, series))
                .map(Series::name)
                .toList();
        if (!rebased.isEmpty()) {
            throw new InvalidInputException(Fault.inField(
                    "concessions",
                    "The final trends rest on the latest data, but at this origin these stood on another base or unit: "
                            + Names.list(rebased),
                    "Leave out final-trends, or have the recipe put every vintage on one base."));
        }
    }

    private static double typicalChange(Series series) {
        return Math.sqrt(IntStream.range(1, series.length())
                .mapToDouble(t -> Math.pow(series.value(t) - series.value(t - 1), 2))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN));
    }
}
