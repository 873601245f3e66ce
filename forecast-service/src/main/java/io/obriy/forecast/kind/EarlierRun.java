package io.obriy.forecast.kind;

import io.obriy.series.Databank;
import java.util.Optional;

/**
 * A run that succeeded, as another run builds on it.
 *
 * @param series its central paths; empty for a kind that has none
 * @param draws those of an estimation that sampled
 */
public record EarlierRun(RunRequest request, Execution execution, Databank series, Optional<Draws> draws) {}
