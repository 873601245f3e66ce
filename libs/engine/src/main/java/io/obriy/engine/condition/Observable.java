package io.obriy.engine.condition;

/** A variable that the data measure, exactly or with an independent error of the given standard deviation. That is in logs for a log-variable, and zero stands for the model's own measurement error. */
public record Observable(String variable, double errorStd) {}
