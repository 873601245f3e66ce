package io.obriy.series.tune;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.obriy.series.Period;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class TuneTest {

    private final JsonMapper json = new JsonMapper();

    @Test
    void readsDefaultsAndSurvivesARoundTrip() {
        Tune tune = json.readValue("{\"type\":\"fix\",\"variable\":\"pi\",\"values\":{\"2026Q4\":12}}", Tune.class);
        assertThat(tune).isEqualTo(new Tune.Fix("pi", Map.of(Period.quarter(2026, 4), 12.0), List.of(), false));
        assertThat(json.readValue(json.writeValueAsString(tune), Tune.class)).isEqualTo(tune);
    }

    @Test
    void aQuantileTakesThePlaceOfTheStd() {
        String text = "{\"type\":\"soft\",\"variable\":\"pi\",\"values\":{\"2026Q4\":12},\"quantile\":0.9}";
        Tune tune = json.readValue(text, Tune.class);
        assertThat(((Tune.Soft) tune.withValues(tune.values())).quantile()).isEqualTo(0.9);
        assertThat(json.readValue(json.writeValueAsString(tune), Tune.class)).isEqualTo(tune);
        assertThatThrownBy(() -> json.readValue(text.replace("0.9", "90,\"std\":1"), Tune.class))
                .rootCause()
                .hasMessageContainingAll("not between 0 and 1", "takes no std");
    }

    @Test
    void reportsEveryFaultAtOnce() {
        assertThatThrownBy(() -> json.readValue("{\"type\":\"soft\",\"values\":{\"soon\":1}}", Tune.class))
                .rootCause()
                .hasMessageContainingAll("names no variable", "'soon' is not a period", "positive std");
    }
}
