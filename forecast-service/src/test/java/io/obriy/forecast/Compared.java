package io.obriy.forecast;

import static io.obriy.forecast.Forecasts.series;
import static io.obriy.forecast.Forecasts.succeed;
import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.testkit.Reply;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** A comparison that has been checked to sum to the difference of the two runs' own series. */
record Compared(Reply run, JsonNode result) {

    static String request(Reply from, Reply to) {
        return "{'kind': 'comparison', 'from': '%s', 'to': '%s'}"
                .formatted(from.at("/id").asString(), to.at("/id").asString());
    }

    static Compared of(Reply from, Reply to) {
        Reply run = succeed(request(from, to));
        JsonNode result = run.at("/result");
        Databank before = series(from, "").databank();
        Databank after = series(to, "").databank();
        Period start = Period.parse(result.path("start").asString());
        double gap = 0;
        assertThat(result.path("variables").size()).isPositive();
        for (var variable : result.path("variables").properties()) {
            for (int t = 0; t <= Period.parse(result.path("end").asString()).since(start); t++) {
                double rest = after.get(variable.getKey()).at(start.plus(t))
                        - before.get(variable.getKey()).at(start.plus(t));
                for (JsonNode part : variable.getValue().path("contributions")) {
                    rest -= part.get(t).asDouble();
                }
                gap = Math.max(gap, Math.abs(rest));
            }
        }
        assertThat(gap).isLessThan(1e-8);
        return new Compared(run, result);
    }

    /** Each part's name, with its status if it has one. */
    List<String> parts() {
        return result.path("parts")
                .valueStream()
                .map(part -> (part.path("name").asString() + " "
                                + part.path("status").asString(""))
                        .strip())
                .toList();
    }

    double at(String variable, String part, String period) {
        int offset =
                Period.parse(period).since(Period.parse(result.path("start").asString()));
        return result.path("variables")
                .path(variable)
                .path("contributions")
                .required(part)
                .required(offset)
                .asDouble();
    }
}
