package io.obriy.forecast.run;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import io.obriy.forecast.kind.RunRequest;
import io.obriy.forecast.kind.Yields;
import io.obriy.kit.openapi.Amendment;
import io.obriy.kit.openapi.Endpoint;
import io.obriy.kit.openapi.SchemaNames;
import io.obriy.kit.openapi.Schemas;
import io.obriy.kit.openapi.Shapes;
import io.obriy.kit.problem.ProblemType;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Schema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.stereotype.Component;

/** Documents a run as a choice by kind, each with its own request and result. */
@Component
class RunDocs implements Amendment {

    @Override
    public void amend(OpenAPI document, List<Endpoint> endpoints, Schemas schemas) {
        Schema<?> run = schemas.of(RunView.class);
        Map<String, Schema<?>> byKind = new LinkedHashMap<>();
        for (JsonSubTypes.Type kind :
                RunRequest.class.getAnnotation(JsonSubTypes.class).value()) {
            String name = SchemaNames.capitalised(kind.name());
            Yields yields =
                    Objects.requireNonNull(kind.value().getAnnotation(Yields.class), name + "Request lacks @Yields");
            Schema<?> ofKind = Shapes.joined(List.of(schemas.resolve(run)));
            ofKind.addProperty("kind", Shapes.constant(kind.name()));
            ofKind.addProperty("request", schemas.of(kind.value()));
            ofKind.addProperty(
                    "result", Shapes.orNull(schemas.ofAny(name + "Result", List.<Class<?>>of(yields.value()))));
            byKind.put(kind.name(), schemas.define(name + "Run", ofKind));
        }
        schemas.define(Shapes.referenceIn(run).orElseThrow(), Schemas.choice("kind", byKind));

        endpoints.stream()
                .filter(endpoint -> endpoint.handler().getBeanType() == EvaluationRoutes.class)
                .flatMap(endpoint -> endpoint.operation().getRequestBody().getContent().values().stream())
                .forEach(body -> body.setSchema(Shapes.reference("EvaluationRequest")));

        // What a run computed cannot be read until it has succeeded.
        endpoints.stream()
                .filter(endpoint -> endpoint.path().startsWith(RunRoutes.PATH + "/{id}/"))
                .forEach(endpoint -> endpoint.mayFail(ProblemType.CONFLICT));
    }
}
