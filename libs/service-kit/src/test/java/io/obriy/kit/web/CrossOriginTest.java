package io.obriy.kit.web;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class CrossOriginTest {

    @Test
    void anOriginThatNoBrowserWouldSendStopsTheStart() {
        for (String origin : List.of("board.example", "https://board.example/page", "https://*.example", "null")) {
            assertThatThrownBy(() -> new CrossOrigin(origin)).hasMessageContainingAll(origin, "OBRIY_CORS_ORIGINS");
        }
    }
}
