package io.obriy.data.function;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The arguments of one call, already checked against the function's parameters. */
public final class Arguments {

    private final Map<String, List<Value>> byParameter;
    private final Consumer<String> warnings;

    public Arguments(Map<String, List<Value>> byParameter, Consumer<String> warnings) {
        this.byParameter = byParameter;
        this.warnings = warnings;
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

    /** Adds a warning to the recipe's result. */
    void warn(String warning) {
        warnings.accept(warning);
    }
}
