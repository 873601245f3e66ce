package io.obriy.forecast.kind;

import io.obriy.forecast.model.ModelFamily;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;

/** Refuses the fields of a request that only another family reads, rather than ignore them. */
record UnusedFields(ModelFamily family, Faults faults) {

    UnusedFields(ModelFamily family) {
        this(family, new Faults());
    }

    void refuseUnlessSimultaneous(boolean given, String field) {
        refuseIf(given && family != ModelFamily.SIMULTANEOUS, field, "Leave it out: it is for a simultaneous model.");
    }

    void refuseIf(boolean given, String field, String remedy) {
        if (given) {
            faults.add(Fault.inField(field, "This run of " + family.phrase() + " takes no '" + field + "'", remedy));
        }
    }
}
