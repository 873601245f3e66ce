package io.obriy.forecast.model;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.obriy.engine.condition.Observable;
import io.obriy.engine.condition.ProjectionSpec;
import io.obriy.engine.condition.TuneCheck;
import io.obriy.engine.language.ModelReader;
import io.obriy.engine.language.source.Sources;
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
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A model's files, read and compiled, with its settings and its recent solutions. Threads may share it. */
public final class LoadedModel {

    public static final int LONGEST_HISTORY = 5000;
    /** In cells of the transition matrix: some hundred solutions of a policy model. */
    private static final long SOLUTION_CACHE_WEIGHT = 1_000_000;

    private final Sources sources;
    private final Model structure;
    private final ModelSettings settings;
    private final ChosenSet defaultSet;
    private final LoadingCache<Map<String, Double>, Solution> solutions;

    LoadedModel(Sources sources, ModelSettings settings, ChosenSet defaultSet) {
        this.sources = sources;
        this.defaultSet = defaultSet;
        this.structure = ModelReader.read(sources);
        this.settings = settings;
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

    Sources sources() {
        return sources;
    }

    ChosenSet defaultSet() {
        return defaultSet;
    }

    /** The parameters that are needed, and have no value in the file or the overrides. */
    List<String> missing(Map<String, Double> overrides) {
        return MissingValues.of(structure, overrides.keySet()).names();
    }

    /** The values that can be computed from the file and the overrides, even if others are missing. */
    ParameterValues knownValues(Map<String, Double> overrides) {
        return MissingValues.of(structure, overrides.keySet()).computable().values(overrides);
    }

    /** The faults of a set's own names and values, as when it was made for another version of the model. */
    List<Fault> misfits(ChosenSet set) {
        try {
            knownValues(set.values());
            return List.of();
        } catch (InvalidInputException invalid) {
            return invalid.faults().stream()
                    .filter(fault -> fault.field() != null)
                    .toList();
        }
    }

    /** Refuses values that are impossible, or that complete the model and give it no unique solution. */
    Optional<Solution> check(Map<String, Double> overrides) {
        knownValues(overrides);
        return missing(overrides).isEmpty() ? Optional.of(solve(overrides)) : Optional.empty();
    }

    public Model structure() {
        return structure;
    }

    public ModelSettings settings() {
        return settings;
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
        Period usual = settings.from();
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
    void check() {
        if (misfits(defaultSet).isEmpty()) {
            check(defaultSet.values()).ifPresent(this::checkJudgments);
        }
    }

    private void checkJudgments(Solution solution) {
        Frequency frequency = settings.frequency();
        if (frequency == null || settings.judgments().isEmpty()) {
            return;
        }
        List<Tune> tunes = settings.judgments().stream().map(Judgment::tune).toList();
        Period start = tunes.stream()
                .flatMap(tune -> tune.values().keySet().stream())
                .map(period -> period.lastIn(frequency).plus(1))
                .max(Comparator.naturalOrder())
                .orElseThrow();
        try {
            TuneCheck.check(solution, spec(presumedFrom(start, tunes), start, 0, Databank.EMPTY, tunes));
        } catch (InvalidInputException misfit) {
            throw new InvalidInputException(misfit.faults().stream()
                    .map(fault -> Judgment.blame(fault, 0, settings.judgments()))
                    .map(fault -> new Fault(
                            fault.field(),
                            fault.line(),
                            fault.column(),
                            fault.cause(),
                            fault.remedy() + " Standing judgments are changed in the model's settings."))
                    .toList());
        }
    }
}
