package io.obriy.engine.simultaneous;

import io.obriy.series.Databank;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import io.obriy.series.tune.Tune;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Turns add-factors and tunes into values, exchanges of unknowns, and targets. */
final class Planner {

    private final Equations equations;
    private final SimultaneousModel model;
    private final Layout layout;
    private final SimulationSpec spec;
    private final TuneNames names;
    private final Grid grid;
    private final List<String> sized;
    private final Faults faults = new Faults();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<Target> targets = new ArrayList<>();
    /** The tune that has set each cell, or solves for it. */
    private final Map<Integer, String> claims = new HashMap<>();

    private final Set<Integer> pinned = new HashSet<>();
    private final Map<Period, Map<Integer, Integer>> swaps = new HashMap<>();

    /** Writes into the grid. The likeliest mix is one of the {@code sized} residuals. */
    Planner(Equations equations, SimulationSpec spec, Grid grid, List<String> sized) {
        this.equations = equations;
        this.model = equations.model();
        this.layout = model.layout();
        this.spec = spec;
        this.names = new TuneNames(model);
        this.grid = grid;
        this.sized = sized;
    }

    /** The periods of the model that a tune's period covers; none if it is finer than they are. */
    static List<Period> covered(Period period, Frequency frequency) {
        if (period.frequency().isFinerThan(frequency)) {
            return List.of();
        }
        Period first = period.firstIn(frequency);
        return IntStream.rangeClosed(0, period.lastIn(frequency).since(first))
                .mapToObj(first::plus)
                .toList();
    }

    /** Behavioural variables are held on the path, unless a tune holds them. */
    Plan plan(Databank path) {
        addAddFactors();
        // An exogenous value is set before anything is added to it, and a year's average after its quarters.
        readTunes(tune -> tune instanceof Tune.Fix && !isEndogenous(tune), false);
        readTunes(tune -> tune instanceof Tune.Fix && !isEndogenous(tune), true);
        for (boolean averages : new boolean[] {false, true}) {
            readTunes(tune -> tune instanceof Tune.Shock || isEndogenous(tune), averages);
        }
        track(path);
        faults.throwIfAny();
        Map<Map<Integer, Integer>, List<Block>> ordered = new HashMap<>();
        List<List<Block>> blocks = IntStream.range(0, spec.horizon())
                .mapToObj(spec.start()::plus)
                .map(period ->
                        ordered.computeIfAbsent(swaps.getOrDefault(period, Map.of()), some -> order(some, period)))
                .toList();
        return new Plan(grid, blocks, targets, pinned, List.copyOf(warnings));
    }

    private boolean isEndogenous(Tune tune) {
        return layout.isEndogenous(layout.slot(tune.variable()));
    }

    private void addAddFactors() {
        Grid.requireFrequency(spec.addFactors().series(), spec.start().frequency(), "addFactors");
        for (Series series : spec.addFactors().series()) {
            faults.gather(() -> {
                String name = names.instrument(series.name(), "addFactors");
                for (Period period = spec.start(); !period.isAfter(spec.end()); period = period.plus(1)) {
                    grid.cells()[grid.cell(name, period)] += Double.isNaN(series.at(period)) ? 0 : series.at(period);
                }
            });
        }
    }

    private void readTunes(Predicate<Tune> chosen, boolean averages) {
        Frequency frequency = spec.start().frequency();
        for (int i = 0; i < spec.tunes().size(); i++) {
            Tune tune = spec.tunes().get(i);
            String field = "tunes[" + i + "]";
            if (chosen.test(tune)) {
                tune.values().forEach((period, value) -> {
                    if (averages == (period.frequency() != frequency)) {
                        faults.gather(() -> read(tune, field, period, value));
                    }
                });
            }
        }
    }

