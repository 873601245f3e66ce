package io.obriy.scenario.tune;

import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.tune.Tune;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the review needs to do with a tune of any type. */
final class Contents {

    private Contents() {}

    static Tune withValues(Tune tune, Map<Period, Double> values) {
        return with(tune, values, tune.announced());
    }

    static Tune with(Tune tune, Map<Period, Double> values, @Nullable Period announced) {
        if (tune instanceof Tune.Fix fix) {
            return new Tune.Fix(fix.variable(), values, fix.shocks(), fix.anticipated(), announced, fix.transform());
        }
        if (tune instanceof Tune.Soft soft) {
            return new Tune.Soft(
                    soft.variable(),
                    values,
                    soft.std(),
                    soft.anticipated(),
                    announced,
                    soft.transform(),
                    soft.quantile());
        }
        return new Tune.Shock(tune.variable(), values, tune.anticipated(), announced);
    }

    /**
     * The periods in which both tunes set one variable. An annual average leaves room for values in its quarters, but
     * an annual add-factor is a value in each of them. Each quantile of a value is a target of its own.
     */
    static List<Period> shared(Tune one, Tune other) {
        if (!one.variable().equals(other.variable()) || aimAtDifferentQuantiles(one, other)) {
            return List.of();
        }
        return Stream.concat(one.values().keySet().stream(), other.values().keySet().stream())
                .filter(period -> valueIn(one, period).isPresent()
                        && valueIn(other, period).isPresent())
                .distinct()
                .sorted()
                .toList();
    }

    private static boolean aimAtDifferentQuantiles(Tune one, Tune other) {
        return one instanceof Tune.Soft first
                && other instanceof Tune.Soft second
                && !Objects.equals(first.quantile(), second.quantile());
    }

    static Optional<Double> valueIn(Tune tune, Period period) {
        Double own = tune.values().get(period);
        return Optional.ofNullable(
                own == null && tune instanceof Tune.Shock ? tune.values().get(Period.year(period.year())) : own);
    }

    /** The periods of a frequency that make up a period, which may be of that frequency itself. */
    static List<Period> parts(Period period, Frequency frequency) {
        Period first = period.firstIn(frequency);
        return IntStream.rangeClosed(0, period.lastIn(frequency).since(first))
                .mapToObj(first::plus)
                .toList();
    }
}
