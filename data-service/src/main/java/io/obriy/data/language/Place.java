package io.obriy.data.language;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.function.Supplier;
import org.antlr.v4.runtime.Token;

/** A line and column of a recipe, from 1. */
record Place(int line, int column) {

    static Place of(Token token) {
        return new Place(token.getLine(), token.getCharPositionInLine() + 1);
    }

    Fault fault(String cause, String remedy) {
        return Fault.at(line, column, cause, remedy);
    }

    /** Runs a step that knows nothing of the recipe's text, and puts its faults here. */
    <T> T blame(Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException invalid) {
            throw new InvalidInputException(invalid.faults().stream()
                    .map(fault -> fault(fault.cause(), fault.remedy()))
                    .toList());
        }
    }
}
