package io.obriy.scenario.tune;

import io.obriy.kit.security.Caller;
import io.obriy.scenario.upstream.ForecastSpec;
import io.obriy.scenario.upstream.PinnedData;
import io.obriy.scenario.upstream.PublishedData;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import io.obriy.series.tune.Tune;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;

/**
 * Makes quarters of a tune's months. A month that is not given is taken from the data only where the recipe says what
 * the variable's months are, since any other monthly series may be in other units.
 */
@Component
class Nowcasts {

    /** A step this many times the largest on record is taken for a rate given in place of a level, or the reverse. */
    private static final double IMPLAUSIBLE_STEP = 10;

    private static final int LEAST_STEPS = 12;

    record Completed(Tune content, Origin origin) {}

    private final PublishedData published;

    Nowcasts(PublishedData published) {
        this.published = published;
    }

    Completed complete(Caller caller, ForecastSpec round, Tune tune) {
        Map<Period, Double> values = new TreeMap<>();
        NavigableMap<Period, NavigableMap<Period, Double>> byQuarter = new TreeMap<>();
        tune.values().forEach((period, value) -> {
            if (period.frequency() == Frequency.MONTHLY) {
                byQuarter
                        .computeIfAbsent(period.firstIn(Frequency.QUARTERLY), unused -> new TreeMap<>())
                        .put(period, value);
            } else {
                values.put(period, value);
            }
        });
        if (byQuarter.isEmpty() || round.start().frequency() != Frequency.QUARTERLY || tune instanceof Tune.Shock) {
            return new Completed(tune, Origin.PLAIN);
        }
        var faults = new Faults();
        List<Origin.Completion> completions = new ArrayList<>();
        Optional<PublishedData.Months> months = monthsOf(caller, round, tune);
        byQuarter.forEach((quarter, given) -> faults.gather(() -> {
            if (values.containsKey(quarter)) {
                throw refusal(
                        given.firstKey(),
                        quarter + " is given both as a quarter and by months",
                        "Keep one of the two.");
            }
            Origin.Completion completion = complete(tune.variable(), quarter, given, months);
            completions.add(completion);
            values.put(quarter, completion.value());
        }));
        faults.throwIfAny();
        return new Completed(Contents.withValues(tune, values), new Origin(tune.values(), completions, null, null));
    }

    /** The published months in the tune's own units. A year-on-year rate has none: the recipe's are levels. */
    Optional<PublishedData.Months> monthsOf(Caller caller, ForecastSpec round, Tune tune) {
        PinnedData data = round.data();
        return data == null || tune.transform() != null
                ? Optional.empty()
                : published.months(caller, data, tune.variable(), round.start().plus(round.horizon()));
    }

    private static Origin.Completion complete(
            String variable,
            Period quarter,
            NavigableMap<Period, Double> given,
            Optional<PublishedData.Months> months) {
        Optional<Series> known = months.map(PublishedData.Months::values);
        Map<Period, Double> taken = new TreeMap<>();
        List<String> missing = new ArrayList<>();
        for (Period month : Contents.parts(quarter, Frequency.MONTHLY)) {
            if (!given.containsKey(month)) {
                known.map(series -> series.at(month))
                        .filter(Double::isFinite)
                        .ifPresentOrElse(value -> taken.put(month, value), () -> missing.add(month.toString()));
            }
        }
        if (!missing.isEmpty()) {
            throw refusal(
                    given.firstKey(),
                    variable + " in " + quarter + " lacks " + Names.list(missing)
                            + (known.isPresent()
                                    ? ", which the round's data do not have either"
                                    : ", and the round's recipe has no monthly series in the units of this tune"),
                    "Give " + Names.list(missing) + " too, or one value for " + quarter + ".");
        }
        months.ifPresent(source -> checkUnits(given, source));
        Map<Period, Double> all = new TreeMap<>(given);
        all.putAll(taken);
        String method = months.map(PublishedData.Months::method).orElse("mean");
        double[] three = all.values().stream().mapToDouble(Double::doubleValue).toArray();
        double value = switch (method) {
            case "mean" -> DoubleStream.of(three).sum() / three.length;
            case "sum" -> DoubleStream.of(three).sum();
            case "first" -> three[0];
            case "last" -> three[three.length - 1];
            case "min" -> DoubleStream.of(three).min().orElseThrow();
            case "max" -> DoubleStream.of(three).max().orElseThrow();
            default ->
                throw refusal(
                        given.firstKey(),
                        "The recipe aggregates by '" + method + "'",
                        "Give one value for " + quarter + ".");
        };
        if (!Double.isFinite(value)) {
            throw refusal(given.firstKey(), "The months of " + quarter + " are too large to add", "Check their units.");
        }
        return new Origin.Completion(
                quarter,
                value,
                method,
                given,
                taken,
                months.map(PublishedData.Months::definition).orElse(null));
    }

    private static void checkUnits(Map<Period, Double> given, PublishedData.Months source) {
        Series known = source.values().trimmed();
        double[] steps = IntStream.range(1, known.length())
                .mapToDouble(i -> Math.abs(known.value(i) - known.value(i - 1)))
                .filter(Double::isFinite)
                .toArray();
        double largest = DoubleStream.of(steps).max().orElse(0);
        if (steps.length < LEAST_STEPS || largest == 0) {
            return;
        }
        given.forEach((month, value) -> {
            Period nearest = month.isAfter(known.end()) ? known.end() : month;
            double allowed = largest * (IMPLAUSIBLE_STEP + month.since(nearest));
            if (Math.abs(value - known.at(nearest)) > allowed) {
                throw refusal(
                        month,
                        String.format(
                                Locale.ROOT,
                                "%s seems to be in other units: the months of %s stand at %.6g in %s",
                                value,
                                source.definition(),
                                known.at(nearest),
                                nearest),
                        "Give the month in those units. If the jump is meant, give one value for the quarter.");
            }
        });
    }

    private static InvalidInputException refusal(Period month, String cause, String remedy) {
        return new InvalidInputException(Fault.inField("values." + month, cause, remedy));
    }
}
