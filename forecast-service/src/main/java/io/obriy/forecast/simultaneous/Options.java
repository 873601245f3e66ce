package io.obriy.forecast.simultaneous;

import com.fasterxml.jackson.annotation.JsonProperty;

/** The choices that a forecast has only on a simultaneous model. */
public final class Options {

    private Options() {}

    /** Where the lags of the endogenous variables come from. */
    public enum Lags {
        /** From the simulation itself. */
        @JsonProperty("dynamic")
        DYNAMIC,
        /** From the data, in every period. */
        @JsonProperty("static")
        STATIC
    }

    /** How residuals are drawn for the bands. */
    public enum Residuals {
        @JsonProperty("normal")
        NORMAL,
        /** Those of a period of history, taken together. */
        @JsonProperty("bootstrap")
        BOOTSTRAP
    }
}
