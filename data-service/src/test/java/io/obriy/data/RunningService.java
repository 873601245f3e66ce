package io.obriy.data;

import io.obriy.kit.Services;
import io.obriy.testkit.Api;
import io.obriy.testkit.Reply;
import io.obriy.testkit.TestDatabase;
import io.obriy.testkit.TestSettings;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.context.ConfigurableApplicationContext;

/** The one service that all tests of this module share. Each test keeps to names of its own. */
public final class RunningService {

    public static final TestDatabase DATABASE = TestDatabase.create();
    public static final ConfigurableApplicationContext CONTEXT =
            DataApplication.builder().run(TestSettings.on(DATABASE));
    public static final Api API = Api.at(Services.port(CONTEXT)).as("forecaster");

    private static final AtomicInteger NAMES = new AtomicInteger();

    private RunningService() {}

    public static String freshName() {
        return "n" + NAMES.incrementAndGet() + "x";
    }

    public static Reply upload(String dataset, String query, String csv) {
        return upload(API, dataset, query, csv.getBytes(StandardCharsets.UTF_8));
    }

    public static Reply upload(Api api, String dataset, String query, byte[] file) {
        return api.send("POST", "/api/v1/datasets/" + dataset + "/vintages?" + query, "text/csv", file);
    }
}
