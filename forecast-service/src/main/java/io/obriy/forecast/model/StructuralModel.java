package io.obriy.forecast.model;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.obriy.engine.condition.Observable;
import io.obriy.engine.condition.ProjectionSpec;
import io.obriy.engine.condition.TuneCheck;
import io.obriy.engine.language.source.Sources;
import io.obriy.engine.model.Calibration;
import io.obriy.engine.model.Identities;
import io.obriy.engine.model.Model;
import io.obriy.engine.model.ParameterValues;
import io.obriy.engine.solve.Solution;
import io.obriy.engine.solve.Solver;
import io.obriy.series.Databank;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.tune.Tune;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A rational-expectations model, read and compiled, with its recent solutions. */
public final class StructuralModel extends LoadedModel {

    /** In cells of the transition matrix: some hundred solutions of a policy model. */
    private static final long SOLUTION_CACHE_WEIGHT = 1_000_000;

    private static final int LONGEST_ANNOUNCEMENT = 400;

    private final Model structure;
    private final LoadingCache<Map<String, Double>, Solution> solutions;

    StructuralModel(Sources sources, ModelSettings settings, ChosenSet defaultSet, Model structure) {
        super(sources, settings, defaultSet);
        this.structure = structure;
        Solver solver = Solver.of(structure);
        this.solutions = Caffeine.newBuilder()
                .maximumWeight(SOLUTION_CACHE_WEIGHT)
                .<Map<String, Double>, Solution>weigher((parameters, solution) -> (int) Math.min(
                        SOLUTION_CACHE_WEIGHT / 2, 1000L + solution.transition().getNumElements()))
                .build(overrides -> {
                    MissingValues missing = MissingValues.of(structure, overrides.keySet());
                    var faults = new Faults();
                    faults.gather(missing::refuseIfAny);
                    if (!faults.isEmpty()) {
                        faults.gather(() -> missing.computable().values(overrides));
                    }
                    faults.throwIfAny();
                    return solver.solve(overrides);
                });
    }

    @Override
    public ModelFamily family() {
        return ModelFamily.STRUCTURAL;
    }

    @Override
    public List<String> observables() {
        return structure.observables();
    }

    @Override
    public List<String> series() {
        return Stream.concat(structure.variableNames().stream(), structure.shockNames().stream())
                .toList();
    }

    @Override
    public Databank outcomes(Databank data, Map<String, Double> overrides) {
        return Identities.complete(structure, knownValues(overrides).parameters(), data);
    }

    @Override
    public boolean hasOwnShock(String series) {
        return structure.pairedShocks().containsKey(series)
                || structure.shockNames().contains(series);
    }

    @Override
    public Map<String, Double> inForce(Map<String, Double> overrides) {
        ParameterValues values = structure.values(overrides);
        Map<String, Double> all = new LinkedHashMap<>(values.parameters());
        values.shockSizes().forEach((shock, size) -> all.putIfAbsent(Calibration.SHOCK_SIZE_PREFIX + shock, size));
        values.measurementErrors()
                .forEach((observable, size) -> all.putIfAbsent(Calibration.SHOCK_SIZE_PREFIX + observable, size));
        return all;
    }

    @Override
    Set<String> settable() {
        Set<String> known = new HashSet<>(structure.parameterNames());
        known.addAll(structure.variableNames());
        structure.shockNames().forEach(shock -> known.add(Calibration.SHOCK_SIZE_PREFIX + shock));
        return known;
    }

    @Override
    void checkValues(Map<String, Double> overrides) {
        check(overrides);
    }

    @Override
    public Map<String, String> descriptions() {
        Map<String, String> described = new LinkedHashMap<>();
        structure.variables().forEach(one -> described.put(one.name(), one.longName()));
        return described;
    }

    @Override
    ModelView view(ModelVersion stored, ChosenSet set, List<String> uploadWarnings) {
        return ModelView.of(stored, this, set, uploadWarnings);
    }

    @Override
    List<String> missing(Map<String, Double> overrides) {
        return MissingValues.of(structure, overrides.keySet()).names();
    }

    /** The values that can be computed from the file and the overrides, even if others are missing. */
    ParameterValues knownValues(Map<String, Double> overrides) {
        return MissingValues.of(structure, overrides.keySet()).computable().values(overrides);
    }

