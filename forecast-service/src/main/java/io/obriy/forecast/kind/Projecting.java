package io.obriy.forecast.kind;

import io.obriy.engine.change.Forecast;
import io.obriy.engine.condition.Histories;
import io.obriy.engine.condition.Projection;
import io.obriy.engine.condition.ProjectionResult;
import io.obriy.engine.condition.ProjectionSpec;
import io.obriy.engine.condition.TunedShock;
import io.obriy.engine.model.Model;
import io.obriy.engine.solve.Solution;
import io.obriy.series.Databank;
import io.obriy.series.Metadata;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Does the work of a resolved filter or forecast. */
final class Projecting {

    /** The {@code result} of both kinds. */
    record Result(@Nullable Double logLikelihood, List<TunedShock> tunedShocks) {}

    /** Room for several histories of a policy model, for the whole process. */
    static final Histories HISTORIES = new Histories(96L << 20);

    private final ProjectionRequest request;
    private final Execution execution;
    private final ChosenModel chosen;
    private final TuneList tunes;
    private final Map<String, String> longNames = new HashMap<>();

    Projecting(ProjectionRequest request, Execution execution) {
        this.request = request;
        this.execution = execution;
        this.chosen = ChosenModel.of(execution.models(), request);
        this.tunes = new TuneList(
                request.tunes,
                execution.inputs().assumptions(),
                execution.inputs().judgments());
        Model model = chosen.loaded().structure();
        Stream.concat(model.variables().stream(), model.shocks().stream())
                .forEach(declared -> longNames.put(declared.name(), declared.longName()));
    }

    ChosenModel chosen() {
        return chosen;
    }

    ProjectionSpec spec() {
        return request.spec(chosen.loaded(), execution.inputs(), execution.data());
    }

    Replay replay() {
        return new Replay(chosen.loaded(), chosen.overrides(), chosen.solution(), spec());
    }

    Outcome outcome() {
        return outcome((projection, exact) -> exact);
    }

    /** With other paths, made from the projection and its exact distributions. */
    Outcome outcome(BiFunction<ProjectionResult, Paths, Paths> paths) {
        Replay replay = replay();
        ProjectionResult projection = checked(() -> Projection.of(replay.solution(), replay.spec(), HISTORIES));
        execution.progress().reached(0.5);
        var needed = NeededShocks.of(replay, tunes, projection);
        double logLikelihood = projection.logLikelihood();
        return new Outcome(
                new Result(Double.isFinite(logLikelihood) ? logLikelihood : null, needed.shocks()),
                paths.apply(projection, paths(projection)),
                Stream.concat(projection.warnings().stream(), needed.warnings().stream())
                        .toList());
    }

    /** Under drawn parameters, which do not come again, so that their history is not worth keeping. */
    ProjectionResult project(Solution solution, ProjectionSpec spec) {
        return checked(() -> Projection.of(solution, spec));
    }

    private ProjectionResult checked(Supplier<ProjectionResult> work) {
        try {
            ProjectionResult projection = work.get();
            checkFinite(projection.series());
            return projection;
        } catch (InvalidInputException unmet) {
            throw new InvalidInputException(tunes.blame(unmet));
        }
    }

    private Paths paths(ProjectionResult projection) {
        Model model = chosen.loaded().structure();
        List<String> outputs = request.outputsAmong(chosen.loaded().series());
        Databank described = Databank.of(
                projection.series().series().stream().map(this::described).toList());
        List<String> inLogs =
                outputs.stream().filter(model.logVariables()::contains).toList();
        List<String> inLevels =
                outputs.stream().filter(name -> !inLogs.contains(name)).toList();
        return new Paths(
                described.select(outputs),
                projection.std().select(inLevels),
                projection.std().select(inLogs));
    }

    private static void checkFinite(Databank path) {
        for (Series series : path.series()) {
            for (double value : series.values()) {
                if (!Double.isFinite(value)) {
                    throw new InvalidInputException(
                            Fault.of("The results overflow", "Look for data or tunes that are far too large."));
                }
            }
        }
    }

    /** With the long name that the model gives it. */
    Series described(Series series) {
        String longName = longNames.getOrDefault(series.name(), series.name());
        return longName.equals(series.name()) ? series : series.with(Metadata.describing(longName));
    }

    Forecast forComparison(Databank stored) {
        Replay replay = replay();
        ProjectionSpec spec = replay.spec();
        return new Forecast(
                SolvedProjector.of(request.model + "/" + chosen.version(), replay),
                spec.from(),
                spec.start(),
                spec.start().plus(spec.horizon() - 1),
                spec.data(),
                tunes.judged(request.labels),
                stored);
    }
}
