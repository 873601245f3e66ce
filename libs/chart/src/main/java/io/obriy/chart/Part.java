package io.obriy.chart;

import io.obriy.series.Series;

/**
 * One contribution to a total.
 *
 * @param isBackground for one that is no news, such as a steady state, and is drawn in grey
 */
public record Part(String label, Series values, boolean isBackground) {

    public Part(String label, Series values) {
        this(label, values, false);
    }

    public static Part background(String label, Series values) {
        return new Part(label, values, true);
    }
}
