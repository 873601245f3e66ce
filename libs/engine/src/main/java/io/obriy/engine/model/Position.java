package io.obriy.engine.model;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A place in a model file; both counts start at 1. The file is null if it has no name. */
public record Position(@Nullable String file, int line, int column) {

    public Position(int line, int column) {
        this(null, line, column);
    }

    /** The line as a sentence names it: "line 3", or "line 3 of prices.model". */
    public String describe() {
        return "line " + line + (file == null ? "" : " of " + file);
    }

    public Fault fault(String cause, String remedy) {
        return new Fault(null, file, line, column, cause, remedy);
    }

    public InvalidInputException refusal(String cause, String remedy) {
        return new InvalidInputException(fault(cause, remedy));
    }
}
