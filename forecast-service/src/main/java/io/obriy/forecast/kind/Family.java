package io.obriy.forecast.kind;

import io.obriy.forecast.model.ModelFamily;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.Optional;

/** How the models of one family compute the kinds of run. A new family is one more implementation, registered here. */
interface Family {

    /** Empty if the family has no such kind. */
    Optional<Method> method(SharedRequest request, Chosen chosen);

    /** The kinds to try instead, as a sentence. */
    String kinds();

    static Method methodFor(SharedRequest request, Chosen chosen) {
        ModelFamily of = chosen.loaded().family();
        Family family = switch (of) {
            case STRUCTURAL -> new StructuralFamily();
            case SIMULTANEOUS -> new SimultaneousFamily();
            case BVAR -> new BvarFamily();
            case COMBINATION -> new CombinationFamily();
        };
        return family.method(request, chosen)
                .orElseThrow(() -> new InvalidInputException(Fault.inField(
                        "kind",
                        "'" + chosen.name() + "' is " + of.phrase() + ", which has no run of kind " + request.kind(),
                        family.kinds())));
    }
}
