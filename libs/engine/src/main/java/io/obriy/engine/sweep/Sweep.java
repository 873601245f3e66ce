package io.obriy.engine.sweep;

import io.obriy.engine.solve.Solution;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/**
 * Takes one measure of a model at several values of a parameter.
 *
 * @param solver gives the solution at a value, or throws an {@link InvalidInputException} that says why there is none
 */
public record Sweep<T>(DoubleFunction<Solution> solver, Function<Solution, T> measure) {

    /** What came of one value. */
    public sealed interface Point<T> {
        double value();
    }

    public record Measured<T>(double value, T figures) implements Point<T> {}

    public record Unsolved<T>(double value, List<Fault> faults) implements Point<T> {}

    public Point<T> at(double value) {
        Solution solution;
        try {
            solution = solver.apply(value);
        } catch (InvalidInputException none) {
            return new Unsolved<>(value, none.faults());
        }
        return new Measured<>(value, measure.apply(solution));
    }

    public List<Point<T>> over(List<Double> values, DoubleConsumer progress) {
        List<Point<T>> points = new ArrayList<>();
        for (double value : values) {
            points.add(at(value));
            progress.accept((double) points.size() / values.size());
        }
        return points;
    }
}
