package io.obriy.engine.change;

import io.obriy.series.tune.Tune;

/** A tune, an assumption or a standing judgment, with the part that it would be. */
public record Judged(Part part, Tune tune) {}
