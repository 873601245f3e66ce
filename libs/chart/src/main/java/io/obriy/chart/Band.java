package io.obriy.chart;

import io.obriy.series.Series;

/** The range that holds a variable with some probability, such as 0.9. */
public record Band(double probability, Series lower, Series upper) {

    public Band {
        if (!(probability > 0 && probability < 1) || lower.frequency() != upper.frequency()) {
            throw new IllegalArgumentException("A band needs a probability between 0 and 1, and one frequency");
        }
    }

    String label() {
        return Scale.spoken(100 * probability) + "% band";
    }
}
