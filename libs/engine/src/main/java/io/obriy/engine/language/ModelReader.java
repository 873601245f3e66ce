package io.obriy.engine.language;

import io.obriy.engine.language.dynare.DynareReader;
import io.obriy.engine.language.source.Sources;
import io.obriy.engine.model.Model;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.Comparator;
import java.util.Objects;

/** The way in for a model file. */
public final class ModelReader {

    private ModelReader() {}

    /**
     * Reads a model in Dynare's language.
     *
     * @throws InvalidInputException with every fault in the file, in the order of its lines
     */
    public static Model read(String source) {
        return read(Sources.of(source));
    }

    public static Model read(Sources sources) {
        try {
            return DynareReader.read(sources);
        } catch (InvalidInputException invalid) {
            Comparator<Fault> byPlace = Comparator.<Fault>comparingInt(
                            fault -> Objects.requireNonNullElse(fault.line(), 0))
                    .thenComparingInt(fault -> Objects.requireNonNullElse(fault.column(), 0));
            var sorted = new InvalidInputException(
                    invalid.faults().stream().sorted(byPlace).toList());
            sorted.initCause(invalid);
            throw sorted;
        }
    }
}
