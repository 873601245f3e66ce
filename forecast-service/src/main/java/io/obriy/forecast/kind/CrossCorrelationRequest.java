package io.obriy.forecast.kind;

import io.obriy.engine.bvar.BvarData;
import io.obriy.engine.bvar.select.CrossCorrelation;
import io.obriy.series.Period;
import io.obriy.series.fault.Faults;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How some of a BVAR's variables correlate with the past and future of all of them. */
@Yields(CrossCorrelationRequest.Result.class)
final class CrossCorrelationRequest extends BvarOnlyRequest {

    /**
     * The correlations by variable, then by the variable that is shifted.
     *
     * @param band about two standard errors of the correlation between unrelated white noises
     */
    record Result(
            Period from,
            Period to,
            int observations,
            double band,
            Map<String, Map<String, CrossCorrelation>> correlations) {}

    @Defaulted
    int maxLags = 4;

    @Override
    Resolved fillIn(Submission submission, ChosenBvar chosen) {
        Faults faults = new Faults();
        List<String> names = chosen.spec(faults).names();
        checkOutputs(names, faults);
        faults.throwIfAny();
        Resolved resolved = resolveSample(submission, chosen);
        CrossCorrelation.check(names, chosen.sample(resolved.data()), maxLags);
        return resolved;
    }

    @Override
    public Outcome execute(Execution execution) {
        ChosenBvar chosen = ChosenBvar.of(execution.models(), this);
        BvarData sample = sample(chosen, execution);
        List<String> names = chosen.spec().names();
        Map<String, Map<String, CrossCorrelation>> correlations = new LinkedHashMap<>();
        for (String name : outputsAmong(names)) {
            Map<String, CrossCorrelation> row = new LinkedHashMap<>();
            for (int other = 0; other < names.size(); other++) {
                row.put(names.get(other), CrossCorrelation.of(sample, names.indexOf(name), other, maxLags));
            }
            correlations.put(name, row);
        }
        return new Outcome(
                new Result(sample.start(), sample.end(), sample.length(), 2 / Math.sqrt(sample.length()), correlations),
                null,
                List.of());
    }
}
