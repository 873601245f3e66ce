package io.obriy.engine.intervention;

import io.obriy.series.Period;
import org.jspecify.annotations.Nullable;

/**
 * The periods of one policy regime.
 *
 * @param pricedAt the period whose GDP turns a share of it into money; by default the last that has one
 */
public record Episode(
        String name, Period from, Period to, @Nullable Period pricedAt) {}
