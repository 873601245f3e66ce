package io.obriy.chart;

import org.jspecify.annotations.Nullable;

/** What was believed of a parameter before and after the data. Either curve may be {@link Curve#NONE}. */
public record Densities(
        String title,
        Curve prior,
        Curve posterior,
        @Nullable Double mode) {}
