package io.obriy.scenario.run;

import io.obriy.kit.openapi.Amendment;
import io.obriy.kit.openapi.Endpoint;
import io.obriy.kit.openapi.Schemas;
import io.obriy.kit.openapi.Shapes;
import io.obriy.kit.problem.ProblemType;
import io.obriy.scenario.round.Result;
import io.obriy.scenario.upstream.ForecastDocument;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Documents the runs and views that this service passes on, in the forecast service's own schemas. */
@Component
class RelayDocs implements Amendment {

    private final ForecastDocument upstream;

    RelayDocs(ForecastDocument upstream) {
        this.upstream = upstream;
    }

    @Override
    public void amend(OpenAPI document, List<Endpoint> endpoints, Schemas schemas) {
        OpenAPI forecasts = upstream.read(schemas.namesOfTypesIn("io.obriy.scenario"));
        forecasts.getComponents().getSchemas().forEach((name, schema) -> {
            if (schemas.find(name).isEmpty()) {
                schemas.define(name, schema);
            }
        });
        Schema<?> place = schemas.of(RunRoutes.RunPlace.class);
        Schema<?> run = schemas.define("ScenarioRun", joined(schemas, Shapes.reference("ForecastRun"), place));
        for (Endpoint endpoint : endpoints) {
            bodies(endpoint.operation())
                    .filter(body -> place.equals(body.getSchema()))
                    .forEach(body -> body.setSchema(run));
            if (endpoint.handler().getBeanType() == ViewRoutes.class) {
                String path = "/api/v1/runs/{id}/" + endpoint.lastSegment();
                describeView(
                        endpoint,
                        Objects.requireNonNull(forecasts.getPaths().get(path)).getGet(),
                        schemas);
            }
        }
    }

    private static void describeView(Endpoint view, Operation original, Schemas schemas) {
        view.operation()
                .parameters(Stream.concat(
                                view.parameters().stream().filter(RelayDocs::isInPath),
                                original.getParameters().stream().filter(parameter -> !isInPath(parameter)))
                        .toList())
                .description(original.getSummary() + ".\n\n" + view.operation().getDescription());
        view.mayFail(ProblemType.CONFLICT);
        Schema<?> given = bodies(original).findFirst().orElseThrow().getSchema();
        Schema<?> marked = schemas.define(
                "Scenario" + Shapes.referenceIn(given).orElseThrow(), joined(schemas, given, schemas.of(Result.class)));
        bodies(view.operation()).forEach(body -> body.setSchema(marked));
    }

    private static boolean isInPath(Parameter parameter) {
        return parameter.getIn().equals("path");
    }

    private static Schema<?> joined(Schemas schemas, Schema<?> given, Schema<?> added) {
        return Shapes.joined(List.of(schemas.resolve(given), schemas.resolve(added)));
    }

    private static Stream<MediaType> bodies(Operation operation) {
        return operation.getResponses().values().stream()
                .flatMap(response -> Stream.ofNullable(response.getContent()))
                .flatMap(content -> Stream.ofNullable(content.get("application/json")));
    }
}
