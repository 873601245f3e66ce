package io.obriy.forecast.kind;

import io.obriy.series.Databank;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * All that decides a run's numbers.
 *
 * @param request with its model version, data and every default filled in
 * @param data the observations that the run uses
 * @param origins those of a backtest, each of which is a task of its own
 */
public record Resolved(
        RunRequest request, Inputs inputs, Databank data, List<String> warnings, List<AwaitedOrigin> origins) {

    public Resolved(RunRequest request, Inputs inputs, Databank data, List<String> warnings) {
        this(request, inputs, data, warnings, List.of());
    }

    /** For a run in which only some parameters keep one value. */
    Resolved with(Map<String, Double> fixedParameters, List<String> moreWarnings) {
        return new Resolved(
                request,
                new Inputs(
                        fixedParameters,
                        inputs.judgments(),
                        inputs.vintages(),
                        inputs.assumptions(),
                        inputs.assumptionVintages()),
                data,
                Stream.concat(warnings.stream(), moreWarnings.stream()).toList());
    }
}
