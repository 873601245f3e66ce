package io.obriy.standalone.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class SeedTest {

    private static final LocalDate END_OF_OCTOBER = LocalDate.parse("2026-10-31");

    @Test
    void aSeedIsDatedWhenItsLastFigureCameOut() {
        assertThat(Seed.firstRelease(END_OF_OCTOBER, Instant.parse("2027-03-01T12:00:00Z")))
                .isEqualTo("2026-11-10T00:00:00Z");
    }

    @Test
    void aSeedIsNeverDatedInTheFuture() {
        Instant now = Instant.parse("2026-11-02T12:00:00Z");

        assertThat(Seed.firstRelease(END_OF_OCTOBER, now)).isEqualTo(now);
    }
}
