package io.obriy.engine.intervention;

import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The series that effectiveness is measured on, all of one frequency.
 *
 * @param effect the model's estimate of how far interventions moved the exchange rate, in percent
 * @param purchases the bank's net purchases of foreign currency
 * @param annualGdp in the unit of the purchases
 * @param lags for how many periods after its own a purchase still acts
 */
public record Evidence(Series effect, Series purchases, Series annualGdp, int lags) {

    public Evidence {
        if (Arrays.stream(annualGdp.values()).anyMatch(value -> value <= 0)) {
            throw new InvalidInputException(Fault.inField(
                    "gdp", "'" + annualGdp.name() + "' is not always positive", "Give the level of annual GDP."));
        }
    }

    /** Purchases in percent of annual GDP. */
    public double share(Period period) {
        return 100 * purchases.at(period) / annualGdp.at(period);
    }

    /** The mean share of the period and its lags. */
    public double meanShare(Period period) {
        return Arrays.stream(shares(period)).sum() / (lags + 1);
    }

    /** The period's share, then those of its lags. */
    double[] shares(Period period) {
        return IntStream.rangeClosed(0, lags)
                .mapToDouble(lag -> share(period.plus(-lag)))
                .toArray();
    }

    static List<Period> periods(Episode episode) {
        return Stream.iterate(episode.from(), period -> !period.isAfter(episode.to()), period -> period.plus(1))
                .toList();
    }

    List<Period> usable(Episode episode) {
        return periods(episode).stream()
                .filter(period -> lack(period).isEmpty())
                .toList();
    }

    /** Why the period cannot be used; empty if it can. */
    String lack(Period period) {
        if (Double.isNaN(effect.at(period))) {
            return "the model has no observations";
        }
        for (Series needed : List.of(purchases, annualGdp)) {
            if (Double.isNaN(needed.at(period))) {
                return "'" + needed.name() + "' has no value";
            }
        }
        return Double.isFinite(meanShare(period)) ? "" : "a lag of the actual interventions is missing";
    }
}
