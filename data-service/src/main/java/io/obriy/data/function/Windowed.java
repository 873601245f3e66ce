package io.obriy.data.function;

import io.obriy.series.Series;
import java.util.List;
import java.util.function.BiFunction;

/** A function of a series and a number of periods, which is 1 where it may be left out. */
record Windowed(String name, Parameter<Integer> periods, BiFunction<Series, Integer, Series> window)
        implements RecipeFunction {

    private static final int WIDEST = 1000;

    static final Parameter<Integer> SHIFT = Parameter.optional("n", ArgumentType.wholeNumber(-WIDEST, WIDEST));
    static final Parameter<Integer> DISTANCE = Parameter.optional("n", ArgumentType.wholeNumber(1, WIDEST));
    static final Parameter<Integer> WIDTH = Parameter.required("n", ArgumentType.wholeNumber(1, WIDEST));

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Parameter.X, periods);
    }

    @Override
    public Value apply(Arguments arguments) {
        return new Value.Data(
                window.apply(arguments.get(Parameter.X), arguments.find(periods).orElse(1)));
    }
}
