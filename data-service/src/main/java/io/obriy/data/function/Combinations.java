package io.obriy.data.function;

import io.obriy.data.transform.Alignment;
import io.obriy.data.transform.Chaining;
import io.obriy.data.transform.Levels;
import io.obriy.data.transform.Weighting;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The functions that rescale, join and weight series. */
final class Combinations {

    private static final Parameter<Period> PERIOD = Parameter.required("period", ArgumentType.PERIOD);
    private static final Parameter<Double> VALUE = Parameter.optional("value", ArgumentType.positive("1e15"));
    private static final Parameter<Period> TO = Parameter.optional("to", ArgumentType.PERIOD);
    private static final Parameter<Series> OTHER = Parameter.repeated("other", ArgumentType.SERIES);
    private static final Parameter<Levels.Link> LINK = Parameter.choice("method", Levels.Link.class);
    private static final Parameter<Levels.Filling> FILLING = Parameter.choice("method", Levels.Filling.class);
    private static final Parameter<Value> PAIRS =
            Parameter.repeated("series_then_weight", ArgumentType.SERIES_OR_NUMBER);

    static final RecipeFunction REBASE =
            SeriesFunction.of("rebase", Combinations::rebase, Parameter.X, PERIOD, VALUE, TO);
    static final RecipeFunction SPLICE = SeriesFunction.of("splice", Combinations::splice, Parameter.X, OTHER, LINK);
    static final RecipeFunction FILL = SeriesFunction.of(
            "fill",
            given -> Levels.fill(given.get(Parameter.X), given.find(FILLING).orElse(Levels.Filling.LINEAR)),
            Parameter.X,
            FILLING);
    static final RecipeFunction WEIGHTED_MEAN =
            SeriesFunction.of("weighted_mean", given -> Weighting.mean(parts(given)), PAIRS);
    static final RecipeFunction WEIGHTED_INDEX = SeriesFunction.of("weighted_index", Combinations::index, PAIRS);

    private Combinations() {}

    private static Series rebase(Arguments arguments) {
        Period from = arguments.get(PERIOD);
        return Levels.rebase(
                arguments.get(Parameter.X),
                from,
                arguments.find(TO).orElse(from),
                arguments.find(VALUE).orElse(100.0));
    }

    private static Series splice(Arguments arguments) {
        Series result = arguments.get(Parameter.X);
        for (Series other : arguments.all(OTHER)) {
            result = Levels.splice(result, other, arguments.find(LINK).orElse(Levels.Link.RATIO));
        }
        return result;
    }

    private static Series index(Arguments arguments) {
        Series ratios = Weighting.geometricRatios(parts(arguments)).named("weighted_index");
        Series index = Chaining.levels(ratios, Chaining.Unit.RATIO, 1, null);
        Changes.warnOfBreak(arguments, ratios, index);
        return index;
    }

    private static List<Weighting.Part> parts(Arguments arguments) {
        List<Value> given = arguments.all(PAIRS);
        List<Weighting.Part> parts = new ArrayList<>();
        for (int i = 0; i < given.size(); i += 2) {
            if (i + 1 == given.size() || !(given.get(i) instanceof Value.Data data)) {
                throw new InvalidInputException(Fault.of(
                        "The arguments must be pairs of a series and its weight", "Write them as (a, 0.6, b, 0.4)."));
            }
            parts.add(new Weighting.Part(data.series(), weight(given.get(i + 1), data.series())));
        }
        return parts;
    }

    /** A coarser series of weights, such as annual trade shares, holds throughout each of its periods. */
    private static ToDoubleFunction<Period> weight(Value weight, Series weighted) {
        if (weight instanceof Value.Scalar scalar) {
            return period -> scalar.number();
        }
        Series weights = ((Value.Data) weight).series();
        if (weights.frequency().isFinerThan(weighted.frequency())) {
            Alignment.requireSameFrequency(weighted, weights);
        }
        return period -> weights.at(period.firstIn(weights.frequency()));
    }
}
