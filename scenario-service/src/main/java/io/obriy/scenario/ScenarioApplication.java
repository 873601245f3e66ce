package io.obriy.scenario;

import io.obriy.kit.Services;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;

/** Starts the scenario service. */
@SpringBootApplication(proxyBeanMethods = false)
public class ScenarioApplication {

    public static SpringApplicationBuilder builder() {
        return Services.builder(ScenarioApplication.class, "scenario", 8083);
    }

    public static void main(String[] arguments) {
        builder().run(arguments);
    }
}
