package io.obriy.data.vintage;

import java.time.Instant;

/** A dataset in a list; {@code vintages} counts those that changed it. */
public record DatasetSummary(String name, long vintages, Instant firstReleasedAt, Instant lastReleasedAt) {}