    private void read(Tune tune, String field, Period period, double value) {
        List<Period> periods = covered(period, spec.start().frequency());
        if (periods.isEmpty()) {
            throw refusal(
                    field,
                    period + " is finer than the model's periods",
                    "Give " + spec.start().frequency() + " values.");
        }
        List<Period> ahead = periods.stream()
                .filter(one -> !one.isBefore(spec.start()) && !one.isAfter(spec.end()))
                .toList();
        String subject = "The tune on '" + tune.variable() + "'";
        if (ahead.isEmpty()) {
            if (periods.get(0).isAfter(spec.end())) {
                warnings.add(subject + " has values after " + spec.end() + ", which are not used.");
            } else if (!Simulator.rewritesHistory(tune, period, spec.start())) {
                warnings.add(subject + " has values before " + spec.start()
                        + ", which are not used: only a fix of one period's value changes history.");
            }
        } else if (tune instanceof Tune.Shock) {
            String name = names.instrument(tune.variable(), field);
            ahead.forEach(one -> grid.cells()[grid.cell(name, one)] += value);
        } else if (periods.get(periods.size() - 1).isAfter(spec.end())) {
            throw refusal(
                    field,
                    "The average of " + period + " reaches beyond the horizon, which ends in " + spec.end(),
                    "Lengthen the horizon, or tune single periods.");
        } else if (isEndogenous(tune)) {
            aim(tune, field, period, ahead, value);
        } else {
            set(tune.variable(), field, period, value);
        }
    }

    /** For an average, the periods that are still open take one value. */
    private void set(String name, String field, Period period, double value) {
        List<Period> periods = covered(period, spec.start().frequency());
        List<Integer> open = new ArrayList<>();
        double rest = value * periods.size();
        for (Period one : periods) {
            int cell = grid.cell(name, one);
            if (periods.size() > 1 && (one.isBefore(spec.start()) || pinned.contains(cell))) {
                rest -= known(cell, field);
            } else {
                open.add(cell);
            }
        }
        if (open.isEmpty()) {
            throw refusal(field, "Other tunes set '" + name + "' in all of " + period, "Remove one of them.");
        }
        for (int cell : open) {
            pin(cell, rest / open.size(), field);
        }
    }

    private void aim(Tune tune, String field, Period period, List<Period> ahead, double value) {
        String name = tune.variable();
        List<String> instruments = instruments(tune, field);
        Map<Integer, Double> weights = new TreeMap<>();
        List<Period> periods = covered(period, spec.start().frequency());
        for (Period one : periods) {
            weights.put(grid.cell(name, one), 1.0 / periods.size());
            if (tune.transform() != null) {
                weights.put(grid.cell(name, one.plus(-one.frequency().periodsPerYear())), -1.0 / periods.size());
                warnings.add("The yoy tune on '" + name
                        + "' is its change from a year earlier in its own units, not in percent.");
            }
        }
        if (weights.size() == 1 && instruments.size() == 1) {
            swap(name, instruments.get(0), period, value, field);
            return;
        }
        if (!spec.dynamic()) {
            throw refusal(
                    field,
                    "A static simulation can only fix one period's value through one instrument",
                    "Name one in 'shocks', or simulate dynamically.");
        }
        weights.keySet().stream().filter(cell -> cell < grid.row(spec.start())).forEach(cell -> known(cell, field));
        targets.add(new Target(
                field,
                "'" + name + "' in " + period,
                weights,
                value,
                tune instanceof Tune.Soft soft ? soft.std() : 0,
                ahead.stream()
                        .flatMap(one -> instruments.stream().map(shock -> grid.cell(shock, one)))
                        .toList()));
    }

    /** None stands for the likeliest mix of all residuals. */
    private List<String> instruments(Tune tune, String field) {
        if (!(tune instanceof Tune.Fix fix)) {
            if (sized.isEmpty()) {
                throw refusal(
                        field,
                        "A soft tune is weighed against the residuals, and they have no sizes",
                        "Estimate the model, give sizes in a shocks block, or use a fix tune.");
            }
            return List.of();
        }
        if (!fix.shocks().isEmpty()) {
            return fix.shocks().stream()
                    .map(shock -> names.instrument(shock, field))
                    .distinct()
                    .toList();
        }
        String paired = model.model().pairedShocks().get(fix.variable());
        if (paired != null) {
            return List.of(paired);
        }
        Relation own = model.relationOf(fix.variable()).orElseThrow();
        return own.behavioural() ? List.of(own.addFactor()) : instrumentsOfIdentity(own);
    }

