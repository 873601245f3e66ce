package io.obriy.data.function;

import java.util.List;
import java.util.stream.Collectors;

/** A function that a recipe may call. It keeps no state, and gives a series whenever it is given one. */
public interface RecipeFunction {

    String name();

    /** In positional order. */
    List<Parameter<?>> parameters();

    /** Computes the result. The faults of an {@code InvalidInputException} are reported at the place of the call. */
    Value apply(Arguments arguments);

    default String signature() {
        return parameters().stream().map(Parameter::toString).collect(Collectors.joining(", ", name() + "(", ")"));
    }
}
