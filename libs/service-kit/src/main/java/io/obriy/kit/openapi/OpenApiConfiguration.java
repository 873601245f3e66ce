package io.obriy.kit.openapi;

import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.oas.models.media.StringSchema;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import tools.jackson.databind.json.JsonMapper;

/** Installs the making of the OpenAPI document in a service. */
@Configuration(proxyBeanMethods = false)
public class OpenApiConfiguration {

    @Bean
    GlobalOpenApiCustomizer apiDocument(
            @Value("${spring.application.name}") String service,
            JsonMapper json,
            @Qualifier("requestMappingHandlerMapping") ObjectProvider<RequestMappingHandlerMapping> routes,
            ObjectProvider<Amendment> amendments) {
        return new ApiDocument(
                service,
                json,
                () -> routes.getObject().getHandlerMethods(),
                () -> amendments.orderedStream().toList());
    }

    /** Keeps Swagger's resolver out of our types. In a parameter they are text, and {@link Schemas} does the bodies. */
    @Bean
    ModelConverter ownTypesAsText() {
        return (type, context, others) -> {
            String name = type.getType().getTypeName();
            boolean own = name.contains("io.obriy.") || name.contains("tools.jackson.");
            return own && !name.contains("java.util.List<")
                    ? new StringSchema()
                    : others.next().resolve(type, context, others);
        };
    }
}
