package io.obriy.data.function;

import io.obriy.data.transform.Alignment;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;

/** A function of one number, applied to a number or to each value of a series. */
record Pointwise(String name, DoubleUnaryOperator function, String remedy) implements RecipeFunction {

    private static final Parameter<Value> X = Parameter.required("x", ArgumentType.SERIES_OR_NUMBER);

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(X);
    }

    @Override
    public Value apply(Arguments arguments) {
        if (arguments.get(X) instanceof Value.Data data) {
            Series x = data.series();
            return new Value.Data(Alignment.tabulate(
                    x.name(), x.start(), x.end(), t -> of(x.at(t), () -> ", the value of '" + x.name() + "' in " + t)));
        }
        return new Value.Scalar(of(((Value.Scalar) arguments.get(X)).number(), () -> ""));
    }

    private double of(double number, Supplier<String> where) {
        double result = function.applyAsDouble(number);
        if (!Double.isFinite(result) && !Double.isNaN(number)) {
            throw new InvalidInputException(
                    Fault.of("Cannot take the " + name + " of " + number + where.get(), remedy));
        }
        return result;
    }
}
