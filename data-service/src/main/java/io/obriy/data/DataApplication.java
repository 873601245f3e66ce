package io.obriy.data;

import io.obriy.kit.Services;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;

/** Starts the data service. */
@SpringBootApplication(proxyBeanMethods = false)
public class DataApplication {

    private static final int DEFAULT_PORT = 8081;

    public static SpringApplicationBuilder builder() {
        return Services.builder(DataApplication.class, "data", DEFAULT_PORT);
    }

    public static void main(String[] arguments) {
        builder().run(arguments);
    }
}
