package io.obriy.scenario.tune;

import com.fasterxml.jackson.annotation.JsonValue;
import io.obriy.series.Period;
import java.util.Locale;

/** A value of a tune for which the round's data have a figure of their own. */
record Overtaken(Period period, double value, double published, Basis basis) {

    enum Basis {
        /** The recipe gives the variable. */
        OBSERVED,
        /** The model's equations give it exactly from what is observed. */
        IMPLIED,
        /** A month that was taken from the data to complete a quarter has since been revised. */
        REVISED;

        @JsonValue
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
