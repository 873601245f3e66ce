package io.obriy.forecast.kind;

import io.obriy.series.Databank;

/**
 * A run that succeeded, as another run builds on it.
 *
 * @param series its central paths; empty for a kind that has none
 */
public record EarlierRun(RunRequest request, Execution execution, Databank series) {}
