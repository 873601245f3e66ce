package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.forecast.backtest.Knowledge;
import io.obriy.forecast.backtest.OriginForecast;
import io.obriy.forecast.score.PredictionJson;
import io.obriy.forecast.simultaneous.LeastSquaresResult;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All that decides the numbers of one origin of a backtest.
 *
 * @param data the observations of its forecast
 * @param history the scored variables as they were known, for the benchmark
 */
public record Origin(Plan plan, Databank data, Databank history) {

    /** A resolved request, whose data are the origin's. */
    @Schema(name = "OriginStep")
    public record Step(RunRequest request, Inputs inputs) {}

    /**
     * What is to be computed.
     *
     * @param estimation gives the forecast its parameters
     * @param forecast null if it was refused, for the {@code errors}
     */
    @Schema(name = "OriginPlan")
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Plan(
            Knowledge knowledge,
            @Nullable Step estimation,
            @Nullable Step forecast,
            List<String> warnings,
            List<Fault> errors) {}

    static Origin refused(Knowledge knowledge, List<Fault> errors) {
        return new Origin(new Plan(knowledge, null, null, List.of(), errors), Databank.EMPTY, Databank.EMPTY);
    }

    public Period period() {
        return plan.knowledge().origin();
    }

    /** Computes its forecast. Faults of the model or the data are the origin's own, and end no other. */
    public OriginForecast forecast(Execution whole) {
        Step forecast = plan.forecast();
        if (forecast == null) {
            return OriginForecast.failed(plan.errors());
        }
        try {
            List<String> warnings = new ArrayList<>(plan.warnings());
            Step estimation = plan.estimation();
            Map<String, Double> estimates = estimation == null ? Map.of() : estimate(estimation, whole, warnings);
            var request = (ForecastRequest) forecast.request().copy();
            request.parameters = new LinkedHashMap<>(request.parameters);
            request.parameters.putAll(estimates);
            Outcome outcome = request.execute(part(whole, forecast));
            warnings.addAll(outcome.warnings());
            Paths paths = Objects.requireNonNull(outcome.paths());
            Map<String, List<PredictionJson>> variables = new LinkedHashMap<>();
            for (String name : Objects.requireNonNull(request.variables)) {
                variables.put(
                        name,
                        paths.predictions(name, period()).stream()
                                .map(PredictionJson::of)
                                .toList());
            }
            return new OriginForecast(variables, estimates, warnings, List.of());
        } catch (InvalidInputException unmet) {
            return OriginForecast.failed(unmet.faults());
        }
    }

    private Map<String, Double> estimate(Step estimation, Execution whole, List<String> warnings) {
        Outcome outcome = estimation.request().execute(part(whole, estimation));
        warnings.addAll(outcome.warnings());
        if (outcome.result() instanceof LeastSquaresResult fitted) {
            return fitted.values();
        }
        Map<String, Double> estimates = new LinkedHashMap<>();
        ((EstimationResult) outcome.result()).parameters().forEach((name, parameter) -> {
            EstimationResult.Sampled sampled = parameter.sampled();
            estimates.put(name, sampled == null ? parameter.mode() : sampled.mean());
        });
        return estimates;
    }

    private Execution part(Execution whole, Step step) {
        return new Execution(whole.models(), step.inputs(), data, whole.runs(), whole.posteriors(), whole.progress());
    }
}
