package io.obriy.data.function;

import io.obriy.series.Frequency;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** {@code hp_trend(x, lambda)} and {@code hp_gap(x, lambda)}. */
record HpFilter(String name, BiFunction<Series, Double, Series> filter) implements RecipeFunction {

    private static final double QUARTERLY_LAMBDA = 1600;
    private static final Parameter<Double> LAMBDA = Parameter.optional(
            "lambda",
            ArgumentType.NUMBER.narrowed(
                    "a positive number up to 1e14",
                    number -> Optional.of(number).filter(lambda -> lambda > 0 && lambda <= 1e14)));

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Parameter.X, LAMBDA);
    }

    @Override
    public Value apply(Arguments arguments) {
        Series x = arguments.get(Parameter.X);
        Optional<Double> lambda = arguments.find(LAMBDA);
        if (lambda.isEmpty() && x.frequency() != Frequency.QUARTERLY) {
            throw new InvalidInputException(Fault.of(
                    "'" + x.name() + "' is " + x.frequency() + ", and only quarterly data have an agreed lambda",
                    "Give one, such as 14400 or 129600 for months, and 6.25 or 100 for years."));
        }
        return new Value.Data(filter.apply(x, lambda.orElse(QUARTERLY_LAMBDA)));
    }
}
