package io.obriy.forecast.score;

import io.obriy.engine.evaluate.Prediction;
import java.util.List;
import java.util.function.Function;

/**
 * Forecasts that are scored together under one label.
 *
 * @param predictions of any of its variables, from all of its origins
 */
public record Contestant(String label, List<String> variables, Function<String, List<Prediction>> predictions) {}
