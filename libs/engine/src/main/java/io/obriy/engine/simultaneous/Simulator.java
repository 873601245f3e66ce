package io.obriy.engine.simultaneous;

import io.obriy.engine.model.ParameterValues;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import io.obriy.series.tune.Tune;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/** Simulates a model from its data. Every method refuses with an {@link InvalidInputException} what it cannot solve. */
public final class Simulator {

    private static final double OFF_PATH = 1e-6;

    private final SimultaneousModel model;
    private final SimulationSpec spec;
    private final ParameterValues values;
    private final Equations equations;
    private final Grid history;
    private final Set<Integer> derived;
    private final Databank residuals;
    private final Spread spread;
    private final List<String> warnings = new ArrayList<>();

    public Simulator(SimultaneousModel model, SimulationSpec spec) {
        this.model = model;
        this.spec = spec;
        values = model.model().values(spec.parameters());
        var faults = new Faults();
        faults.addAll(model.checkTunes(spec.tunes()));
        model.model()
                .missingParameters(values)
                .forEach(parameter -> faults.add(parameter
                        .position()
                        .fault(
                                "Parameter '" + parameter.name() + "' has no value",
                                "Estimate the model and use that parameter set, or give the value.")));
        faults.throwIfAny();
        equations = new Equations(model, values.parameters());
        Period first = Grid.spanOf(model, spec.data())
                .map(Grid.Span::first)
                .filter(period -> period.frequency() == spec.start().frequency() && period.isBefore(spec.start()))
                .orElse(spec.start());
        history = Grid.of(model, spec.data(), first, spec.end());
        rewriteHistory();
        if (spec.dynamic()) {
            int width = model.layout().width();
            for (int row = history.row(spec.start()); row < history.cells().length; row += width) {
                Arrays.fill(history.cells(), row, row + model.layout().variables(), Double.NaN);
            }
        }
        derived = History.complete(
                equations, history, spec.dynamic() ? spec.start().plus(-1) : spec.end());
        residuals = History.residuals(equations, history, spec.start().plus(-1));
        spread = new Spread(values, residuals);
        warnOfEndedResiduals();
    }

    static boolean rewritesHistory(Tune tune, Period period, Period start) {
        return tune instanceof Tune.Fix
                && tune.transform() == null
                && period.frequency() == start.frequency()
                && period.isBefore(start);
    }

    private void rewriteHistory() {
        for (Tune tune : spec.tunes()) {
            tune.values().forEach((period, value) -> {
                if (rewritesHistory(tune, period, spec.start()) && history.row(period) >= 0) {
                    history.cells()[history.cell(tune.variable(), period)] = value;
                    warnings.add("A tune replaces the data of '" + tune.variable() + "' before " + spec.start()
                            + "; the other data stay as they are.");
                }
            });
        }
    }

    private void warnOfEndedResiduals() {
        for (String name : model.residuals()) {
            spec.data()
                    .find(name)
                    .filter(series -> model.declared().contains(name) && series.hasValues())
                    .map(Series::trimmed)
                    .filter(series -> series.end().isBefore(spec.end()) && series.at(series.end()) != 0)
                    .ifPresent(series -> warnings.add(
                            "'" + name + "' is a residual, so it is zero after its data end in " + series.end()
                                    + ". Declare it as 'varexo " + name + " (data);' if it must have data."));
        }
    }

    public Simulation run() {
        return tracking(Databank.EMPTY);
    }

    /** The simulation whose add-factors put each behavioural variable on a path, wherever that has a value. */
    public Simulation tracking(Databank path) {
        List<Series> tracked = model.variables().stream()
                .flatMap(name -> path.find(name).stream())
                .toList();
        Grid.requireFrequency(tracked, spec.start().frequency(), "path");
        Recursion recursion = prepare(path);
        Set<String> notes = new LinkedHashSet<>(warnings);
        notes.addAll(recursion.plan().warnings());
        noteDerived(recursion.requireValues(), recursion.plan().grid(), notes);
        Grid solved = recursion.plan().grid().copy();
        double error = solve(recursion, solved);
        Databank variables = joined(model.variables(), solved);
        noteOffPath(tracked, variables, notes);
        List<Series> addFactors = new ArrayList<>();
        model.residuals().forEach(name -> addFactors.add(solved.series(name, spec.start(), spec.end())));
        for (Relation relation : model.relations()) {
            Series added = solved.series(relation.addFactor(), spec.start(), spec.end());
            if (!model.residuals().contains(added.name())
                    && Arrays.stream(added.values()).anyMatch(value -> value != 0)) {
                addFactors.add(added);
                notes.add("An identity is broken by the add-factor '" + added.name() + "': " + relation.label()
                        + ". To keep it, fix the variable through an instrument in 'shocks'.");
            }
        }
        return new Simulation(
                variables, joined(model.exogenous(), solved), Databank.of(addFactors), error, List.copyOf(notes));
    }

    /** The residual of each behavioural equation before the start, where the data give one. */
    public Databank residuals() {
        return residuals;
    }

    /** The standard deviations of the residuals: those that are given or, if none is, those of history. */
    public Map<String, Double> sizes() {
        return spread.sizes();
    }

