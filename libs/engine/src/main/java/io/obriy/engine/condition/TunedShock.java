package io.obriy.engine.condition;

import io.obriy.series.Period;
import org.jspecify.annotations.Nullable;

/**
 * A shock that the tunes called for.
 *
 * @param standardDeviations the value over the shock's size in that period; null for a shock that has no size
 */
public record TunedShock(
        String shock, Period period, double value, @Nullable Double standardDeviations) {}
