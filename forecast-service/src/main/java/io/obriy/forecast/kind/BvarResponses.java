package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.obriy.engine.bvar.BvarDraw;
import io.obriy.engine.bvar.BvarDraws;
import io.obriy.engine.bvar.BvarSpec;
import io.obriy.engine.bvar.forecast.Quantities;
import io.obriy.engine.bvar.forecast.Responses;
import io.obriy.forecast.model.ModelFamily;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** A BVAR's responses to its recursive shocks: posterior means, with bands. */
record BvarResponses(IrfRequest request, ChosenBvar chosen) implements Method {

    @Schema(name = "BvarResponses")
    record Result(@JsonUnwrapped IrfRequest.Responses responses, BvarBasis.Used posterior) {}

    @Override
    public Resolved fillIn(Submission submission) {
        Faults faults = new Faults();
        ChosenBvar under = BvarBasis.settle(request, chosen, submission, faults);
        Quantities quantities = under.quantities(faults);
        request.checkOutputs(under.loaded().file().outputs(), faults);
        new UnusedFields(ModelFamily.BVAR, faults)
                .refuseIf(request.delay != 0, "delay", "Leave it out: nothing in a VAR looks ahead.");
        if (request.shocks.isEmpty() || request.shocks.values().stream().anyMatch(Objects::isNull)) {
            faults.add(Fault.inField(
                    "shocks",
                    "No shock is given, or one has no size",
                    "Give some, as in {\"" + quantities.shocks().get(0) + "\": 1}."));
        } else {
            faults.gather(
                    () -> Responses.of(quantities, whiteNoise(quantities.spec()), request.shocks, request.periods));
        }
        faults.throwIfAny();
        return BvarBasis.resolve(request, under, submission);
    }

    /** A posterior that costs nothing, under which the shocks and periods can be tried. */
    private static BvarDraws whiteNoise(BvarSpec spec) {
        int size = spec.size();
        double[][] covariance = new double[size][size];
        IntStream.range(0, size).forEach(i -> covariance[i][i] = 1);
        return BvarDraws.of(List.of(new BvarDraw(
                new double[size][size * spec.lags()],
                covariance,
                new double[spec.regimes().size()][size])));
    }

    @Override
    public Outcome execute(Execution execution) {
        BvarBasis.Drawn posterior = BvarBasis.of(request, chosen, execution.data(), execution.runs())
                .draw(execution, request.posterior, 0.8);
        Quantities quantities = chosen.quantities();
        Map<String, Double> impulse = new LinkedHashMap<>(request.shocks);
        if (request.inStandardDeviations) {
            Map<String, Double> sizes = Responses.shockSizes(quantities, posterior.draws());
            impulse.replaceAll((shock, count) -> count * Objects.requireNonNull(sizes.get(shock)));
        }
        Responses responses = Responses.of(quantities, posterior.draws(), impulse, request.periods);
        return new Outcome(
                new Result(
                        ResponseBands.of(
                                impulse, request.outputsAmong(responses.names()), request.periods, responses::draws),
                        posterior.used()),
                null,
                posterior.warnings());
    }
}
