package io.obriy.kit.web;

import io.obriy.kit.problem.Problem;
import io.obriy.kit.security.RoleGuard;
import io.obriy.series.Period;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.BinarySchema;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import java.util.List;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.web.method.HandlerMethod;

/** Adds the shared conventions to a service's OpenAPI document: the token, roles, problems and common parameters. */
final class ApiDocs implements GlobalOpenApiCustomizer, GlobalOperationCustomizer {

    private static final String BEARER = "bearer";

    private final String service;
    private final List<Convention<?>> conventions;

    ApiDocs(String service, List<Convention<?>> conventions) {
        this.service = service;
        this.conventions = conventions;
        SpringDocUtils docs = SpringDocUtils.getConfig()
                .replaceWithClass(Period.class, String.class)
                .replaceWithClass(AsOf.class, String.class);
        conventions.forEach(convention -> docs.addRequestWrapperToIgnore(convention.type()));
    }

    @Override
    public void customise(OpenAPI document) {
        Components components = document.getComponents();
        components.addSecuritySchemes(
                BEARER,
                new SecurityScheme()
                        .type(SecurityScheme.Type.HTTP)
                        .scheme(BEARER)
                        .bearerFormat("JWT"));
        ModelConverters.getInstance(true).readAll(Problem.class).forEach(components::addSchemas);
        document.info(new Info().title("Obriy " + service).version("v1"))
                .security(List.of(new SecurityRequirement().addList(BEARER)));
    }

    @Override
    public Operation customize(Operation operation, HandlerMethod route) {
        for (Convention<?> convention : conventions) {
            if (convention.isTakenBy(route)) {
                convention.parameters().forEach(operation::addParametersItem);
                if (convention.type() == Upload.class || convention.type() == Uploads.class) {
                    RequestBody file = file();
                    RequestBody declared = operation.getRequestBody();
                    if (declared != null && declared.getContent() != null) {
                        file.getContent().putAll(declared.getContent());
                    }
                    operation.requestBody(file);
                }
            }
        }
        RoleGuard.roleOf(route).ifPresent(role -> {
            String before = operation.getDescription() == null ? "" : operation.getDescription() + "\n\n";
            operation.description(before + "Needs the role `" + role + "`.");
        });
        Content problem = new Content().addMediaType("application/problem+json", of(new Schema<>().$ref("Problem")));
        operation
                .getResponses()
                .addApiResponse(
                        "default", new ApiResponse().description("A problem").content(problem));
        return operation;
    }

    private static RequestBody file() {
        return new RequestBody()
                .required(true)
                .content(new Content()
                        .addMediaType("application/octet-stream", of(new BinarySchema()))
                        .addMediaType(
                                "multipart/form-data", of(new ObjectSchema().addProperty("file", new BinarySchema()))));
    }

    private static MediaType of(Schema<?> schema) {
        return new MediaType().schema(schema);
    }
}
