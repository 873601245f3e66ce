package io.obriy.kit.openapi;

import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.examples.Example;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.springframework.core.io.ClassPathResource;
import org.springframework.web.bind.annotation.RequestBody;

/** What an operation takes: its JSON body with the examples of it, and the meaning of its parameters. */
record Requests(String service, Schemas schemas, Glossary glossary) {

    /** An item of {@code openapi/<service>/<operationId>.json}. */
    record Sample(String name, String summary, Object value) {}

    void typeBody(Endpoint endpoint) {
        var body = endpoint.operation().getRequestBody();
        for (var argument : endpoint.handler().getMethod().getParameters()) {
            RequestBody declared = argument.getAnnotation(RequestBody.class);
            if (declared != null) {
                Schema<?> schema = schemas.ofRequest(() -> schemas.of(argument.getAnnotatedType()));
                body.required(declared.required())
                        .content(new Content().addMediaType(Replies.JSON, json(endpoint, schema)));
            }
        }
        TakesJson upload = endpoint.handler().getMethodAnnotation(TakesJson.class);
        if (upload != null) {
            Schema<?> schema = schemas.ofRequest(() -> schemas.ofAny(upload.name(), List.of(upload.value())));
            body.getContent().addMediaType(Replies.JSON, json(endpoint, schema));
        }
    }

    void describeParameters(Endpoint endpoint) {
        for (Parameter parameter : endpoint.parameters()) {
            String name = parameter.getName();
            if (parameter.getSchema() == null) {
                parameter.setSchema(Shapes.of("string"));
            }
            if (parameter.getDescription() == null) {
                // A name in a path means what the segment before it says: datasets/{name}.
                String place = endpoint.path().replaceFirst(".*/([^/]+)/\\{" + name + "}.*", "$1");
                glossary.meaning(place + "/" + name, endpoint.operation().getOperationId() + "." + name, name)
                        .ifPresent(parameter::setDescription);
            }
        }
    }

    private MediaType json(Endpoint endpoint, Schema<?> schema) {
        var json = new MediaType().schema(schema);
        var file = new ClassPathResource(
                "openapi/" + service + "/" + endpoint.operation().getOperationId() + ".json");
        if (file.exists()) {
            try (InputStream text = file.getInputStream()) {
                for (Sample sample : Json31.mapper().readValue(text, Sample[].class)) {
                    json.addExamples(
                            sample.name(),
                            new Example().summary(sample.summary()).value(sample.value()));
                }
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }
        return json;
    }
}
