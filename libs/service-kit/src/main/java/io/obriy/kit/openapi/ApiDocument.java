package io.obriy.kit.openapi;

import io.obriy.kit.problem.Problem;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.PathItem.HttpMethod;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import io.swagger.v3.oas.models.tags.Tag;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import tools.jackson.databind.json.JsonMapper;

/** Completes the outline that springdoc makes of paths and parameters: names, bodies, replies, problems and schemas. */
record ApiDocument(
        String service,
        JsonMapper json,
        Supplier<Map<RequestMappingInfo, HandlerMethod>> routes,
        Supplier<List<Amendment>> amendments)
        implements GlobalOpenApiCustomizer {

    private static final String BEARER = "bearer";
    private static final String ABOUT = """
            Every route needs a bearer token with at least the role in its `x-role`. Input is read strictly: an unknown \
            field or query parameter is refused. A failure is an RFC 9457 problem that lists each fault with its cause \
            and remedy. Replies may gain fields.""";

    @Override
    public void customise(OpenAPI document) {
        List<Endpoint> endpoints = endpoints(document);
        var schemas = new Schemas(json);
        var glossary = new Glossary(service);
        var requests = new Requests(service, schemas, glossary);
        endpoints.forEach(requests::typeBody);
        endpoints.forEach(new Replies(schemas, glossary)::replace);
        endpoints.forEach(Problems::addTo);
        // Before an amendment can bring in another document's schema of that name.
        schemas.of(Problem.class);
        amendments.get().forEach(amendment -> amendment.amend(document, endpoints, schemas));
        endpoints.forEach(requests::describeParameters);

        var components = new Components()
                .addSecuritySchemes(
                        BEARER,
                        new SecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme(BEARER)
                                .bearerFormat("JWT"));
        Problems.define(endpoints, components, schemas);
        document.components(components)
                .info(new Info()
                        .title("Obriy " + service.replace('-', ' '))
                        .description(ABOUT)
                        .version("v1"))
                .servers(new ArrayList<>(List.of(new Server().url("/"))))
                .security(List.of(new SecurityRequirement().addList(BEARER)))
                .tags(endpoints.stream()
                        .flatMap(endpoint -> endpoint.operation().getTags().stream())
                        .distinct()
                        .sorted()
                        .map(name -> new Tag().name(name))
                        .toList());
        Set<String> seen = new HashSet<>();
        addSchemasUsedBy(document.getPaths(), schemas, components, seen);
        addSchemasUsedBy(components.getResponses(), schemas, components, seen);
    }

    private List<Endpoint> endpoints(OpenAPI document) {
        List<Endpoint> endpoints = new ArrayList<>();
        routes.get().forEach((mapping, handler) -> {
            for (String pattern : mapping.getPatternValues()) {
                String path = pattern.replaceAll("\\{(\\w+):[^}]*}", "{$1}");
                PathItem item = document.getPaths().get(path);
                for (var verb : mapping.getMethodsCondition().getMethods()) {
                    HttpMethod method = HttpMethod.valueOf(verb.name());
                    var operation =
                            item == null ? null : item.readOperationsMap().get(method);
                    if (operation != null) {
                        var endpoint = new Endpoint(method, path, operation, handler);
                        operation.setOperationId(nameOf(endpoint, mapping));
                        endpoints.add(endpoint);
                    }
                }
            }
        });
        endpoints.sort(Comparator.comparing(Endpoint::path).thenComparing(Endpoint::method));
        return endpoints;
    }

    /** The declared id or the method's name, and the end of the path too if the method serves several. */
    private static String nameOf(Endpoint endpoint, RequestMappingInfo mapping) {
        var declared = endpoint.handler().getMethodAnnotation(io.swagger.v3.oas.annotations.Operation.class);
        String name = declared == null || declared.operationId().isEmpty()
                ? endpoint.handler().getMethod().getName()
                : declared.operationId();
        return mapping.getPatternValues().size() == 1 ? name : name + SchemaNames.capitalised(endpoint.lastSegment());
    }

    /** Leaves out the schemas that served only to make others. */
    private static void addSchemasUsedBy(Object part, Schemas schemas, Components components, Set<String> seen) {
        for (String name : Shapes.referencesIn(part)) {
            Schema<?> schema = schemas.find(name).orElse(null);
            if (schema != null && seen.add(name)) {
                components.addSchemas(name, schema);
                addSchemasUsedBy(schema, schemas, components, seen);
            }
        }
    }
}
