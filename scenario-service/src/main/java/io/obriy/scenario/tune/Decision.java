package io.obriy.scenario.tune;

import com.fasterxml.jackson.annotation.JsonValue;
import io.obriy.scenario.round.RequestFields;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A forecaster's decision on a tune. */
record Decision(Verdict decision, @Nullable String comment) {

    Decision {
        var fields = new RequestFields();
        fields.require("decision", decision, "Give accept or reject.");
        fields.checkRemark("comment", comment);
        fields.throwIfAny();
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
