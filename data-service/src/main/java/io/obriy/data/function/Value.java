package io.obriy.data.function;

import io.obriy.series.Series;

/** What an expression of a recipe stands for. */
public sealed interface Value {

    record Scalar(double number) implements Value {}

    record Text(String text) implements Value {}

    /** A series. Its name is the expression that made it, so that a fault can quote it. */
    record Data(Series series) implements Value {}
}
