package io.obriy.data.function;

import io.obriy.data.transform.Aggregation;
import io.obriy.series.Frequency;
import io.obriy.series.Series;
import java.util.List;

/** {@code monthly(x, method)}, {@code quarterly(x, method)} and {@code annual(x, method)}. */
record Conversion(Frequency target) implements RecipeFunction {

    private static final Parameter<Aggregation> METHOD =
            Parameter.optional("method", ArgumentType.oneOf(Aggregation.class));

    @Override
    public String name() {
        return target.toString();
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Parameter.X, METHOD);
    }

    @Override
    public Value apply(Arguments arguments) {
        Series x = arguments.get(Parameter.X);
        Series converted = arguments.find(METHOD).orElse(Aggregation.MEAN).convert(x, target);
        if (x.hasValues() && !converted.hasValues()) {
            arguments.warn("'" + x.name() + "' has no complete " + target + " period");
        }
        return new Value.Data(converted);
    }
}
