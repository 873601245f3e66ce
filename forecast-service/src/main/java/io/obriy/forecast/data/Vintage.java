package io.obriy.forecast.data;

import java.time.Instant;

/** A release of a dataset from which a recipe read. */
public record Vintage(String dataset, long id, Instant releasedAt) {}
