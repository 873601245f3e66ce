package io.obriy.engine.kalman;

/** An exact observation that differs from the value that the model and earlier observations leave it. */
public record Contradiction(Observation observation, double implied) {}
