package io.obriy.forecast.model;

import io.obriy.engine.language.source.Sources;
import io.obriy.engine.model.Calibration;
import io.obriy.engine.model.Declaration;
import io.obriy.engine.model.Model;
import io.obriy.engine.model.ParameterValues;
import io.obriy.engine.simultaneous.Relation;
import io.obriy.engine.simultaneous.SimultaneousModel;
import io.obriy.series.Databank;
import io.obriy.series.Metadata;
import io.obriy.series.Series;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A simultaneous model: one with no leads and no observed variables, which is simulated from history. */
public final class SimulatedModel extends LoadedModel {

    /** Its {@code blocks} list the variables in the order in which they are solved. */
    @Schema(name = "SimultaneousView")
    record View(List<Exogenous> exogenous, List<List<String>> blocks, List<EquationView> equations) {}

    record Exogenous(String name, String description) {}

    /** Its {@code coefficients} are those that least squares estimates. */
    record EquationView(
            String name, String variable, boolean behavioural, String addFactor, List<String> coefficients) {}

    private final SimultaneousModel equations;
    private final StructuralModel linearised;

    SimulatedModel(Sources sources, ModelSettings settings, ChosenSet defaultSet, Model structure) {
        super(sources, settings, defaultSet);
        equations = SimultaneousModel.of(structure);
        linearised = new StructuralModel(sources, settings, defaultSet, structure);
    }

    public SimultaneousModel equations() {
        return equations;
    }

    /** The same file, as it is solved around a steady state, if it has one. */
    public StructuralModel linearised() {
        return linearised;
    }

    @Override
    public ModelFamily family() {
        return ModelFamily.SIMULTANEOUS;
    }

    @Override
    public List<String> observables() {
        return Stream.concat(equations.variables().stream(), exogenous().stream())
                .toList();
    }

    @Override
    public List<String> exogenous() {
        return equations.exogenous();
    }

    @Override
    public List<String> series() {
        return Stream.concat(observables().stream(), equations.residuals().stream())
                .toList();
    }

    @Override
    public List<String> tunable() {
        return Stream.concat(series().stream(), equations.relations().stream().map(Relation::addFactor))
                .distinct()
                .toList();
    }

    @Override
    public boolean hasOwnShock(String series) {
        return equations.relations().stream()
                .noneMatch(relation -> relation.variable().equals(series) && !relation.behavioural());
    }

    @Override
    public BacktestSettings backtest() {
        BacktestSettings given = settings().backtestOrNone();
        return new BacktestSettings(
                given.variables().isEmpty() ? equations.variables() : given.variables(),
                foreign(),
                given.trends(),
                given.lags());
    }

    @Override
    public List<String> foreign() {
        return super.foreign().isEmpty() ? exogenous() : super.foreign();
    }

    @Override
    public Databank outcomes(Databank data, Map<String, Double> overrides) {
        Databank given = Databank.of(observedIn(data));
        Databank completed = missing(overrides).isEmpty() ? equations.completed(given, overrides) : given;
        return Databank.of(
                observedIn(completed).stream().filter(Series::hasValues).toList());
    }

    /** Those that have a value: coefficients may be waiting for their estimates. */
    @Override
    public Map<String, Double> inForce(Map<String, Double> overrides) {
        ParameterValues values = knownValues(overrides);
        Map<String, Double> all = new LinkedHashMap<>(values.parameters());
        values.shockSizes().forEach((shock, size) -> {
            if (size > 0) {
                all.putIfAbsent(Calibration.SHOCK_SIZE_PREFIX + shock, size);
            }
        });
        return all;
    }

    /** Refuses values that are impossible, or that leave a parameter without one. */
    public void requireComplete(Map<String, Double> overrides) {
        Faults faults = new Faults();
        faults.gather(() -> knownValues(overrides));
        faults.gather(MissingValues.of(equations.model(), overrides.keySet())::refuseIfAny);
        faults.throwIfAny();
    }

    /** The series with the long name that the file gives it. */
    public Series described(Series series) {
        String description = describe(series.name());
        return description.equals(series.name()) ? series : series.with(Metadata.describing(description));
    }

    @Override
    public Map<String, String> descriptions() {
        Map<String, String> described = new LinkedHashMap<>();
        Stream.concat(equations.variables().stream(), exogenous().stream())
                .forEach(name -> described.put(name, describe(name)));
        return described;
    }

    private String describe(String name) {
        return Stream.concat(equations.model().variables().stream(), equations.model().shocks().stream())
                .filter(declared -> declared.name().equals(name))
                .map(Declaration::longName)
                .findFirst()
                .orElse(name);
    }

    private ParameterValues knownValues(Map<String, Double> overrides) {
        return MissingValues.of(equations.model(), overrides.keySet())
                .computable()
                .values(overrides);
    }

    @Override
    Set<String> settable() {
        Set<String> known = new HashSet<>(linearised.settable());
        equations.residuals().forEach(residual -> known.add(Calibration.SHOCK_SIZE_PREFIX + residual));
        return known;
    }

    @Override
    List<String> missing(Map<String, Double> overrides) {
        return MissingValues.of(equations.model(), overrides.keySet()).names();
    }

    @Override
    void checkValues(Map<String, Double> overrides) {
        knownValues(overrides);
    }

    @Override
    void check() {
        knownValues(Map.of());
        List<Judgment> standing = Stream.concat(settings().judgments().stream(), settings().announcements().stream())
                .toList();
        Faults faults = new Faults();
        equations
                .checkTunes(standing.stream().map(Judgment::tune).toList())
                .forEach(fault -> faults.add(Judgment.blame(fault, 0, standing)));
        faults.throwIfAny();
    }

    @Override
    ModelView view(ModelVersion stored, ChosenSet wanted, List<String> uploadWarnings) {
        List<String> warnings = new ArrayList<>(uploadWarnings);
        Stream.concat(equations.model().warnings().stream(), equations.warnings().stream())
                .distinct()
                .forEach(warnings::add);
        ChosenSet set = ModelView.fitting(wanted, ModelView.misfits(() -> knownValues(wanted.values())), warnings);
        ParameterValues values = knownValues(set.values());
        List<String> missing = missing(set.values());
        if (!missing.isEmpty()) {
            warnings.add("The model cannot be simulated until these parameters are given or estimated: "
                    + Names.list(missing) + ".");
        }
        // Only a model that shocks alone drive is expected to have a steady state.
        ModelView.SteadyState steady = missing.isEmpty()
                ? ModelView.steadyState(linearised, set, values, exogenous().isEmpty() ? warnings : new ArrayList<>())
                : ModelView.SteadyState.UNKNOWN;
        return ModelView.ofFile(stored, this, linearised.structure(), set, values, steady, warnings, structureView());
    }

    private View structureView() {
        return new View(
                exogenous().stream()
                        .map(name -> new Exogenous(name, describe(name)))
                        .toList(),
                equations.blocks(),
                equations.relations().stream()
                        .map(one -> new EquationView(
                                one.equation().name(),
                                one.variable(),
                                one.behavioural(),
                                one.addFactor(),
                                one.coefficients()))
                        .toList());
    }
}
