package io.obriy.forecast.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A model's defaults for its backtests.
 *
 * @param variables those to score
 * @param foreign those that the concession of actual foreign variables gives away
 * @param trends those that the concession of final trends gives away
 * @param lags publication lags, by input of its recipe or series of a databank
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record BacktestSettings(
        List<String> variables, List<String> foreign, List<String> trends, Map<String, Integer> lags) {

    public static final BacktestSettings NONE = new BacktestSettings(List.of(), List.of(), List.of(), Map.of());
    private static final int LONGEST_LAG = 1000;

    public BacktestSettings {
        variables = names(variables);
        foreign = names(foreign);
        trends = names(trends);
        lags = Collections.unmodifiableMap(new TreeMap<>(Objects.requireNonNullElse(lags, Map.of())));
        checkLags(lags);
    }

    public static void checkLags(Map<String, Integer> lags) {
        Faults faults = new Faults();
        lags.forEach((name, lag) -> {
            if (lag == null || lag < 0 || lag > LONGEST_LAG) {
                faults.add(Fault.inField(
                        "lags." + name,
                        "A publication lag cannot be " + lag,
                        "Give 0 to " + LONGEST_LAG + " periods."));
            }
        });
        faults.throwIfAny();
    }

    private static List<String> names(@Nullable List<String> given) {
        return given == null ? List.of() : given.stream().map(String::valueOf).toList();
    }

    /** Refuses names that are not among the model's series. */
    void check(List<String> series) {
        Faults faults = new Faults();
        new TreeMap<>(Map.of("variables", variables, "foreign", foreign, "trends", trends))
                .forEach((field, names) -> names.stream()
                        .filter(name -> !series.contains(name))
                        .forEach(name -> faults.add(Fault.inField(
                                "backtest." + field,
                                "The model has no variable '" + name + "'",
                                Names.suggest(name, series)))));
        faults.throwIfAny();
    }

    static @Nullable BacktestSettings read(YamlValue item) {
        if (!item.withKeys(List.of("variables", "foreign", "trends", "lags")).isGiven()) {
            return null;
        }
        Map<String, Integer> lags = new TreeMap<>();
        YamlValue given = item.get("lags");
        given.withKeys(given.keys())
                .keys()
                .forEach(name ->
                        given.get(name).required("'gdp: 1'").wholeNumber().ifPresent(lag -> lags.put(name, lag)));
        Function<String, List<String>> names = key -> item.get(key).items().stream()
                .flatMap(name -> name.text().stream())
                .toList();
        try {
            return new BacktestSettings(names.apply("variables"), names.apply("foreign"), names.apply("trends"), lags);
        } catch (InvalidInputException invalid) {
            invalid.faults().forEach(fault -> given.fault(fault.cause(), fault.remedy()));
            return null;
        }
    }
}
