package io.obriy.kit.web;

import io.obriy.kit.security.RoleGuard;
import io.obriy.series.Period;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.BinarySchema;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.RequestBody;
import java.util.List;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.web.method.HandlerMethod;

/** Adds to each operation of the OpenAPI document its role, and the parameters and upload that its arguments read. */
final class ApiDocs implements GlobalOperationCustomizer {

    private final List<Convention<?>> conventions;

    ApiDocs(List<Convention<?>> conventions) {
        this.conventions = conventions;
        SpringDocUtils docs = SpringDocUtils.getConfig()
                .replaceWithClass(Period.class, String.class)
                .replaceWithClass(AsOf.class, String.class);
        conventions.forEach(convention -> docs.addRequestWrapperToIgnore(convention.type()));
    }

    @Override
    public Operation customize(Operation operation, HandlerMethod route) {
        for (Convention<?> convention : conventions) {
            if (convention.isTakenBy(route)) {
                convention.parameters().forEach(operation::addParametersItem);
                if (convention.type() == Upload.class || convention.type() == Uploads.class) {
                    operation.requestBody(file());
                }
            }
        }
        RoleGuard.roleOf(route).ifPresent(role -> {
            String before = operation.getDescription() == null ? "" : operation.getDescription() + "\n\n";
            operation.description(before + "Needs the role `" + role + "`.");
        });
        return operation;
    }

    /** A part of the form may have any name. */
    private static RequestBody file() {
        return new RequestBody()
                .required(true)
                .content(new Content()
                        .addMediaType("application/octet-stream", of(new BinarySchema()))
                        .addMediaType(
                                "multipart/form-data",
                                of(new ObjectSchema().additionalProperties(new BinarySchema()))));
    }

    private static MediaType of(Schema<?> schema) {
        return new MediaType().schema(schema);
    }
}
