package io.obriy.data.function;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The arguments of one call, already checked against the function's parameters. */
public final class Arguments {

    private final Map<String, List<Value>> byParameter;
    private final Consumer<String> warnings;
    private final Consumer<Estimate> estimates;

    public Arguments(Map<String, List<Value>> byParameter, Consumer<String> warnings, Consumer<Estimate> estimates) {
        this.byParameter = byParameter;
        this.warnings = warnings;
        this.estimates = estimates;
    }

    <T> T get(Parameter<T> required) {
        return find(required).orElseThrow();
    }

    <T> Optional<T> find(Parameter<T> optional) {
        return all(optional).stream().findFirst();
    }

    <T> List<T> all(Parameter<T> repeated) {
        return byParameter.getOrDefault(repeated.name(), List.of()).stream()
                .map(value -> repeated.type().reader().apply(value).orElseThrow())
                .toList();
    }

    /** Refuses an option that would do nothing without another. */
    void requireWith(Parameter<?> option, Parameter<?> needed) {
        if (find(option).isPresent() && find(needed).isEmpty()) {
            throw new InvalidInputException(Fault.of(
                    "'" + option.name() + "' has no effect without '" + needed.name() + "'", "Give both, or neither."));
        }
    }

    /** Adds to the diagnostics of the recipe's result. */
    void report(Estimate estimate) {
        estimates.accept(estimate);
    }

    /** Adds a warning to the recipe's result. */
    void warn(String warning) {
        warnings.accept(warning);
    }
}
