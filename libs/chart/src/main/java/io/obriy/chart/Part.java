package io.obriy.chart;

import io.obriy.series.Series;

/** One contribution to a total. */
public record Part(String label, Series values) {}
