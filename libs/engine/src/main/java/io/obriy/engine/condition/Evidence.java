package io.obriy.engine.condition;

import io.obriy.engine.model.Model;
import io.obriy.engine.solve.Solution;
import io.obriy.series.fault.Faults;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** What the data and the tunes say of each period of history, in a form that holds for any parameters. */
public record Evidence(List<Moment> moments) {

    /**
     * One period.
     *
     * @param shockMeans the add factors, by shock
     * @param shockSizes the sizes that replace the model's, by shock
     * @param freed for each fixed value that has shocks of its own, the reading and those shocks
     */
    public record Moment(
            List<Reading> readings,
            Map<Integer, Double> shockMeans,
            Map<Integer, Double> shockSizes,
            List<Freed> freed) {}

    /**
     * A value of a weighted sum, in the units of the state.
     *
     * @param datum whether it comes from the data; then an error of zero stands for the model's own
     */
    public record Reading(List<Part> parts, double value, double errorStd, boolean datum) {}

    /** A weighted earlier value of a declared variable or, numbered after those, a shock. */
    public record Part(int quantity, int lag, double weight) {}

    public record Freed(Reading reading, List<Integer> shocks) {}

    /** Throws an {@link io.obriy.series.fault.InvalidInputException} with the faults that show without a solution. */
    public static Evidence of(Model model, ProjectionSpec spec) {
        Solution outline = outline(model);
        Faults faults = new Faults();
        faults.gather(() -> Projection.checkData(outline, spec));
        ShockSizes sizes = new ShockSizes(outline, spec, faults);
        Plan plan = PlanReader.read(outline, spec, faults);
        faults.throwIfAny();
        return new Evidence(IntStream.range(0, spec.historyLength())
                .mapToObj(now -> moment(outline, spec, plan, sizes, now))
                .toList());
    }

    /** The number of values in the data from a period on. */
    public int dataCountFrom(int period) {
        return (int) moments.stream()
                .skip(Math.max(0, period))
                .flatMap(moment -> moment.readings().stream())
                .filter(Reading::datum)
                .count();
    }

    /** A solution with the model's names and no numbers. Its shock sizes are NaN, so that those given stand out. */
    private static Solution outline(Model model) {
        int variables = model.variables().size();
        double[] unknown = new double[model.shocks().size()];
        Arrays.fill(unknown, Double.NaN);
        var none = new DMatrixRMaj(variables, 0);
        return new Solution(
                model.variableNames(),
                model.shockNames(),
                none,
                none,
                none,
                none,
                CommonOps_DDRM.diag(unknown),
                model.logVariables(),
                Map.of(),
                Map.of(),
                Map.of());
    }

    private static Moment moment(Solution outline, ProjectionSpec spec, Plan plan, ShockSizes sizes, int now) {
        List<Reading> readings = new ArrayList<>();
        for (Observable observable : spec.observables()) {
            String name = observable.variable();
            double value = spec.data()
                    .find(name)
                    .map(series -> series.at(spec.from().plus(now)))
                    .orElse(Double.NaN);
            if (!Double.isNaN(value)) {
                List<Part> parts = List.of(new Part(Setting.stateOf(outline, observable), 0, 1));
                readings.add(new Reading(parts, outline.toState(name, value), observable.errorStd(), true));
            }
        }
        List<Freed> freed = new ArrayList<>();
        for (Target target : plan.targets()) {
            if (target.last() == now) {
                List<Part> parts = target.terms().stream()
                        .map(term -> new Part(term.quantity(), now - term.period(), term.weight()))
                        .toList();
                var reading = new Reading(parts, target.value(), target.errorStd(), false);
                readings.add(reading);
                if (!target.isObservation()) {
                    freed.add(new Freed(reading, target.instruments()));
                }
            }
        }
        Map<Integer, Double> means = new TreeMap<>();
        plan.addFactors().stream()
                .filter(add -> add.period() == now)
                .forEach(add -> means.merge(add.shock(), add.value(), Double::sum));
        Map<Integer, Double> given = new TreeMap<>();
        IntStream.range(0, outline.shocks().size())
                .filter(shock -> !Double.isNaN(sizes.std(shock, now)))
                .forEach(shock -> given.put(shock, sizes.std(shock, now)));
        return new Moment(List.copyOf(readings), Map.copyOf(means), Map.copyOf(given), List.copyOf(freed));
    }
}
