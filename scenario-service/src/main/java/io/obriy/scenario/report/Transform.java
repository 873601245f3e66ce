package io.obriy.scenario.report;

import com.fasterxml.jackson.annotation.JsonProperty;

/** From a model's units to the reader's. */
enum Transform {
    @JsonProperty("none")
    NONE,
    @JsonProperty("exp")
    EXP,
    @JsonProperty("percent")
    PERCENT;

    private static final double NO_MOVE = 1e-7;

    double apply(double value) {
        return switch (this) {
            case NONE -> value;
            case EXP -> Math.exp(value / 100);
            case PERCENT -> 100 * Math.expm1(value / 100);
        };
    }

    double undo(double shown) {
        return switch (this) {
            case NONE -> shown;
            case EXP -> 100 * Math.log(shown);
            case PERCENT -> 100 * Math.log1p(shown / 100);
        };
    }

    /** The factor by which the parts of a move between two values add up to that move once both are transformed. */
    double slope(double from, double to) {
        if (Math.abs(to - from) > NO_MOVE) {
            return (apply(to) - apply(from)) / (to - from);
        }
        return switch (this) {
            case NONE -> 1;
            case EXP -> Math.exp(from / 100) / 100;
            case PERCENT -> Math.exp(from / 100);
        };
    }
}
