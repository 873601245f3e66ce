package io.obriy.forecast.outside;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.obriy.kit.openapi.Answers;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.DecodedText;
import io.obriy.kit.web.Paged;
import io.obriy.kit.web.Paging;
import io.obriy.kit.web.ResourceName;
import io.obriy.kit.web.Upload;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.util.UriComponentsBuilder;

@RestController
@RequestMapping(OutsideRoutes.PATH)
@Requires(Role.READER)
@Tag(name = "Outside forecasts")
class OutsideRoutes {

    static final String PATH = "/api/v1/outside-forecasts";

    record OutsideUpload(@JsonUnwrapped OutsideVersion stored, List<String> warnings) {}

    @Schema(name = "OutsideForecast")
    record OutsideView(@JsonUnwrapped OutsideVersion stored, List<OutsideValue> forecasts) {}

    private final OutsideForecasts forecasts;

    OutsideRoutes(OutsideForecasts forecasts) {
        this.forecasts = forecasts;
    }

    @GetMapping
    @Operation(summary = "List the outside forecasts, each at its latest version")
    Paged<OutsideVersion> listOutsideForecasts(Paging paging) {
        return paging.slice(forecasts.latestOfEach());
    }

    @PutMapping("/{name}")
    @Requires(Role.FORECASTER)
    @Operation(summary = "Store forecasts, in CSV or JSON, as a new version (201), unless they are unchanged (200)")
    @Answers(status = {200, 201})
    ResponseEntity<OutsideUpload> putOutsideForecast(@PathVariable String name, Upload file, Caller caller) {
        ResourceName.check("set of outside forecasts", name);
        DecodedText decoded = file.decoded();
        var read = new OutsideFile(decoded.text());
        OutsideForecasts.Stored stored = forecasts.put(name, read.values(), caller.name());
        ResponseEntity.BodyBuilder reply = stored.isNew()
                ? ResponseEntity.created(UriComponentsBuilder.fromPath(PATH + "/{name}")
                        .queryParam("version", stored.version().version())
                        .build(name))
                : ResponseEntity.ok();
        return reply.body(new OutsideUpload(
                stored.version(),
                Stream.concat(decoded.warning().stream(), read.warnings().stream())
                        .toList()));
    }

    @GetMapping("/{name}")
    @Operation(summary = "Read an outside forecast, in a form that can be sent back")
    OutsideView getOutsideForecast(
            @PathVariable String name, @RequestParam(required = false) @Nullable Integer version) {
        OutsideForecast found = forecasts.read(forecasts.find(name, version));
        return new OutsideView(found.version(), found.values());
    }

    @GetMapping("/{name}/versions")
    @Operation(summary = "List an outside forecast's versions, the newest first")
    Paged<OutsideVersion> listOutsideForecastVersions(@PathVariable String name, Paging paging) {
        forecasts.find(name, null);
        return paging.slice(forecasts.versions(name));
    }
}
