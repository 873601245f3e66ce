package io.obriy.forecast.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class PacedProgressTest {

    private Instant now = Instant.EPOCH;
    private boolean live = true;

    @Test
    void progressIsWrittenAtIntervalsAndAnEndedRunIsStopped() {
        List<Double> written = new ArrayList<>();
        var progress = new PacedProgress(() -> now, share -> live && written.add(share));

        progress.reached(0.3);
        now = now.plusSeconds(1);
        progress.reached(0.2);
        progress.reached(0.4);
        assertThat(written).containsExactly(0.3);

        live = false;
        now = now.plusSeconds(1);
        assertThatThrownBy(() -> progress.reached(0.5)).isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> progress.reached(0.6)).isInstanceOf(CancellationException.class);
    }
}
