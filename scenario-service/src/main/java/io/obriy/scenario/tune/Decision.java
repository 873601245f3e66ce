package io.obriy.scenario.tune;

import com.fasterxml.jackson.annotation.JsonValue;
import io.obriy.scenario.round.RequestFields;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A forecaster's decision on a tune.
 *
 * @param inPlaceOf the ids of the tunes that its acceptance rejects
 */
record Decision(
        Verdict decision,
        @Nullable String comment,
        @Nullable List<String> inPlaceOf) {

    Decision {
        var fields = new RequestFields();
        fields.require("decision", decision, "Give accept or reject.");
        fields.checkRemark("comment", comment);
        if (inPlaceOf != null && inPlaceOf.stream().anyMatch(Objects::isNull)) {
            fields.refuse("inPlaceOf", "An id is null", "Give the ids of tunes.");
        }
        if (inPlaceOf != null && !inPlaceOf.isEmpty() && decision == Verdict.REJECT) {
            fields.refuse("inPlaceOf", "A rejected tune takes no other's place", "Leave it out, or accept the tune.");
        }
        fields.throwIfAny();
    }

    List<String> displaced() {
        return inPlaceOf == null ? List.of() : inPlaceOf;
    }

    enum Verdict {
        ACCEPT,
        REJECT;

        @JsonValue
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }

        Status outcome() {
            return this == ACCEPT ? Status.ACCEPTED : Status.REJECTED;
        }
    }
}
