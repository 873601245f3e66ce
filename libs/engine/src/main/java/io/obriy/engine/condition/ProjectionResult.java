package io.obriy.engine.condition;

import io.obriy.engine.condition.StepBuilder.Pending;
import io.obriy.engine.kalman.Combination;
import io.obriy.engine.solve.Solution;
import io.obriy.series.Databank;
import io.obriy.series.Series;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A model's expected path over history and forecast, and what lies behind it. Periods count from the start of history. */
public final class ProjectionResult {

    private static final double NEGLIGIBLE_SHOCK = 1e-9;

    private interface Cell {
        double at(int period, int output);
    }

    private final Conditioned conditioned;
    private final Setting setting;
    private final Solution solution;
    private final ProjectionSpec spec;
    private final Databank series;
    private @Nullable Databank std;

    ProjectionResult(Conditioned conditioned) {
        this.conditioned = conditioned;
        setting = conditioned.setting;
        solution = setting.solution;
        spec = setting.spec;
        series = inOwnUnits(conditioned::output);
    }

    /** Every variable in its own units, then every shock. For a log-variable this is the median. */
    public Databank series() {
        return series;
    }

    /** The standard deviations of {@link #series()}, or of the log for a log-variable; NaN where the data leave a level unidentified. */
    public synchronized Databank std() {
        if (std == null) {
            List<double[]> bySteps = conditioned.smoother.outputStd();
            std = tabulate((period, output) -> bySteps.get(period + 1)[output]);
        }
        return std;
    }

    /**
     * The standard deviations of sums whose steps are periods and whose outputs are positions in {@link #series()}. A
     * log-variable enters as its log.
     */
    public double[] stdOf(List<Combination> sums) {
        return conditioned.smoother.stdOf(
                sums.stream().map(sum -> sum.delayed(1)).toList());
    }

    /**
     * One path from the distribution whose centre is {@link #series()}. It meets the equations, the data and the fixed
     * values, and is NaN where the data leave a level unidentified.
     *
     * @param normals independent and standard normal
     */
    public Databank draw(DoubleSupplier normals) {
        List<double[]> bySteps = conditioned.smoother.drawOutputs(normals);
        return inOwnUnits((period, output) -> bySteps.get(period + 1)[output]);
    }

    /** The diffuse log likelihood of the data and of the tunes that act as observations. */
    public double logLikelihood() {
        return conditioned.smoother.logLikelihood();
    }

    /** The solution's whole state in the period before history; states that are never lagged are left at zero. */
    public double[] initialState() {
        double[] state = new double[solution.stateCount()];
        for (int position = 0; position < setting.layout.laggedCount(); position++) {
            state[setting.layout.slot(position).quantity()] = conditioned.smoother.state(0, position);
        }
        return state;
    }

    /** The shocks that move the state in a period: its own, with lead 0, and those announced for later. */
    public List<ExpectedShock> shocksExpectedIn(int period) {
        List<ExpectedShock> expected = new ArrayList<>();
        for (int shock = 0; shock < solution.shocks().size(); shock++) {
            expected.add(new ExpectedShock(shock, 0, conditioned.output(period, setting.outputOfShock(shock))));
        }
        List<Pending> pending = conditioned.pending.get(period);
        for (int j = 0; j < pending.size(); j++) {
            double value = conditioned.smoother.state(period + 1, setting.layout.sizeIn(period) + j);
            expected.add(
                    new ExpectedShock(pending.get(j).shock(), pending.get(j).period() - period, value));
        }
        conditioned.plan.addFactors().stream()
                .filter(add -> add.isNewsIn(period))
                .forEach(add -> expected.add(new ExpectedShock(add.shock(), add.period() - period, add.value())));
        return expected;
    }

    /** Every shock ahead that is not zero, and those on history that a tune names. */
    public List<TunedShock> tunedShocks() {
        List<TunedShock> tuned = new ArrayList<>();
        Set<List<Integer>> named = namedShocks();
        for (int shock = 0; shock < solution.shocks().size(); shock++) {
            for (int period = 0; period < conditioned.plan.length(); period++) {
                double value = conditioned.output(period, setting.outputOfShock(shock));
                double size = setting.sizes.std(shock, period);
                if (Math.abs(value) > NEGLIGIBLE_SHOCK
                        && (period >= spec.historyLength() || named.contains(List.of(shock, period)))) {
                    tuned.add(new TunedShock(
                            solution.shocks().get(shock),
                            spec.from().plus(period),
                            value,
                            size > 0 ? value / size : null));
                }
            }
        }
        return tuned;
    }

    /** How far history's shocks lie from those of another path, where that is more than so many standard deviations. */
    public List<TunedShock> pastShocksBeyond(Databank other, double deviations) {
        List<TunedShock> moved = new ArrayList<>();
        for (int shock = 0; shock < solution.shocks().size(); shock++) {
            String name = solution.shocks().get(shock);
            for (int period = 0; period < spec.historyLength(); period++) {
                double change = series.get(name).value(period) - other.get(name).value(period);
                double size = setting.sizes.std(shock, period);
                if (size > 0 && Math.abs(change) > deviations * size) {
                    moved.add(new TunedShock(name, spec.from().plus(period), change, change / size));
                }
            }
        }
        return moved;
    }

    /** Pairs of a shock and a period. */
    private Set<List<Integer>> namedShocks() {
        Set<List<Integer>> named = new HashSet<>();
        setting.plan.addFactors().forEach(add -> named.add(List.of(add.shock(), add.period())));
        setting.plan
                .targets()
                .forEach(target -> target.instruments().forEach(shock -> named.add(List.of(shock, target.last()))));
        return named;
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        List<String> unidentified = IntStream.range(0, solution.variables().size())
                .filter(variable -> !isAlwaysIdentified(variable))
                .mapToObj(solution.variables()::get)
                .toList();
        if (!unidentified.isEmpty()) {
            warnings.add("The data do not identify the level of " + Names.list(unidentified)
                    + ": the level shown is arbitrary and has no standard deviation.");
        }
        List<String> centred = solution.shocks().stream()
                .filter(shock -> solution.shockMeans().getOrDefault(shock, 0.0) != 0)
                .toList();
        if (!centred.isEmpty()) {
            warnings.add(
                    "These shocks have a steady value other than zero, and are shown and tuned as deviations from it: "
                            + Names.list(centred) + ".");
        }
        if (setting.plan.length() > spec.length()) {
            warnings.add("Tunes reach past the horizon, to " + spec.from().plus(setting.plan.length() - 1)
                    + "; they were applied all the same.");
        }
        return warnings;
    }

    private boolean isAlwaysIdentified(int variable) {
        for (int period = 0; period < spec.length(); period++) {
            if (!conditioned.isIdentified(period, variable)) {
                return false;
            }
        }
        return true;
    }

    private Databank inOwnUnits(Cell cell) {
        return tabulate((period, output) -> output < solution.variables().size()
                ? solution.toOwnUnits(solution.variables().get(output), cell.at(period, output))
                : cell.at(period, output));
    }

    private Databank tabulate(Cell cell) {
        List<String> names = Stream.concat(solution.variables().stream(), solution.shocks().stream())
                .toList();
        List<Series> table = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            int output = i;
            double[] values = new double[spec.length()];
            Arrays.setAll(values, period -> cell.at(period, output));
            table.add(Series.of(names.get(output), spec.from(), values));
        }
        return Databank.of(table);
    }
}
