package io.obriy.scenario.round;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How far a round has come. It is frozen from the start of its publication, and published once its runs are released. */
public enum Stage {
    OPEN,
    FROZEN,
    PUBLISHED;

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
