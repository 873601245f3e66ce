package io.obriy.engine.model;

/** One step of a calibration: a value, which may be a formula in the parameters set before it. */
public record Assignment(Target target, Expression value, Position position) {

    /** What an assignment sets. */
    public sealed interface Target {}

    public record OfParameter(String name) implements Target {}

    /** A shock's standard deviation. */
    public record OfShockSize(String shock) implements Target {}

    /** The value that a shock has in the steady state. */
    public record OfShockMean(String shock) implements Target {}

    /** The standard deviation of the error with which a variable is observed. */
    public record OfMeasurementError(String observable) implements Target {}

    /** A value that later assignments use as they would a parameter, and that the equations do not see. */
    public record OfTemporary(String name) implements Target {}

    /** A variable's steady state, in closed form. */
    public record OfSteadyValue(String variable) implements Target {}

    /** A guess at a variable's steady state, which it keeps should a unit root leave that open. */
    public record OfInitialValue(String variable) implements Target {}

    public record OfCorrelation(String first, String second) implements Target {}

    public record OfCovariance(String first, String second) implements Target {}
}
