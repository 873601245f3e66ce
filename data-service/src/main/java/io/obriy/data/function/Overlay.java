package io.obriy.data.function;

import io.obriy.data.transform.Alignment;
import io.obriy.series.Series;
import java.util.List;

/** {@code overlay(x, fallback, ...)}: in each period, the first of the series that has a value. */
final class Overlay implements RecipeFunction {

    private static final Parameter<Series> FALLBACK = Parameter.repeated("fallback", ArgumentType.SERIES);

    @Override
    public String name() {
        return "overlay";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Parameter.X, FALLBACK);
    }

    @Override
    public Value apply(Arguments arguments) {
        Series result = arguments.get(Parameter.X);
        for (Series fallback : arguments.all(FALLBACK)) {
            result = Alignment.overlay(result, fallback);
        }
        return new Value.Data(result);
    }
}
