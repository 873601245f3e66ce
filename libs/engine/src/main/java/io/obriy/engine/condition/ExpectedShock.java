package io.obriy.engine.condition;

/** A shock, by its position in the solution, that the economy expects {@code lead} periods later. */
public record ExpectedShock(int shock, int lead, double value) {}
