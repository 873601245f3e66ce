package io.obriy.data.function;

import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.List;

/** {@code values(start, value, ...)}: a series written out in the recipe. */
final class LiteralSeries implements RecipeFunction {

    private static final Parameter<Period> START = Parameter.required("start", ArgumentType.PERIOD);
    private static final Parameter<Double> VALUE = Parameter.repeated("value", ArgumentType.NUMBER);

    @Override
    public String name() {
        return "values";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(START, VALUE);
    }

    @Override
    public Value apply(Arguments arguments) {
        double[] values =
                arguments.all(VALUE).stream().mapToDouble(Double::doubleValue).toArray();
        return new Value.Data(Series.of(name(), arguments.get(START), values));
    }
}
