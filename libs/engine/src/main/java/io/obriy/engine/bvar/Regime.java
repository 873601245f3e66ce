package io.obriy.engine.bvar;

import io.obriy.series.Period;
import org.jspecify.annotations.Nullable;

/** A span with steady states of its own, which lasts until the next begins. The first alone has no beginning. */
public record Regime(String name, @Nullable Period from) {}
