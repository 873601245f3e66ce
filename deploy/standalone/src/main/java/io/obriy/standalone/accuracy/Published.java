package io.obriy.standalone.accuracy;

import io.obriy.standalone.demo.Bundled;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A row of a paper's table, with the stars of its tests. */
record Published(String source, List<String> printed) {

    private static final JsonNode ROWS = JsonMapper.shared().readTree(Bundled.text(Published.class, "published.json"));

    static Optional<Published> find(String measure, String variable, String forecaster) {
        return Optional.ofNullable(ROWS.path(measure).path(variable).get(forecaster))
                .map(row -> new Published(
                        row.required("source").asString(),
                        List.of(row.required("figures").asString().split(" ", -1))));
    }

    double mean() {
        return printed.stream()
                .mapToDouble(figure -> Double.parseDouble(figure.replace("*", "")))
                .average()
                .orElseThrow();
    }

    List<String> cells() {
        return Stream.concat(
                        printed.stream().map(figure -> figure.replace("*", Figures.STAR)),
                        Stream.of(Figures.format(mean())))
                .toList();
    }
}
