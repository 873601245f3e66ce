package io.obriy.data.function;

import io.obriy.series.Series;
import java.util.List;
import java.util.function.Function;

/** A function that always gives a series. */
record SeriesFunction(String name, List<Parameter<?>> parameters, Function<Arguments, Series> body)
        implements RecipeFunction {

    static SeriesFunction of(String name, Function<Arguments, Series> body, Parameter<?>... parameters) {
        return new SeriesFunction(name, List.of(parameters), body);
    }

    @Override
    public Value apply(Arguments arguments) {
        return new Value.Data(body.apply(arguments));
    }
}
