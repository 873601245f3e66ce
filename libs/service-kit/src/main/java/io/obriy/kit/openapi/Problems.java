package io.obriy.kit.openapi;

import io.obriy.kit.problem.Problem;
import io.obriy.kit.problem.ProblemType;
import io.obriy.kit.security.Role;
import io.obriy.kit.security.RoleGuard;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;

/** The failures of an operation, which follow from its method, its path and its body. */
final class Problems {

    private static final String OTHER = "OtherProblem";

    private Problems() {}

    static String nameOf(ProblemType type) {
        return SchemaNames.capitalised(
                ProblemType.forStatus(type.status()).name().toLowerCase(Locale.ROOT));
    }

    static void addTo(Endpoint endpoint) {
        // A token with no role at all is forbidden even what a reader may do.
        endpoint.mayFail(
                ProblemType.UNAUTHENTICATED, ProblemType.FORBIDDEN, ProblemType.INVALID_INPUT, ProblemType.UNAVAILABLE);
        if (endpoint.path().contains("{")) {
            endpoint.mayFail(ProblemType.NOT_FOUND);
        }
        if (!endpoint.reads()) {
            endpoint.mayFail(ProblemType.CONFLICT);
        }
        var body = endpoint.operation().getRequestBody();
        if (body != null) {
            endpoint.mayFail(ProblemType.MALFORMED_REQUEST, ProblemType.TOO_LARGE);
            if (body.getContent().size() == 1) {
                endpoint.mayFail(ProblemType.UNSUPPORTED_MEDIA_TYPE);
            }
        }
        endpoint.operation().getResponses().addApiResponse("default", new ApiResponse().$ref(OTHER));
        RoleGuard.roleOf(endpoint.handler())
                .map(Role::toString)
                .ifPresent(role -> endpoint.operation().addExtension("x-role", role));
    }

    /** Defines the responses that the operations refer to. */
    static void define(List<Endpoint> endpoints, Components components, Schemas schemas) {
        components.addResponses(OTHER, response("Another problem", schemas));
        endpoints.stream()
                .flatMap(endpoint -> endpoint.operation().getResponses().keySet().stream())
                .filter(status -> status.matches("[45]\\d\\d"))
                .distinct()
                .map(status -> ProblemType.forStatus(Integer.parseInt(status)))
                .forEach(type -> components.addResponses(nameOf(type), response(type, schemas)));
    }

    private static ApiResponse response(ProblemType type, Schemas schemas) {
        ApiResponse response = response(
                Stream.of(ProblemType.values())
                        .filter(other -> other.status() == type.status())
                        .map(other -> other.title() + " (`" + other.uri() + "`).")
                        .collect(Collectors.joining(" ")),
                schemas);
        return type == ProblemType.UNAVAILABLE
                ? response.addHeaderObject(
                        HttpHeaders.RETRY_AFTER,
                        new Header().description("Seconds to wait").schema(new IntegerSchema()))
                : response;
    }

    private static ApiResponse response(String description, Schemas schemas) {
        return new ApiResponse()
                .description(description)
                .content(new Content()
                        .addMediaType("application/problem+json", new MediaType().schema(schemas.of(Problem.class))));
    }
}
