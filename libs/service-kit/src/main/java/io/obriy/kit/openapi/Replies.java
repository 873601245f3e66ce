package io.obriy.kit.openapi;

import io.obriy.kit.web.DatabankQuery;
import io.obriy.series.format.DatabankJson;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ResponseStatus;

/** What an operation answers when it succeeds. */
record Replies(Schemas schemas, Glossary glossary) {

    static final String JSON = "application/json";

    private static final Set<Class<?>> UNTYPED = Set.of(Object.class, byte[].class, void.class, Void.class);
    private static final Answers USUAL = AnnotationUtils.synthesizeAnnotation(Answers.class);

    /** Keeps only the failures of what springdoc has guessed or the route has declared. */
    void replace(Endpoint endpoint) {
        ApiResponses responses = endpoint.operation().getResponses();
        responses.keySet().removeIf(status -> !status.matches("[45]\\d\\d"));
        Method method = endpoint.handler().getMethod();
        Answers[] declared = method.getAnnotationsByType(Answers.class);
        ResponseStatus fixed = endpoint.handler().getMethodAnnotation(ResponseStatus.class);
        int[] usualStatus = {
            fixed == null ? HttpStatus.OK.value() : fixed.code().value()
        };
        for (Answers answers : declared.length == 0 ? new Answers[] {USUAL} : declared) {
            for (int status : answers.status().length == 0 ? usualStatus : answers.status()) {
                responses.addApiResponse(String.valueOf(status), response(endpoint, status, answers));
            }
        }
        if (endpoint.reads()) {
            endpoint.takeHeader(HttpHeaders.IF_NONE_MATCH);
            responses.addApiResponse(
                    "304", new ApiResponse().description("The reply still has the ETag that was sent"));
        }
    }

    private ApiResponse response(Endpoint endpoint, int status, Answers answers) {
        var content = new Content();
        json(endpoint, answers).ifPresent(schema -> content.addMediaType(JSON, new MediaType().schema(schema)));
        List<String> files = new ArrayList<>(List.of(answers.files()));
        Stream.of(endpoint.handler()
                        .getMethod()
                        .getAnnotationsByType(io.swagger.v3.oas.annotations.responses.ApiResponse.class))
                .filter(declared -> declared.responseCode().equals(String.valueOf(status)))
                .flatMap(declared -> Stream.of(declared.content()))
                .filter(file -> !file.mediaType().isEmpty() && !file.mediaType().equals(JSON))
                .forEach(file -> files.add(file.mediaType()));
        if (endpoint.takes(DatabankQuery.class) && status == HttpStatus.OK.value()) {
            Stream.of(DatabankQuery.Format.values())
                    .map(DatabankQuery.Format::mediaType)
                    .filter(type -> !type.equals(JSON))
                    .forEach(files::add);
        }
        files.forEach(type -> content.addMediaType(type, new MediaType().schema(Shapes.binary())));
        var response = new ApiResponse().description(meaning(status)).content(content.isEmpty() ? null : content);
        Map.of(
                        HttpHeaders.ETAG,
                        endpoint.reads(),
                        HttpHeaders.LOCATION,
                        !endpoint.reads() && (status == 201 || status == 202),
                        HttpHeaders.CONTENT_DISPOSITION,
                        !files.isEmpty())
                .forEach((name, isSent) -> {
                    if (isSent) {
                        addHeader(response, name);
                    }
                });
        Stream.of(answers.headers()).forEach(name -> addHeader(response, name));
        return response;
    }

    private void addHeader(ApiResponse response, String name) {
        response.addHeaderObject(
                name,
                new Header().description(glossary.meaning(name).orElse(null)).schema(Shapes.of("string")));
    }

    private Optional<Schema<?>> json(Endpoint endpoint, Answers answers) {
        if (answers.json().length > 0) {
            List<Class<?>> types = List.of(answers.json());
            return Optional.of(schemas.ofAny(
                    String.join("Or", types.stream().map(SchemaNames::of).toList()), types));
        }
        AnnotatedType returned = endpoint.handler().getMethod().getAnnotatedReturnType();
        AnnotatedType body = Schemas.rawClass(returned) == ResponseEntity.class
                ? Schemas.arguments(returned).get(0)
                : returned;
        if (!UNTYPED.contains(Schemas.rawClass(body)) && answers.files().length == 0) {
            return Optional.of(schemas.of(body));
        }
        return endpoint.takes(DatabankQuery.class) ? Optional.of(schemas.of(DatabankJson.class)) : Optional.empty();
    }

    private static String meaning(int status) {
        return switch (status) {
            case 201 -> "Created";
            case 202 -> "Accepted; the work goes on";
            case 204 -> "Done";
            default -> HttpStatus.valueOf(status).getReasonPhrase();
        };
    }
}
