package io.obriy.forecast;

import io.obriy.kit.Services;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;

/** Starts the forecast service. */
@SpringBootApplication(proxyBeanMethods = false)
public class ForecastApplication {

    private ForecastApplication() {}

    public static SpringApplicationBuilder builder() {
        return Services.builder(ForecastApplication.class, "forecast", 8082);
    }

    public static void main(String[] arguments) {
        builder().run(arguments);
    }
}