    /**
     * The effects of adding to an exogenous variable or an add-factor at the start, while the tunes hold.
     *
     * @param sustained whether the change lasts over the horizon, rather than for one period
     */
    public Multipliers multipliers(String instrument, double size, boolean sustained) {
        if (size == 0 || !Double.isFinite(size)) {
            throw new InvalidInputException(Fault.inField(
                    "size", "A multiplier needs a change, and this one is " + size, "Give a number other than zero."));
        }
        String name = new TuneNames(model).instrument(instrument, "instrument");
        Recursion recursion = prepare(Databank.EMPTY);
        recursion.requireValues();
        Grid base = recursion.plan().grid().copy();
        Grid moved = base.copy();
        int slot = model.layout().slot(name);
        for (int t = 0; t < (sustained ? spec.horizon() : 1); t++) {
            if (recursion.plan().blocks().get(t).stream()
                    .flatMapToInt(block -> Arrays.stream(block.unknowns()))
                    .anyMatch(unknown -> unknown == slot)) {
                throw new InvalidInputException(Fault.inField(
                        "instrument",
                        "A fix tune solves for '" + name + "' in "
                                + spec.start().plus(t) + ", so it cannot be changed",
                        "Remove the tune."));
            }
            moved.cells()[moved.cell(name, spec.start().plus(t))] += size;
        }
        solve(recursion, base);
        solve(recursion, moved);
        Arrays.setAll(moved.cells(), cell -> (moved.cells()[cell] - base.cells()[cell]) / size);
        List<Series> interim = model.variables().stream()
                .map(variable -> moved.series(variable, spec.start(), spec.end()))
                .toList();
        return new Multipliers(
                Databank.of(interim),
                Databank.of(interim.stream().map(Simulator::cumulated).toList()));
    }

    private static Series cumulated(Series series) {
        double[] sums = series.values();
        for (int t = 1; t < sums.length; t++) {
            sums[t] += sums[t - 1];
        }
        return Series.of(series.name(), series.start(), sums);
    }

    /**
     * Simulates with random residuals on top of the add-factors. The tunes hold in each draw.
     *
     * @param progress hears the share that is done; whatever it throws ends the run
     */
    public Draws draws(DrawSpec drawing, DoubleConsumer progress) {
        if (!spec.dynamic()) {
            throw new InvalidInputException(Fault.of("A static simulation has no bands", "Simulate dynamically."));
        }
        Recursion recursion = prepare(Databank.EMPTY);
        recursion.requireValues();
        return new Sampler(model, spec, recursion, spread).draw(drawing, residuals, progress);
    }

    private Recursion prepare(Databank path) {
        Plan plan = new Planner(equations, spec, history.tail(spec.start()), spread.names()).plan(path);
        return new Recursion(model.layout(), spec, plan, values.initialValues());
    }

    /** Solves in place, and returns the largest relative gap of any equation. */
    private double solve(Recursion recursion, Grid grid) {
        double[] cells = grid.cells();
        if (spec.dynamic()) {
            new Steering(recursion, spread)
                    .solve(
                            cells,
                            recursion.plan().targets().stream()
                                    .mapToDouble(Target::value)
                                    .toArray());
        }
        double[] lags = spec.dynamic() ? cells : cells.clone();
        int width = model.layout().width();
        double error = 0;
        for (int t = 0; t < spec.horizon(); t++) {
            int row = grid.row(spec.start().plus(t));
            double[] given = Arrays.copyOfRange(lags, row, row + width);
            if (!spec.dynamic()) {
                recursion.solve(lags, t);
                System.arraycopy(lags, row, cells, row, width);
            }
            for (CompiledEquation equation : equations.all()) {
                error = Math.max(error, equation.relativeGap(lags, row));
            }
            System.arraycopy(given, 0, lags, row, width);
        }
        return error;
    }

    private Databank joined(List<String> names, Grid solved) {
        Grid whole = history.copy();
        System.arraycopy(
                solved.cells(),
                solved.row(spec.start()),
                whole.cells(),
                whole.row(spec.start()),
                spec.horizon() * model.layout().width());
        return whole.databank(names, spec.end());
    }

    private void noteDerived(BitSet read, Grid grid, Set<String> notes) {
        int dropped = history.cells().length - grid.cells().length;
        List<String> names = read.stream()
                .filter(cell -> derived.contains(cell + dropped))
                .mapToObj(cell -> model.layout().name(cell % model.layout().width()))
                .filter(name -> spec.data().find(name).isPresent())
                .distinct()
                .toList();
        if (!names.isEmpty()) {
            notes.add("These series lack starting values, which are taken from the identities: " + Names.list(names)
                    + ".");
        }
    }

    private void noteOffPath(List<Series> tracked, Databank variables, Set<String> notes) {
        List<String> off = new ArrayList<>();
        for (Series wanted : tracked) {
            Series found = variables.get(wanted.name());
            double size = Arrays.stream(found.between(spec.start(), null).values())
                    .map(Math::abs)
                    .max()
                    .orElse(0);
            Stream.iterate(spec.start(), period -> period.plus(1))
                    .limit(spec.horizon())
                    .filter(period -> Math.abs(found.at(period) - wanted.at(period)) > OFF_PATH * size)
                    .findFirst()
                    .ifPresent(period -> off.add(wanted.name() + " (first in " + period + ")"));
        }
        if (!off.isEmpty()) {
            notes.add("These variables leave the given path, which does not satisfy the identities or the tunes: "
                    + Names.list(off) + ".");
        }
    }
}
