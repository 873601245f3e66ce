package io.obriy.scenario.round;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** The kinds of change to a round. */
public enum Action {
    ROUND_CREATED,
    DATA_REFRESHED,
    ROUND_FROZEN,
    ROUND_PUBLISHED,
    SCENARIO_CREATED,
    SCENARIO_EDITED,
    TUNE_PROPOSED,
    TUNE_ACCEPTED,
    TUNE_REJECTED,
    TUNE_WITHDRAWN,
    TUNE_SUPERSEDED,
    TUNE_DROPPED,
    TUNE_RESTORED;

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
