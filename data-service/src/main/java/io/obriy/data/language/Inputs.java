package io.obriy.data.language;

import io.obriy.series.Databank;
import io.obriy.series.Series;
import java.util.Collection;
import java.util.Optional;

/** Where a recipe finds its series. */
public interface Inputs {

    /** The series, if it exists. An ambiguous reference is an {@code InvalidInputException}. */
    Optional<Series> find(Reference reference);

    /** The names that the reference could have meant, for a remedy. */
    Collection<String> namesNear(Reference reference);

    /** One databank that stands in for whichever datasets the recipe names. */
    static Inputs of(Databank databank) {
        return new Inputs() {
            @Override
            public Optional<Series> find(Reference reference) {
                return databank.find(reference.name());
            }

            @Override
            public Collection<String> namesNear(Reference reference) {
                return databank.names();
            }
        };
    }
}
