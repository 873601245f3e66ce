package io.obriy.data.function;

import io.obriy.data.transform.Windows;
import io.obriy.series.Series;
import java.util.List;

/** {@code cumsum(x)}. */
final class RunningSum implements RecipeFunction {

    @Override
    public String name() {
        return "cumsum";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Parameter.X);
    }

    @Override
    public Value apply(Arguments arguments) {
        Series x = arguments.get(Parameter.X).trimmed();
        Series sums = Windows.runningSum(x);
        if (sums.length() < x.length()) {
            arguments.warn("cumsum ends in " + sums.end() + ", before a gap in '" + x.name() + "'");
        }
        return new Value.Data(sums);
    }
}