    /** The faults of a set's own names and values, as when it was made for another version of the model. */
    List<Fault> misfits(ChosenSet set) {
        return ModelView.misfits(() -> knownValues(set.values()));
    }

    /** Refuses values that are impossible, or that complete the model and give it no unique solution. */
    private Optional<Solution> check(Map<String, Double> overrides) {
        knownValues(overrides);
        return missing(overrides).isEmpty() ? Optional.of(solve(overrides)) : Optional.empty();
    }

    public Model structure() {
        return structure;
    }

    /** The solution under some overrides of the file's parameters. */
    public Solution solve(Map<String, Double> parameters) {
        return solutions.get(new TreeMap<>(parameters));
    }

    public ProjectionSpec spec(Period from, Period start, int horizon, Databank data, List<Tune> tunes) {
        List<Observable> observables = structure.observables().stream()
                .map(variable -> new Observable(variable, 0))
                .toList();
        return new ProjectionSpec(from, start, horizon, data, observables, structure.pairedShocks(), tunes);
    }

    /** Where history may be taken to begin when there are no data to say: the model's choice, or before every tune. */
    public Period presumedFrom(Period start, List<Tune> tunes) {
        Frequency frequency = start.frequency();
        Period usual = settings().from();
        Stream<Period> candidates = usual != null && usual.frequency() == frequency && usual.isBefore(start)
                ? Stream.of(usual)
                : tunes.stream()
                        .flatMap(tune -> tune.values().keySet().stream())
                        .map(period -> period.firstIn(frequency).plus(-frequency.periodsPerYear()));
        return candidates
                .filter(period -> period.isBefore(start) && start.since(period) <= LONGEST_HISTORY)
                .min(Comparator.naturalOrder())
                .orElse(start.plus(-1));
    }

    /**
     * Refuses a model that has no unique solution, or whose standing judgments do not fit it. One that awaits values
     * passes, as does one that its default set no longer fits: a fitting set could not be stored before it.
     */
    @Override
    void check() {
        if (misfits(defaultSet()).isEmpty()) {
            check(defaultSet().values()).ifPresent(solution -> {
                checkJudgments(solution);
                settings().announcements().forEach(announcement -> checkAnnouncement(solution, announcement));
            });
        }
    }

    private void checkAnnouncement(Solution solution, Judgment announcement) {
        Frequency frequency = Objects.requireNonNull(settings().frequency());
        Set<Period> periods = announcement.tune().values().keySet();
        if (periods.isEmpty()) {
            return;
        }
        Period start = Collections.min(
                periods.stream().map(period -> period.firstIn(frequency)).toList());
        Period end = Collections.max(
                periods.stream().map(period -> period.lastIn(frequency)).toList());
        List<Tune> tunes = List.of(announcement.tune());
        int horizon = Math.min(end.since(start) + 1, LONGEST_ANNOUNCEMENT);
        checkStanding(
                solution,
                spec(presumedFrom(start, tunes), start, horizon, Databank.EMPTY, tunes),
                List.of(announcement));
    }

    private void checkJudgments(Solution solution) {
        Frequency frequency = settings().frequency();
        if (frequency == null || settings().judgments().isEmpty()) {
            return;
        }
        List<Tune> tunes = settings().judgments().stream().map(Judgment::tune).toList();
        Period start = tunes.stream()
                .flatMap(tune -> tune.values().keySet().stream())
                .map(period -> period.lastIn(frequency).plus(1))
                .max(Comparator.naturalOrder())
                .orElseThrow();
        checkStanding(
                solution,
                spec(presumedFrom(start, tunes), start, 0, Databank.EMPTY, tunes),
                settings().judgments());
    }

    private static void checkStanding(Solution solution, ProjectionSpec spec, List<Judgment> standing) {
        try {
            TuneCheck.check(solution, spec);
        } catch (InvalidInputException misfit) {
            throw new InvalidInputException(misfit.faults().stream()
                    .map(fault -> Judgment.blame(fault, 0, standing))
                    .map(fault -> new Fault(
                            fault.field(),
                            fault.line(),
                            fault.column(),
                            fault.cause(),
                            fault.remedy() + " Standing judgments are changed in the model's settings."))
                    .toList());
        }
    }

    @Override
    public boolean isInLogs(String series) {
        return structure().logVariables().contains(series);
    }
}
