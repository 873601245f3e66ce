package io.obriy.forecast.kind;

import io.obriy.engine.condition.TuneCheck;
import io.obriy.engine.solve.Solution;
import io.obriy.forecast.data.DataRequest;
import io.obriy.forecast.model.StructuralModel;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.tune.Tune;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Checks a filter or a forecast, and settles its span, data, assumptions and standing judgments. */
final class Conditioning {

    private final ChosenModel chosen;
    private final StructuralModel model;
    private final ProjectionRequest request;
    private final Span span;
    private final StandingJudgments standing;
    private final Faults faults = new Faults();
    private final Solution solution;
    private final SizesByPeriod sizes;

    /** Gathers what faults it can, and throws when one leaves nothing further to check. */
    Conditioning(ChosenModel chosen, ProjectionRequest request) {
        this.chosen = chosen;
        this.model = chosen.loaded();
        this.request = request;
        this.span = request.span();
        this.standing = new StandingJudgments(
                model.settings().judgments(), model.settings().announcements(), request);
        this.solution = chosen.solution(faults);
        span.checkHorizon(faults);
        standing.checkNames(faults);
        checkLabels(request, faults);
        request.checkOutputs(model.series(), faults);
        this.sizes = SizesByPeriod.read(request.shockSizes, faults);
        try {
            span.checkPeriods(model.settings().frequency());
            checkNoTuneIsNull(request.tunes);
        } catch (InvalidInputException fundamental) {
            faults.addAll(fundamental.faults());
            faults.throwIfAny();
        }
    }

    /** Gets the data, reports every fault, and has the request name that history outright. */
    Resolved fillIn(Submission submission) {
        History history = history(submission);
        Period start = history.start();
        Assumed assumed = assumed(submission, start);
        var tunes = new TuneList(
                request.tunes,
                assumed.tunes(),
                Stream.concat(
                                standing.within(history.from(), start).stream(),
                                standing.ahead(start, span.safeHorizon(), assumed.tunes()).stream())
                        .toList());
        checkTunes(history.from(), start, tunes);
        faults.throwIfAny();
        request.data = history.data().pinned();
        request.from = history.from();
        request.startAt(start);
        return new Resolved(
                request,
                new Inputs(
                        chosen.parametersInForce(),
                        tunes.judgments(),
                        history.data().vintages(),
                        assumed.tunes(),
                        assumed.vintages()),
                history.data().databank(),
                Stream.of(
                                history.warnings(),
                                assumed.warnings(),
                                sizes.warnings(history.from(), start.plus(span.horizon() - 1)))
                        .flatMap(List::stream)
                        .toList());
    }

    /** Reports every fault that shows without data. */
    void checkWithoutData() {
        Period start = span.start();
        if (start != null) {
            checkTunes(
                    model.presumedFrom(start, request.tunes), start, new TuneList(request.tunes, List.of(), List.of()));
        }
        faults.throwIfAny();
    }

    private History history(Submission submission) {
        try {
            return History.of(submission, model, Objects.requireNonNullElse(request.data, DataRequest.USUAL), span);
        } catch (InvalidInputException badData) {
            faults.addAll(badData.faults());
            checkWithoutData();
            throw badData;
        }
    }

    private Assumed assumed(Submission submission, Period start) {
        try {
            return request.pinAssumptions(submission, model, start);
        } catch (InvalidInputException invalid) {
            faults.addAll(invalid.faults());
            return Assumed.NOTHING;
        }
    }

    static void checkLabels(ProjectionRequest request, Faults faults) {
        if (request.labels != null && request.labels.size() != request.tunes.size()) {
            faults.add(Fault.inField(
                    "labels",
                    "The number of labels, " + request.labels.size() + ", is not that of the tunes, "
                            + request.tunes.size(),
                    "Give one for each tune, in the same order, or leave the field out."));
        }
    }

    static void checkNoTuneIsNull(List<Tune> tunes) {
        for (int i = 0; i < tunes.size(); i++) {
            if (tunes.get(i) == null) {
                throw new InvalidInputException(Fault.inField("tunes[" + i + "]", "The tune is null", "Leave it out."));
            }
        }
    }

    private void checkTunes(Period from, Period start, TuneList tunes) {
        try {
            TuneCheck.check(
                    solution,
                    model.spec(from, start, span.safeHorizon(), Databank.EMPTY, tunes.all())
                            .withShockSizes(sizes.sizes()));
        } catch (InvalidInputException invalid) {
            faults.addAll(tunes.blame(invalid));
        }
    }
}
