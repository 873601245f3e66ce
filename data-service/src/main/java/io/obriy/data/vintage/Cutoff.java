package io.obriy.data.vintage;

import java.time.Instant;

/** The vintages released by {@code asOf} and stored by {@code storedBy}. A cutoff selects the same ones for ever. */
public record Cutoff(Instant asOf, Instant storedBy) {}
