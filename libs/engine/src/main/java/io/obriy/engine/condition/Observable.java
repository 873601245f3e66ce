package io.obriy.engine.condition;

/** A variable that the data measure, exactly or with an independent error of the given standard deviation. */
public record Observable(String variable, double errorStd) {}
