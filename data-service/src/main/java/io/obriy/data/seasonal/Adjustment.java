package io.obriy.data.seasonal;

import io.obriy.series.Series;

/**
 * A series taken apart. The seasonal, which holds the calendar effects, and the irregular are factors around 1 where
 * the transform is the log, and otherwise amounts around 0.
 */
public record Adjustment(Series adjusted, Series trend, Series seasonal, Series irregular, Diagnostics diagnostics) {}
