package io.obriy.engine.condition;

import io.obriy.engine.condition.Target.Origin;
import io.obriy.engine.condition.Target.Term;
import io.obriy.engine.solve.Solution;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import io.obriy.series.tune.Tune;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns tunes into a {@link Plan}, and finds every fault that shows without arithmetic. */
final class PlanReader {

    private record Cell(String variable, Period period, Tune.@Nullable Transform transform, int addFactorLearnt) {}

    private final Solution solution;
    private final ProjectionSpec spec;
    private final Frequency frequency;
    private final Faults faults;
    private final List<Target> targets = new ArrayList<>();
    private final List<AddFactor> addFactors = new ArrayList<>();
    private final Map<Cell, Integer> tuneOfCell = new HashMap<>();

    private PlanReader(Solution solution, ProjectionSpec spec, Faults faults) {
        this.solution = solution;
        this.spec = spec;
        this.faults = faults;
        frequency = spec.start().frequency();
    }

    /** The plan of the tunes that have no fault; the others' faults are added to {@code faults}. */
    static Plan read(Solution solution, ProjectionSpec spec, Faults faults) {
        PlanReader reader = new PlanReader(solution, spec, faults);
        for (int i = 0; i < spec.tunes().size(); i++) {
            reader.read(i, spec.tunes().get(i));
        }
        int last = IntStream.concat(
                        reader.targets.stream().mapToInt(Target::last),
                        reader.addFactors.stream().mapToInt(AddFactor::period))
                .max()
                .orElse(-1);
        return new Plan(reader.targets, reader.addFactors, Math.max(spec.length(), last + 1));
    }

    private void read(int index, Tune tune) {
        String field = "tunes[" + index + "].";
        if (tune instanceof Tune.Soft soft && soft.quantile() != null) {
            faults.add(Fault.inField(
                    field + "quantile",
                    "Only a BVAR can aim at a quantile of " + tune.variable(),
                    "Give a value with a std in its place."));
            return;
        }
        int quantity = quantity(field + "variable", tune);
        List<Integer> named = namedShocks(field + "shocks", tune);
        Period announced = tune.announced();
        int announcement = spec.historyLength();
        if (announced != null && announced.frequency() != frequency) {
            faults.add(Fault.inField(
                    field + "announced",
                    announced + " is not a " + frequency + " period",
                    "Name one such as " + spec.start() + "."));
        } else if (announced != null) {
            announcement = Math.max(announcement, announced.since(spec.from()));
        }
        boolean reachesResult = tune.values().keySet().stream().anyMatch(period -> first(period) < spec.length());
        boolean mayLookBeyond = spec.horizon() > 0 && (reachesResult || tune.anticipated());
        for (Period period : tune.values().keySet()) {
            Origin origin = new Origin(index, tune.variable(), period);
            if (isInRange(origin, tune, announcement, mayLookBeyond) && quantity >= 0) {
                readValue(origin, tune, quantity, named, announcement);
            }
        }
    }

    private void readValue(Origin origin, Tune tune, int quantity, List<Integer> named, int announcement) {
        int first = first(origin.period());
        int last = last(origin.period());
        double value = tune.values().getOrDefault(origin.period(), Double.NaN);
        boolean anticipated = tune.anticipated() && last >= spec.historyLength();
        int learnt =
                anticipated ? announcement : last < spec.historyLength() ? last : Math.max(first, spec.historyLength());
        if (tune instanceof Tune.Shock) {
            for (int period = first; period <= last; period++) {
                int known = anticipated ? Math.min(announcement, period) : period;
                if (claim(origin, new Cell(origin.variable(), spec.from().plus(period), null, known))) {
                    addFactors.add(new AddFactor(quantity - solution.stateCount(), period, value, known));
                }
            }
        } else if (claim(origin, new Cell(origin.variable(), origin.period(), tune.transform(), -1))) {
            StateUnits units = StateUnits.of(solution, tune);
            Optional<Fault> unfit = units.fault(origin, value, first < last);
            if (unfit.isPresent()) {
                faults.add(unfit.get());
                return;
            }
            double errorStd = tune instanceof Tune.Soft soft ? units.errorOfState(soft.std(), value) : 0;
            List<Integer> instruments = tune instanceof Tune.Fix ? instruments(origin, quantity, named) : List.of();
            targets.add(new Target(
                    origin,
                    terms(tune, quantity, first, last),
                    units.toState(value),
                    errorStd,
                    first,
                    last,
                    instruments,
                    anticipated,
                    learnt));
        }
    }

