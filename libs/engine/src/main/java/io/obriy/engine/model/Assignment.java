package io.obriy.engine.model;



/** One step of a calibration: a value, which may be a formula in the parameters set before it. */
public record Assignment(Target target, Expression value, Position position) {

    /** What an assignment sets. */
    public sealed interface Target {}

    public record OfParameter(String name) implements Target {}

    /** A shock's standard deviation. */
    public record OfShockSize(String shock) implements Target {}

    public record OfCorrelation(String first, String second) implements Target {}

    public record OfCovariance(String first, String second) implements Target {}
}
