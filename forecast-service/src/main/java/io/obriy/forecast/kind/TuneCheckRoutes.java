package io.obriy.forecast.kind;

import io.obriy.forecast.model.Models;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.tune.Tune;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Models")
class TuneCheckRoutes {

    @Schema(requiredProperties = "start")
    record TuneCheckRequest(
            @Nullable Integer modelVersion,
            @Nullable String parameterSet,
            @Nullable Integer parameterSetVersion,
            @Nullable Period start,
            @Nullable Integer horizon,
            @Nullable Map<String, Double> parameters,
            @Nullable List<Tune> tunes) {}

    private final Models models;

    TuneCheckRoutes(Models models) {
        this.models = models;
    }

    @PostMapping("/api/v1/models/{name}/tune-checks")
    @Requires(Role.CONTRIBUTOR)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Check a forecast's periods, parameters and tunes against a model, without data")
    void checkTunes(@PathVariable String name, @RequestBody TuneCheckRequest check) {
        var forecast = new ForecastRequest();
        forecast.start = check.start();
        forecast.horizon = Objects.requireNonNullElse(check.horizon(), forecast.horizon);
        forecast.tunes = Objects.requireNonNullElse(check.tunes(), forecast.tunes);
        forecast.parameters = Objects.requireNonNullElse(check.parameters(), forecast.parameters);
        forecast.modelVersion = check.modelVersion();
        forecast.parameterSet = check.parameterSet();
        forecast.parameterSetVersion = check.parameterSetVersion();
        Chosen chosen = Chosen.of(models, name, forecast);
        if (check.start() == null) {
            throw new InvalidInputException(
                    Fault.inField("start", "The check has no start", "Give the first forecast period."));
        }
        Family.methodFor(forecast, chosen).checkWithoutData();
    }
}
