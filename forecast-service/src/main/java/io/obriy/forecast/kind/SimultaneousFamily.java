package io.obriy.forecast.kind;

import io.obriy.engine.model.Caveat;
import io.obriy.forecast.data.DataRequest;
import io.obriy.forecast.model.ModelFamily;
import io.obriy.forecast.model.SimulatedModel;
import io.obriy.forecast.simultaneous.Sample;
import io.obriy.series.fault.Faults;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Models that are simulated from history. One that has a steady state also keeps the kinds that describe that. */
final class SimultaneousFamily implements Family {

    @Override
    public Optional<Method> method(SharedRequest request, Chosen chosen) {
        var model = (SimulatedModel) chosen.loaded();
        if (request instanceof EstimationRequest estimation) {
            return Optional.of(new SimultaneousEstimation(estimation, chosen, model));
        }
        if (request instanceof ProjectionRequest projection) {
            return Optional.of(new SimultaneousForecast(projection, chosen, model));
        }
        if (request instanceof IrfRequest irf && !SimultaneousResponses.areLinearised(irf, chosen, model)) {
            return Optional.of(new SimultaneousResponses(irf, chosen, model));
        }
        return new StructuralFamily().method(request, chosen);
    }

    @Override
    public String kinds() {
        return "It has forecast, filter, irf, estimation and backtest and, with a steady state, moments and sweep.";
    }

    static Sample sample(Submission submission, SimulatedModel model, ModelRequest request, Span span) {
        return Sample.read(
                model,
                (asked, until) -> submission
                        .data()
                        .get(
                                submission.caller(),
                                "data",
                                asked,
                                model.settings().recipe(),
                                until),
                Objects.requireNonNullElse(request.data, DataRequest.USUAL),
                span.start(),
                span.safeHorizon());
    }

    /** Refuses the fields of other families, and leaves the faults open for more. */
    static UnusedFields refuseSampling(SharedRequest request, Faults faults) {
        var unused = new UnusedFields(ModelFamily.SIMULTANEOUS, faults);
        unused.refuseIf(request.sampler != null, "sampler", "Leave it out: it is for a BVAR.");
        unused.refuseIf(
                request.posterior() != null, "posterior", "Save the estimates as a parameter set, and name that.");
        unused.refuseIf(
                request instanceof ProjectionRequest projection && !projection.shockSizes.isEmpty(),
                "shockSizes",
                "Set std_<residual> in 'parameters'.");
        return unused;
    }

    /** Has the request name its versions and data outright. */
    static Resolved resolved(
            ModelRequest request, Chosen chosen, Sample sample, TuneList tunes, Assumed assumed, List<String> more) {
        request.pin(chosen.version(), chosen.set());
        request.data = sample.data().pinned();
        Stream<String> caveats = ((SimulatedModel) chosen.loaded())
                .equations().model().caveats().stream()
                        .filter(caveat -> caveat.bearsOn(Caveat.Reach.ALL))
                        .map(Caveat::warning);
        return new Resolved(
                request,
                new Inputs(
                        chosen.loaded().inForce(chosen.overrides()),
                        tunes.judgments(),
                        sample.data().vintages(),
                        assumed.tunes(),
                        assumed.vintages()),
                sample.data().databank(),
                Stream.concat(
                                caveats,
                                Stream.of(sample.warnings(), assumed.warnings(), more)
                                        .flatMap(List::stream))
                        .toList());
    }
}
