package io.obriy.data.function;

import io.obriy.data.transform.Alignment;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/** Arithmetic on numbers and series. Two series combine in the periods where both have values. */
public record Operator(String name, DoubleBinaryOperator operation) implements RecipeFunction {

    private static final Parameter<Value> LEFT = Parameter.required("left", ArgumentType.SERIES_OR_NUMBER);
    private static final Parameter<Value> RIGHT = Parameter.required("right", ArgumentType.SERIES_OR_NUMBER);

    public static Operator of(String symbol) {
        return new Operator(
                symbol,
                switch (symbol) {
                    case "+" -> (a, b) -> a + b;
                    case "-" -> (a, b) -> a - b;
                    case "*" -> (a, b) -> a * b;
                    case "/" -> (a, b) -> a / b;
                    case "^" -> StrictMath::pow;
                    default -> throw new IllegalArgumentException("No operator " + symbol);
                });
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(LEFT, RIGHT);
    }

    @Override
    public String signature() {
        return "left " + name + " right";
    }

    @Override
    public Value apply(Arguments arguments) {
        Value left = arguments.get(LEFT);
        Value right = arguments.get(RIGHT);
        if (left instanceof Value.Scalar a && right instanceof Value.Scalar b) {
            return new Value.Scalar(combine(a.number(), b.number(), null));
        }
        if (left instanceof Value.Data a && right instanceof Value.Data b) {
            Alignment.requireSameFrequency(a.series(), b.series());
        }
        Series span = (left instanceof Value.Data data ? data : (Value.Data) right).series();
        return new Value.Data(
                Alignment.tabulate(span.name(), span.start(), span.end(), t -> combine(at(left, t), at(right, t), t)));
    }

    private static double at(Value operand, Period period) {
        return operand instanceof Value.Data data ? data.series().at(period) : ((Value.Scalar) operand).number();
    }

    private double combine(double left, double right, @Nullable Period period) {
        if (Double.isNaN(left) || Double.isNaN(right)) {
            return Double.NaN;
        }
        double result = operation.applyAsDouble(left, right);
        if (!Double.isFinite(result)) {
            String what = name.equals("/") && right == 0
                    ? "Division by zero"
                    : left + " " + name + " " + right + " is not a finite number";
            throw new InvalidInputException(
                    period == null
                            ? Fault.of(what, "Correct the numbers.")
                            : Fault.of(what + " in " + period, "Correct the data, or cut the series with between()."));
        }
        return result;
    }
}
