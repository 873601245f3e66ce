package io.obriy.kit;

import io.obriy.kit.client.ServiceClients;
import io.obriy.kit.openapi.OpenApiConfiguration;
import io.obriy.kit.problem.ProblemConfiguration;
import io.obriy.kit.security.SecurityConfiguration;
import io.obriy.kit.web.WebConfiguration;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.io.support.PropertiesLoaderUtils;

/** Builds a service. Each has its own settings file, schema and migrations, so that several can share a JVM. */
public final class Services {

    private Services() {}

    /** A service that reads {@code <schema>-service.properties} and migrates its schema from {@code db/<schema>}. */
    public static SpringApplicationBuilder builder(Class<?> application, String schema, int defaultPort) {
        String name = schema + "-service";
        return new SpringApplicationBuilder(application, Shared.class)
                .main(application)
                .properties(defaults())
                .properties(Map.of(
                        "spring.config.name", name,
                        "spring.application.name", name,
                        "obriy.schema", schema,
                        "obriy.port", defaultPort))
                .initializers(Services::requireDatabase);
    }

    /** The port on which a started service listens. */
    public static int port(ApplicationContext service) {
        return service.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    private static Properties defaults() {
        try {
            return PropertiesLoaderUtils.loadAllProperties("obriy-defaults.properties");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void requireDatabase(ConfigurableApplicationContext context) {
        if (!context.getEnvironment().containsProperty("obriy.database.url")) {
            throw new IllegalStateException(
                    "There is no database. Set OBRIY_DATABASE_URL to jdbc:postgresql://HOST:PORT/DATABASE.");
        }
    }

    @Configuration(proxyBeanMethods = false)
    @Import({
        ProblemConfiguration.class,
        SecurityConfiguration.class,
        WebConfiguration.class,
        ServiceClients.class,
        OpenApiConfiguration.class
    })
    static class Shared {

        /** Ticks in microseconds, as PostgreSQL does, so that an instant reads back as it was written. */
        @Bean
        Clock clock() {
            return Clock.tick(Clock.systemUTC(), Duration.ofNanos(1000));
        }
    }
}
