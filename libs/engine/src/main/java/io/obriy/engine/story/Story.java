package io.obriy.engine.story;

import io.obriy.engine.condition.ExpectedShock;
import io.obriy.engine.condition.Projection;
import io.obriy.engine.condition.ProjectionResult;
import io.obriy.engine.condition.ProjectionSpec;
import io.obriy.engine.model.Declaration;
import io.obriy.engine.model.Model;
import io.obriy.engine.model.ParameterValues;
import io.obriy.engine.solve.BalancedGrowthPath;
import io.obriy.engine.solve.Solution;
import io.obriy.series.Period;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A projection with all that is needed to explain it. Threads may share it. Periods count from the start of history. */
public final class Story {

    /** A steady change below this is rounding. */
    private static final double NEGLIGIBLE_DRIFT = 1e-10;

    final Model model;
    final Solution solution;
    final ParameterValues values;
    final BalancedGrowthPath steady;
    final Dynamics dynamics;
    final Period from;
    final int length;
    /** For each period, its own shocks and those announced for later. */
    final List<List<ExpectedShock>> shocks;

    private final ProjectionResult projection;
    private final Map<String, String> longNames = new HashMap<>();

    /** Projects {@code solution}, which must be that of the model under {@code overrides}. */
    public Story(Model model, Map<String, Double> overrides, Solution solution, ProjectionSpec spec) {
        this.model = model;
        this.solution = solution;
        values = model.values(overrides);
        steady = BalancedGrowthPath.of(solution, values.initialValues());
        dynamics = new Dynamics(solution);
        from = spec.from();
        length = spec.length();
        projection = Projection.of(solution, spec);
        shocks = IntStream.range(0, length)
                .mapToObj(projection::shocksExpectedIn)
                .toList();
        for (Declaration declared : Stream.concat(model.variables().stream(), model.shocks().stream())
                .toList()) {
            longNames.put(declared.name(), declared.longName());
        }
    }

    /** The first period of history. */
    public Period from() {
        return from;
    }

    public Model model() {
        return model;
    }

    public ProjectionResult projection() {
        return projection;
    }

    String longName(String name) {
        return longNames.getOrDefault(name, name);
    }

    public boolean isLog(String variable) {
        return solution.logVariables().contains(variable);
    }

    /** Whether a variable grows in the steady state. */
    boolean drifts(String variable) {
        double none = isLog(variable) ? 1 : 0;
        return Math.abs(steady.change(variable).orElse(none) - none) > NEGLIGIBLE_DRIFT;
    }

    /** The level at which a variable comes to rest, if there is one. */
    OptionalDouble restingLevel(String variable) {
        return drifts(variable) ? OptionalDouble.empty() : steady.level(variable);
    }

    /** The states with no shocks from period {@code since} on. Entry 0 is the period before history. */
    List<double[]> unshockedStates(int since, int periods) {
        List<double[]> states = new ArrayList<>(List.<double[]>of(projection.initialState()));
        for (int period = 0; period < periods; period++) {
            states.add(dynamics.next(states.get(period), period < since ? shocks.get(period) : List.of()));
        }
        return states;
    }
}