    /** The identity gives way only if no residual can move its variable. */
    private List<String> instrumentsOfIdentity(Relation identity) {
        if (model.influences(identity.variable(), true).stream().anyMatch(sized::contains)) {
            return List.of();
        }
        List<String> movers = model.residuals().stream()
                .filter(model.influences(identity.variable(), false)::contains)
                .toList();
        if (movers.size() > 1) {
            warnings.add(
                    "'" + identity.variable() + "' is fixed through " + Names.list(movers)
                            + ", which have no sizes and so count alike in their own units. To choose, name an instrument in 'shocks'.");
        }
        return movers.isEmpty() ? List.of(identity.addFactor()) : movers;
    }

    private void swap(String variable, String instrument, Period period, double value, String field) {
        if (layout.longestLead() > 0
                && equations.all().stream()
                        .flatMap(equation -> equation.inputs().stream())
                        .anyMatch(input -> input.value().shift() > 0
                                && input.value().name().equals(instrument))) {
            throw refusal(
                    field,
                    "'" + instrument + "' has a lead, so it cannot be solved for period by period",
                    "Use another instrument.");
        }
        pin(grid.cell(variable, period), value, field);
        claim(grid.cell(instrument, period), field);
        swaps.computeIfAbsent(period, key -> new TreeMap<>()).put(layout.slot(variable), layout.slot(instrument));
    }

    private void track(Databank path) {
        for (Relation relation : model.relations()) {
            path.find(relation.variable())
                    .filter(series -> relation.behavioural())
                    .ifPresent(series -> {
                        for (Period period = spec.start(); !period.isAfter(spec.end()); period = period.plus(1)) {
                            if (Double.isFinite(series.at(period))
                                    && !claims.containsKey(grid.cell(relation.variable(), period))
                                    && !claims.containsKey(grid.cell(relation.addFactor(), period))) {
                                swap(relation.variable(), relation.addFactor(), period, series.at(period), "path");
                            }
                        }
                    });
        }
    }

    private List<Block> order(Map<Integer, Integer> some, Period period) {
        return Ordering.of(equations, some).orElseThrow(() -> {
            // The first exchange that spoils the matching is the one to name.
            Map<Integer, Integer> sofar = new TreeMap<>();
            for (Map.Entry<Integer, Integer> swap : some.entrySet()) {
                sofar.put(swap.getKey(), swap.getValue());
                if (Ordering.of(equations, sofar).isEmpty()) {
                    String variable = layout.name(swap.getKey());
                    return refusal(
                            claims.getOrDefault(grid.cell(variable, period), "tunes"),
                            "In " + period + ", '" + layout.name(swap.getValue()) + "' cannot move '" + variable
                                    + "' within the period"
                                    + (sofar.size() > 1 ? " while the other fixed values hold" : "")
                                    + ", so "
                                    + model.relationOf(variable).orElseThrow().label() + " is left with no unknown",
                            "Use an instrument that reaches the variable with no lag.");
                }
            }
            return new IllegalStateException("The model's own equations have no matching");
        });
    }

    private double known(int cell, String field) {
        if (Double.isNaN(grid.cells()[cell])) {
            throw refusal(
                    field, "The tune needs " + describe(cell) + ", which the data lack", "Add the value to the data.");
        }
        return grid.cells()[cell];
    }

    private void pin(int cell, double value, String field) {
        claim(cell, field);
        pinned.add(cell);
        grid.cells()[cell] = value;
    }

    private void claim(int cell, String field) {
        String earlier = claims.putIfAbsent(cell, field);
        if (earlier != null) {
            throw refusal(
                    field,
                    describe(cell) + " is already taken by " + earlier,
                    "Fix a value once, and give each fixed value an instrument of its own.");
        }
    }

    private String describe(int cell) {
        return "'" + layout.name(cell % layout.width()) + "' in " + grid.periodOf(cell);
    }

    private static InvalidInputException refusal(String field, String cause, String remedy) {
        return new InvalidInputException(Fault.inField(field, cause, remedy));
    }
}
