package io.obriy.forecast.model;

import org.jspecify.annotations.Nullable;

/**
 * Which past errors weigh the members of a combination.
 *
 * @param origins how many earlier forecasts each member makes, one period apart
 * @param horizon how far each of those reaches
 * @param minErrors with fewer errors than this, the weights are equal
 * @param variable the one whose errors weigh all variables; null if each is weighed by its own
 */
public record PastErrors(
        int origins, int horizon, int minErrors, @Nullable String variable) {}
