package io.obriy.forecast.kind;

import io.obriy.engine.condition.Projection;
import io.obriy.engine.condition.ProjectionResult;
import io.obriy.engine.condition.ProjectionSpec;
import io.obriy.engine.condition.TuneCheck;
import io.obriy.engine.condition.TunedShock;
import io.obriy.engine.model.Declaration;
import io.obriy.engine.model.Model;
import io.obriy.engine.solve.Solution;
import io.obriy.forecast.data.DataRequest;
import io.obriy.forecast.model.Judgment;
import io.obriy.forecast.model.LoadedModel;
import io.obriy.series.Databank;
import io.obriy.series.Metadata;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.tune.Tune;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a filter and a forecast share: a model conditioned on data, tunes and standing judgments over a span. */
final class Conditioning {

    /** The {@code result} of both kinds. */
    record Result(@Nullable Double logLikelihood, List<TunedShock> tunedShocks) {}

    private final ChosenModel chosen;
    private final LoadedModel model;
    private final Conditions request;
    private final Span span;
    private final StandingJudgments standing;

    Conditioning(ChosenModel chosen, Conditions request, Span span) {
        this.chosen = chosen;
        this.model = chosen.loaded();
        this.request = request;
        this.span = span;
        this.standing = new StandingJudgments(model.settings().judgments(), request);
    }

    /** Gets the data and reports every fault; {@code settled} gives the request that names that history outright. */
    Resolved resolve(Submission submission, Function<History, RunRequest> settled) {
        Faults faults = new Faults();
        Solution solution = checkRequest(faults);
        History history;
        try {
            history =
                    History.of(submission, model, Objects.requireNonNullElse(request.data(), DataRequest.USUAL), span);
        } catch (InvalidInputException badData) {
            faults.addAll(badData.faults());
            checkTunesAlone(solution, faults);
            faults.throwIfAny();
            throw badData;
        }
        List<Judgment> judgments = standing.within(history.from(), history.start());
        checkTunes(solution, history.from(), history.start(), judgments, faults);
        faults.throwIfAny();
        return new Resolved(
                settled.apply(history),
                new Inputs(chosen.parametersInForce(), judgments, history.data().vintages()),
                history.data().databank(),
                history.warnings());
    }

    /** Reports every fault that shows without data. */
    void checkWithoutData() {
        Faults faults = new Faults();
        checkTunesAlone(checkRequest(faults), faults);
        faults.throwIfAny();
    }

    Outcome project(List<Judgment> judgments, Databank data) {
        ProjectionSpec spec =
                spec(Objects.requireNonNull(span.from()), Objects.requireNonNull(span.start()), data, judgments);
        try {
            ProjectionResult projection = Projection.of(chosen.solution(), spec);
            checkFinite(projection.series());
            double logLikelihood = projection.logLikelihood();
            return new Outcome(
                    new Result(Double.isFinite(logLikelihood) ? logLikelihood : null, projection.tunedShocks()),
                    new Outcome.Paths(described(projection.series()), described(projection.std())),
                    projection.warnings());
        } catch (InvalidInputException unmet) {
            throw new InvalidInputException(blame(unmet, judgments));
        }
    }

    /** Gathers what it can, and throws when a fault leaves nothing further to check. */
    private Solution checkRequest(Faults faults) {
        Solution solution = chosen.solution(faults);
        span.checkHorizon(faults);
        standing.checkNames(faults);
        try {
            span.checkPeriods(model.settings().frequency());
            checkNoTuneIsNull();
        } catch (InvalidInputException fundamental) {
            faults.addAll(fundamental.faults());
            faults.throwIfAny();
        }
        return solution;
    }

    private void checkNoTuneIsNull() {
        for (int i = 0; i < request.tunes().size(); i++) {
            if (request.tunes().get(i) == null) {
                throw new InvalidInputException(Fault.inField("tunes[" + i + "]", "The tune is null", "Leave it out."));
            }
        }
    }

    private void checkTunesAlone(Solution solution, Faults faults) {
        Period start = span.start();
        if (start != null) {
            checkTunes(solution, model.presumedFrom(start, request.tunes()), start, List.of(), faults);
        }
    }

    private void checkTunes(Solution solution, Period from, Period start, List<Judgment> judgments, Faults faults) {
        try {
            TuneCheck.check(solution, spec(from, start, Databank.EMPTY, judgments));
        } catch (InvalidInputException invalid) {
            faults.addAll(blame(invalid, judgments));
        }
    }

    private ProjectionSpec spec(Period from, Period start, Databank data, List<Judgment> judgments) {
        List<Tune> tunes = Stream.concat(
                        request.tunes().stream(), judgments.stream().map(Judgment::tune))
                .toList();
        return model.spec(from, start, span.safeHorizon(), data, tunes);
    }

    private List<Fault> blame(InvalidInputException invalid, List<Judgment> judgments) {
        return invalid.faults().stream()
                .map(fault -> Judgment.blame(fault, request.tunes().size(), judgments))
                .toList();
    }

    private static void checkFinite(Databank path) {
        if (!path.series().stream()
                .allMatch(series -> Arrays.stream(series.values()).allMatch(Double::isFinite))) {
            throw new InvalidInputException(
                    Fault.of("The results overflow", "Look for data or tunes that are far too large."));
        }
    }

    private Databank described(Databank path) {
        Model structure = model.structure();
        return Databank.of(Stream.concat(structure.variables().stream(), structure.shocks().stream())
                .map(declared -> path.get(declared.name()).with(metadata(declared)))
                .toList());
    }

    private static Metadata metadata(Declaration declared) {
        return declared.longName().equals(declared.name()) ? Metadata.NONE : Metadata.describing(declared.longName());
    }
}
