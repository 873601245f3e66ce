package io.obriy.forecast;

import io.obriy.kit.Services;
import io.obriy.testkit.Api;
import io.obriy.testkit.Reply;
import io.obriy.testkit.TestDatabase;
import io.obriy.testkit.TestSettings;
import org.assertj.core.data.Offset;

/** The one running service that these tests share, with two models whose answers are known in closed form. */
final class Forecasts {

    /** y is an AR(1) around 10 with shocks of size 2, and z is y plus noise of size 1. */
    static final String AR = """
            var y (long_name='Output', shock='e') z;
            varexo e u;
            parameters rho;
            rho = 0.5;
            model(linear);
              y = 10*(1 - rho) + rho*y(-1) + e;
              z = y + u;
            end;
            shocks; var e; stderr 2; var u; stderr 1; end;
            varobs y z;
            """;

    /** With x an AR(1), p = x / (1 - beta*rho). */
    static final String FORWARD = """
            var p x; varexo e; parameters beta rho;
            beta = 0.9; rho = 0.5;
            model(linear); p = beta*p(+1) + x; x = rho*x(-1) + e; end;
            shocks; var e; stderr 1; end;
            varobs x;
            """;

    static final String Y = "{\"series\": [{\"name\": \"y\", \"start\": \"2020-Q1\", \"values\": [12, null, 14, 18]}]}";
    static final Offset<Double> EXACT = Offset.offset(1e-10);

    static final TestDatabase DATABASE = TestDatabase.create();
    static final DataServiceStub DATA = new DataServiceStub();
    static final Api API = Api.at(Services.port(
                    ForecastApplication.builder().run(TestSettings.on(DATABASE, "--obriy.data-url=" + DATA.url()))))
            .as("forecaster");

    static {
        API.putText("/api/v1/models/ar", AR).expect(201);
        API.putText("/api/v1/models/forward", FORWARD).expect(201);
    }

    private Forecasts() {}

    /** Submits a request, in which single quotes stand for double ones, and waits for its end. */
    static Reply submit(String request) {
        return API.header("Prefer", "wait=60").post("/api/v1/runs", request.replace('\'', '"'));
    }

    static Reply succeed(String request) {
        Reply run = submit(request).expect(201);
        if (!run.at("/status").asString().equals("succeeded")) {
            throw new AssertionError(run.toString());
        }
        return run;
    }

    static String path(Reply run) {
        return "/api/v1/runs/" + run.at("/id").asString();
    }

    static Reply series(Reply run, String query) {
        return API.get(path(run) + "/series?" + query).expect(200);
    }
}
