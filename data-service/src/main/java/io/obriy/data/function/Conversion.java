package io.obriy.data.function;

import io.obriy.data.transform.Aggregation;
import io.obriy.series.Frequency;
import io.obriy.series.Series;
import java.util.Arrays;
import java.util.List;

/** {@code monthly(x, method)}, {@code quarterly(x, method)} and {@code annual(x, method)}. */
record Conversion(Frequency target) implements RecipeFunction {

    private enum Incomplete {
        DROP,
        KEEP
    }

    private static final Parameter<Aggregation> METHOD = Parameter.choice("method", Aggregation.class);
    private static final Parameter<Incomplete> INCOMPLETE = Parameter.choice("incomplete", Incomplete.class);

    @Override
    public String name() {
        return target.toString();
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Parameter.X, METHOD, INCOMPLETE);
    }

    @Override
    public Value apply(Arguments arguments) {
        Series x = arguments.get(Parameter.X);
        Aggregation method = arguments.find(METHOD).orElse(Aggregation.MEAN);
        Series converted = arguments.find(INCOMPLETE).orElse(Incomplete.DROP) == Incomplete.KEEP
                ? method.convertAvailable(x, target)
                : method.convert(x, target);
        if (x.hasValues() && !converted.hasValues()) {
            arguments.warn("'" + x.name() + "' has no complete " + target + " period");
        } else if (x.frequency() == Frequency.DAILY
                && Arrays.stream(converted.values()).anyMatch(Double::isNaN)) {
            arguments.warn(
                    "'" + x.name() + "' lacks too many days in some periods; incomplete=\"keep\" uses those it has");
        }
        return new Value.Data(converted);
    }
}
