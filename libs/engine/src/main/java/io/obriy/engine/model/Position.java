package io.obriy.engine.model;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;

/** A place in a model file; both counts start at 1. */
public record Position(int line, int column) {

    public Fault fault(String cause, String remedy) {
        return Fault.at(line, column, cause, remedy);
    }

    public InvalidInputException refusal(String cause, String remedy) {
        return new InvalidInputException(fault(cause, remedy));
    }
}