    private List<Term> terms(Tune tune, int quantity, int first, int last) {
        List<Term> terms = new ArrayList<>();
        double weight = 1.0 / (last - first + 1);
        for (int period = first; period <= last; period++) {
            terms.add(new Term(quantity, period, weight));
            if (tune.transform() != null) {
                terms.add(new Term(quantity, period - frequency.periodsPerYear(), -weight));
            }
        }
        return terms;
    }

    private List<Integer> instruments(Origin origin, int quantity, List<Integer> named) {
        int last = last(origin.period());
        if (last < spec.historyLength() && first(origin.period()) < last) {
            if (!named.isEmpty()) {
                faults.add(origin.fault(
                        "The average of " + origin.describe()
                                + " lies in history, where it cannot be given its own shocks",
                        "Leave out 'shocks', or fix each period by itself."));
            }
            return List.of();
        }
        if (!named.isEmpty()) {
            return named;
        }
        if (quantity >= solution.stateCount()) {
            return List.of(quantity - solution.stateCount());
        }
        String paired = spec.pairedShocks().get(origin.variable());
        return paired == null ? List.of() : List.of(solution.shocks().indexOf(paired));
    }

    private boolean claim(Origin origin, Cell cell) {
        Integer earlier = tuneOfCell.putIfAbsent(cell, origin.tune());
        if (earlier != null) {
            faults.add(origin.fault(
                    origin.describe() + " is tuned twice, by tunes[" + earlier + "] and tunes[" + origin.tune() + "]",
                    "Keep one of the two values."));
        }
        return earlier == null;
    }

    private boolean isInRange(Origin origin, Tune tune, int announcement, boolean mayLookBeyond) {
        Period period = origin.period();
        int lookBack = tune.transform() == null ? 0 : frequency.periodsPerYear();
        Period end = spec.from().plus(spec.length() - 1);
        Fault fault = null;
        if (period.frequency().isFinerThan(frequency)) {
            fault = origin.fault(
                    origin.describe() + " is " + period.frequency() + ", but the run is " + frequency,
                    "Give a value for " + period.firstIn(frequency) + ".");
        } else if (first(period) - lookBack < 0) {
            fault = origin.fault(
                    origin.describe() + " reaches before the first period of history, " + spec.from(),
                    "Drop the value, or begin history earlier.");
        } else if (last(period) >= spec.length() + (mayLookBeyond ? ProjectionSpec.MOST_PERIODS_BEYOND : 0)) {
            fault = origin.fault(
                    origin.describe() + " lies beyond the last period of the run, " + end,
                    "Drop the value, or lengthen the run.");
        } else if (announcement > spec.historyLength() && last(period) < announcement) {
            fault = origin.fault(
                    origin.describe() + " comes before its announcement in " + tune.announced(),
                    "Announce it earlier, or give this value in a tune of its own.");
        }
        if (fault != null) {
            faults.add(fault);
        }
        return fault == null;
    }

    private int first(Period period) {
        return period.firstIn(frequency).since(spec.from());
    }

    private int last(Period period) {
        return period.lastIn(frequency).since(spec.from());
    }

    /** The tuned quantity's number, or -1 after a fault. */
    private int quantity(String field, Tune tune) {
        String name = tune.variable();
        int shock = solution.shocks().indexOf(name);
        if (shock >= 0) {
            return solution.stateCount() + shock;
        }
        int variable = solution.variables().indexOf(name);
        if (tune instanceof Tune.Shock) {
            String paired = spec.pairedShocks().get(name);
            faults.add(
                    variable < 0
                            ? unknownShock(field, name)
                            : Fault.inField(
                                    field,
                                    "'" + name + "' is a variable, but a shock tune needs a shock",
                                    paired == null
                                            ? "Use a fix or soft tune."
                                            : "Tune '" + paired + "', or use a fix tune."));
            return -1;
        }
        if (variable < 0) {
            List<String> known = Stream.concat(solution.variables().stream(), solution.shocks().stream())
                    .toList();
            faults.add(Fault.inField(field, "The model has no variable '" + name + "'", Names.suggest(name, known)));
        }
        return variable;
    }

    private List<Integer> namedShocks(String field, Tune tune) {
        List<Integer> shocks = new ArrayList<>();
        for (String name : tune instanceof Tune.Fix fix ? fix.shocks() : List.<String>of()) {
            if (solution.shocks().contains(name)) {
                shocks.add(solution.shocks().indexOf(name));
            } else {
                faults.add(unknownShock(field, name));
            }
        }
        return shocks;
    }

    private Fault unknownShock(String field, String name) {
        return Fault.inField(field, "The model has no shock '" + name + "'", Names.suggest(name, solution.shocks()));
    }
}
