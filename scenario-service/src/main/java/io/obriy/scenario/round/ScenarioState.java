package io.obriy.scenario.round;

import io.obriy.scenario.upstream.ForecastSpec;
import io.obriy.scenario.upstream.PinnedData;
import io.obriy.series.tune.Tune;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriComponentsBuilder;

/**
 * A scenario as it stood at one revision, apart from its tunes.
 *
 * @param lineage the baseline first, and the scenario itself last
 * @param revision the last one that changed the scenario, an ancestor or the whole round
 * @param inherited the round's pins under its ancestors' settings, of which the nearest holds
 * @param own what the scenario sets itself
 */
public record ScenarioState(Round round, List<Scenario> lineage, int revision, ForecastSpec inherited, Settings own) {

    public int modelVersion() {
        return inherited.modelVersion();
    }

    public @Nullable PinnedData data() {
        return inherited.data();
    }

    public Scenario scenario() {
        return lineage.get(lineage.size() - 1);
    }

    public ForecastSpec forecast(List<Tune> tunes) {
        return own.over(inherited).withTunes(tunes);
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

    ScenarioState with(Settings edited) {
        return new ScenarioState(round, lineage, revision, inherited, edited);
    }
}
