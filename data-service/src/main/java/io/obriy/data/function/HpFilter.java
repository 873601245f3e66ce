package io.obriy.data.function;

import io.obriy.data.transform.HodrickPrescott;
import io.obriy.data.transform.TrendTunes;
import io.obriy.series.Frequency;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.List;
import java.util.Optional;

/** {@code hp_trend} and {@code hp_gap}. */
record HpFilter(String name, boolean givesGap) implements RecipeFunction {

    private static final double QUARTERLY_LAMBDA = 1600;
    private static final Parameter<Double> LAMBDA = Parameter.optional("lambda", ArgumentType.positive("1e14"));
    private static final Parameter<Integer> SIDES = Parameter.optional("sides", ArgumentType.wholeNumber(1, 2));
    private static final Parameter<Series> LEVEL = Parameter.optional("level", ArgumentType.SERIES);
    private static final Parameter<Series> GROWTH = Parameter.optional("growth", ArgumentType.SERIES);
    private static final Parameter<Double> LEVEL_WEIGHT =
            Parameter.optional("level_weight", ArgumentType.positive("1e6"));
    private static final Parameter<Double> GROWTH_WEIGHT =
            Parameter.optional("growth_weight", ArgumentType.positive("1e6"));

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Parameter.X, LAMBDA, SIDES, LEVEL, GROWTH, LEVEL_WEIGHT, GROWTH_WEIGHT);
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
        arguments.requireWith(LEVEL_WEIGHT, LEVEL);
        arguments.requireWith(GROWTH_WEIGHT, GROWTH);
        var tunes = new TrendTunes(
                arguments.find(LEVEL).orElse(null),
                arguments.find(LEVEL_WEIGHT).orElse(TrendTunes.EXACT),
                arguments.find(GROWTH).orElse(null),
                arguments.find(GROWTH_WEIGHT).orElse(TrendTunes.EXACT));
        var filter = new HodrickPrescott(x, lambda.orElse(QUARTERLY_LAMBDA), tunes);
        Series trend = arguments.find(SIDES).orElse(2) == 1 ? filter.oneSided() : filter.twoSided();
        return new Value.Data(givesGap ? filter.gap(trend) : trend);
    }
}
