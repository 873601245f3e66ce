package io.obriy.engine.bvar;

import io.obriy.series.Period;
import org.jspecify.annotations.Nullable;

/**
 * A span with steady states of its own, which lasts until the next begins. The first alone has no beginning.
 *
 * @param known the period in which it was announced, if that was before it began
 */
public record Regime(
        String name, @Nullable Period from, @Nullable Period known) {

    public Regime(String name, @Nullable Period from) {
        this(name, from, null);
    }

    boolean isAnnouncedBy(Period period) {
        return known != null && !known.isAfter(period);
    }
}
