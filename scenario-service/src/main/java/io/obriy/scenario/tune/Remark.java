package io.obriy.scenario.tune;

import io.obriy.scenario.round.RequestFields;
import org.jspecify.annotations.Nullable;

/** Why a person took a step that needs no other input. */
record Remark(@Nullable String comment) {

    Remark {
        var fields = new RequestFields();
        fields.checkRemark("comment", comment);
        fields.throwIfAny();
    }
}
