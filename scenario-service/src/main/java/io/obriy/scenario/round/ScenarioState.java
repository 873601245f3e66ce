package io.obriy.scenario.round;

import io.obriy.scenario.upstream.ForecastSpec;
import io.obriy.scenario.upstream.PinnedData;
import io.obriy.series.tune.Tune;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriComponentsBuilder;

/**
 * A scenario as it stood at one revision, apart from its tunes.
 *
 * @param lineage the baseline first, and the scenario itself last
 * @param revision the last one that changed the scenario, an ancestor or the whole round
 * @param parameters its own and its ancestors', of which the nearest holds
 */
public record ScenarioState(
        Round round,
        List<Scenario> lineage,
        int revision,
        int modelVersion,
        @Nullable PinnedData data,
        Map<String, Double> parameters) {

    public Scenario scenario() {
        return lineage.get(lineage.size() - 1);
    }

    public ForecastSpec forecast(List<Tune> tunes) {
        return new ForecastSpec(round.model(), modelVersion, data, round.start(), round.horizon(), parameters, tunes);
    }

    /** The address of something under this scenario. */
    public URI locate(String... segments) {
        return UriComponentsBuilder.fromPath("/api/v1/rounds")
                .pathSegment(round.name(), "scenarios", scenario().name())
                .pathSegment(segments)
                .encode()
                .build()
                .toUri();
    }

    ScenarioState overriding(Map<String, Double> overrides) {
        Map<String, Double> merged = new TreeMap<>(parameters);
        merged.putAll(overrides);
        return new ScenarioState(round, lineage, revision, modelVersion, data, merged);
    }
}
