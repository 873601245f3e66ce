package io.obriy.engine.simultaneous;

import io.obriy.engine.regression.LeastSquares;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One equation's least squares.
 *
 * @param rSquared the share explained of the left side's variation about its mean; null where that has no meaning
 * @param standardError of the regression, in the units of the residual
 * @param durbinWatson over the pairs of adjacent periods; null after a perfect fit
 * @param residuals under the name of the equation's add-factor
 */
public record EquationFit(
        String equation,
        String variable,
        Period from,
        Period to,
        int observations,
        Map<String, LeastSquares.Estimate> coefficients,
        @Nullable Double rSquared,
        @Nullable Double adjustedRSquared,
        double standardError,
        @Nullable Double durbinWatson,
        Series residuals) {

    public EquationFit {
        coefficients = Collections.unmodifiableMap(new LinkedHashMap<>(coefficients));
    }
}
