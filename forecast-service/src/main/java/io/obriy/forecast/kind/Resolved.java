package io.obriy.forecast.kind;

import io.obriy.series.Databank;
import java.util.List;

/**
 * All that decides a run's numbers.
 *
 * @param request with its model version, data and every default filled in
 * @param data the observations that the run uses
 */
public record Resolved(RunRequest request, Inputs inputs, Databank data, List<String> warnings) {}
