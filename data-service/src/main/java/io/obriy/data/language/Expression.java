package io.obriy.data.language;

import io.obriy.data.function.RecipeFunction;
import io.obriy.data.function.Value;
import java.util.List;
import java.util.Map;

/** A checked expression. Whatever needs no data is already a constant, and everything else gives a series. */
sealed interface Expression {

    record Constant(Value value) implements Expression {}

    record Input(Reference reference, Place place) implements Expression {}

    /** The result of an earlier line. */
    record Earlier(String name) implements Expression {}

    /** The first alternative whose inputs exist. */
    record First(List<Expression> alternatives) implements Expression {}

    /** A function or an operator; {@code text} is the call as written. */
    record Call(RecipeFunction function, Map<String, List<Expression>> arguments, String text, Place place)
            implements Expression {}

    /** Stands in for what has a fault, so that one fault does not cause others. It is never evaluated. */
    record Faulty() implements Expression {}
}
