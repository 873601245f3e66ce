package io.obriy.forecast.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.engine.model.Assignment;
import io.obriy.engine.model.Calibration;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.ParameterValues;
import io.obriy.engine.model.Prior;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A prior as clients see it, with what its file leaves out left out.
 *
 * @param name what a parameter set calls the number that is to be estimated
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record PriorView(
        String name,
        @Nullable String shape,
        @Nullable Double mean,
        @Nullable Double std,
        @Nullable Double supportFrom,
        @Nullable Double supportTo,
        @Nullable Double initial,
        @Nullable Double lower,
        @Nullable Double upper) {

    static PriorView of(Prior prior, ParameterValues values) {
        return new PriorView(
                name(prior.target()),
                prior.shape()
                        .map(shape -> shape.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                        .orElse(null),
                finite(prior.mean(), values),
                finite(prior.std(), values),
                finite(prior.third(), values),
                finite(prior.fourth(), values),
                finite(prior.initial(), values),
                finite(prior.lower(), values),
                finite(prior.upper(), values));
    }

    private static @Nullable Double finite(Optional<Expression> part, ParameterValues values) {
        return part.map(formula ->
                        formula.evaluate(named -> values.parameters().getOrDefault(named.name(), Double.NaN)))
                .filter(Double::isFinite)
                .orElse(null);
    }

    private static String name(Assignment.Target target) {
        if (target instanceof Assignment.OfShockSize size) {
            return Calibration.SHOCK_SIZE_PREFIX + size.shock();
        }
        if (target instanceof Assignment.OfMeasurementError error) {
            return Calibration.SHOCK_SIZE_PREFIX + error.observable();
        }
        if (target instanceof Assignment.OfCorrelation pair) {
            return Calibration.CORRELATION_PREFIX + pair.first() + "__" + pair.second();
        }
        return ((Assignment.OfParameter) target).name();
    }
}
