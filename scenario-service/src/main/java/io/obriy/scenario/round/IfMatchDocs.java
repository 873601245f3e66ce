package io.obriy.scenario.round;

import io.obriy.kit.openapi.Amendment;
import io.obriy.kit.openapi.Endpoint;
import io.obriy.kit.openapi.Schemas;
import io.obriy.kit.problem.ProblemType;
import io.obriy.kit.web.IdempotencyKey;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.PathItem.HttpMethod;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** Documents {@link IfMatch}, which no route declares, since it is checked wherever a round is changed. */
@Component
class IfMatchDocs implements Amendment {

    @Override
    public void amend(OpenAPI document, List<Endpoint> endpoints, Schemas schemas) {
        endpoints.stream().filter(IfMatchDocs::changesARound).forEach(endpoint -> {
            endpoint.takeHeader(HttpHeaders.IF_MATCH);
            endpoint.mayFail(ProblemType.PRECONDITION_FAILED);
            if (endpoint.method() == HttpMethod.PATCH) {
                endpoint.mayFail(ProblemType.PRECONDITION_REQUIRED);
                endpoint.parameters().stream()
                        .filter(parameter -> parameter.getName().equals(HttpHeaders.IF_MATCH))
                        .forEach(parameter ->
                                parameter.required(true).getSchema().setDefault(null));
            }
        });
    }

    /** A POST without an idempotency key, such as a preview, records nothing. */
    private static boolean changesARound(Endpoint endpoint) {
        return endpoint.path().startsWith("/api/v1/rounds/{round}")
                && !endpoint.reads()
                && (endpoint.method() != HttpMethod.POST || endpoint.takes(IdempotencyKey.class));
    }
}
