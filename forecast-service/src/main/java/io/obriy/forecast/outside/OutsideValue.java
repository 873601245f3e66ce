package io.obriy.forecast.outside;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.engine.evaluate.Prediction;
import io.obriy.engine.evaluate.Predictive;
import io.obriy.series.Period;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * One figure of an outside forecast.
 *
 * @param round when it was made, if the file said so
 * @param std makes it a normal forecast
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record OutsideValue(
        Period origin,
        @Nullable Period round,
        String variable,
        Period period,
        double value,
        @Nullable Double std) {

    /** Two figures that are equal in this order forecast the same thing. */
    static final Comparator<OutsideValue> ORDER = Comparator.comparing(OutsideValue::variable)
            .thenComparing(OutsideValue::origin)
            .thenComparing(OutsideValue::round, Comparator.nullsFirst(Comparator.comparing(Period::lastDay)))
            .thenComparing(OutsideValue::period);

    Prediction prediction() {
        return new Prediction(origin, period, value, std == null ? null : new Predictive.Normal(value, std));
    }
}
