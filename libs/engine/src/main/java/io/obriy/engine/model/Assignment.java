package io.obriy.engine.model;

/** One step of a calibration: a value, which may be a formula in the parameters set before it. */
public record Assignment(Target target, Expression value, Position position) {

    /** What an assignment sets. */
    public sealed interface Target {}

    public record OfParameter(String name) implements Target {}

    /** A shock's standard deviation. */
    public record OfShockSize(String shock) implements Target {}

    /** Where a variable starts on the balanced growth path, should a unit root leave that open. */
    public record OfInitialValue(String variable) implements Target {}

    public record OfCorrelation(String first, String second) implements Target {}

    public record OfCovariance(String first, String second) implements Target {}
}
