package io.obriy.forecast.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.DoubleStream;
import tools.jackson.databind.JsonNode;

/** The numbers of a stored result. */
final class Numbers {

    private Numbers() {}

    /** Null is a missing value, and an absent array is empty. */
    static DoubleStream of(JsonNode array) {
        return array.valueStream().mapToDouble(value -> value.isNumber() ? value.asDouble() : Double.NaN);
    }

    static String rounded(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }
}
