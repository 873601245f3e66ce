package io.obriy.engine.story;

import io.obriy.engine.condition.ExpectedShock;
import io.obriy.engine.story.Breakdown.Kind;
import io.obriy.engine.story.Breakdown.Part;
import io.obriy.series.Metadata;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Splits paths into the steady state, the initial condition and the work of each group of shocks, which is simulated by
 * itself. An announced shock contributes from its announcement.
 *
 * <p>A log-variable's contributions add up in logs. They are brought to its own units by the logarithmic mean of its
 * path and its path without shocks, which leaves no residual (the LMDI method of Ang 2005).
 */
public final class ShockDecomposition {

    private static final long MOST_NUMBERS = 4_000_000;

    private final Story story;
    private final List<ShockGroup> groups;
    private final int since;
    private final List<double[]> unshocked;

    private ShockDecomposition(Story story, List<ShockGroup> groups, int since) {
        this.since = since;
        this.story = story;
        this.groups = groups;
        unshocked = story.unshockedStates(since, story.length);
    }

    /**
     * A breakdown of each variable by groups that hold every shock once, as {@link ShockGroup}'s do.
     *
     * @param since earlier shocks are part of the initial condition
     */
    public static List<Breakdown> of(Story story, List<String> variables, List<ShockGroup> groups, Period since) {
        check(story, variables, groups);
        var decomposition = new ShockDecomposition(story, groups, position(story, since));
        int[] states =
                variables.stream().mapToInt(story.solution.variables()::indexOf).toArray();
        List<double[][]> byGroup = groups.stream()
                .map(group -> decomposition.simulate(group, states))
                .toList();
        List<Breakdown> breakdowns = new ArrayList<>();
        for (int i = 0; i < states.length; i++) {
            int row = i;
            breakdowns.add(decomposition.assemble(
                    states[i], byGroup.stream().map(paths -> paths[row]).toList()));
        }
        return breakdowns;
    }

    /** Throws a fault for each name that is not a variable's. */
    public static void checkNames(Story story, List<String> variables) {
        Faults faults = new Faults();
        List<String> known = story.solution.variables();
        variables.stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> faults.add(Fault.inField(
                        "names", "The model has no variable '" + name + "'", Names.suggest(name, known))));
        faults.throwIfAny();
    }

    private static void check(Story story, List<String> variables, List<ShockGroup> groups) {
        checkNames(story, variables);
        if ((long) variables.size() * groups.size() * story.length > MOST_NUMBERS) {
            throw new InvalidInputException(Fault.inField(
                    "names",
                    "The decomposition would hold more than " + MOST_NUMBERS + " numbers",
                    "Name fewer variables, or group the shocks."));
        }
    }

    private static int position(Story story, Period since) {
        int position = since.firstIn(story.from.frequency()).since(story.from);
        if (position >= story.length) {
            throw new InvalidInputException(Fault.inField(
                    "since",
                    since + " is after the run's last period, " + story.from.plus(story.length - 1),
                    "Name an earlier one."));
        }
        return Math.max(0, position);
    }

    private double[][] simulate(ShockGroup group, int[] states) {
        Set<Integer> members =
                group.shocks().stream().map(story.solution.shocks()::indexOf).collect(Collectors.toSet());
        double[][] paths = new double[states.length][story.length];
        double[] deviation = new double[story.solution.stateCount()];
        for (int period = since; period < story.length; period++) {
            List<ExpectedShock> own = story.shocks.get(period).stream()
                    .filter(expected -> members.contains(expected.shock()))
                    .toList();
            deviation = story.dynamics.nextDeviation(deviation, own);
            for (int i = 0; i < states.length; i++) {
                paths[i][period] = deviation[states[i]];
            }
        }
        return paths;
    }

    private Breakdown assemble(int state, List<double[]> byGroup) {
        String variable = story.solution.variables().get(state);
        Series total = story.projection().series().get(variable).with(Metadata.describing(story.longName(variable)));
        boolean log = story.isLog(variable);
        double change = story.steady.change(variable).orElse(log ? 1 : 0);
        boolean drifts = story.drifts(variable);
        double level = story.restingLevel(variable).orElse(0);
        double[] steady = new double[story.length];
        double[] initial = new double[story.length];
        double[] toOwnUnits = new double[story.length];
        for (int period = 0; period < story.length; period++) {
            double withoutShocks = story.solution.toOwnUnits(variable, unshocked.get(period + 1)[state]);
            double drift = log ? withoutShocks * (1 - Math.pow(change, -period - 1.0)) : change * (period + 1);
            steady[period] = drifts ? drift : level;
            initial[period] = withoutShocks - steady[period];
            toOwnUnits[period] = log ? logarithmicMean(total.value(period), withoutShocks) : 1;
        }
        List<Part> parts = new ArrayList<>();
        parts.add(Part.of(
                total,
                ShockGroup.STEADY_STATE,
                Kind.STEADY_STATE,
                drifts ? "Steady drift" : "Steady state",
                List.of(),
                steady));
        parts.add(Part.of(
                total, ShockGroup.INITIAL_CONDITION, Kind.INITIAL_CONDITION, "Initial condition", List.of(), initial));
        for (int i = 0; i < groups.size(); i++) {
            ShockGroup group = groups.get(i);
            double[] path = byGroup.get(i);
            Arrays.setAll(path, period -> path[period] * toOwnUnits[period]);
            parts.add(Part.of(total, group.name(), Kind.SHOCKS, group.label(), group.shocks(), path));
        }
        return new Breakdown(total, parts);
    }

    private static double logarithmicMean(double one, double other) {
        double logRatio = Math.log(one / other);
        return logRatio == 0 ? one : other * Math.expm1(logRatio) / logRatio;
    }
}
