package io.obriy.forecast.simultaneous;

import io.obriy.engine.simultaneous.EquationFit;
import io.obriy.engine.simultaneous.Regressions;
import io.obriy.series.Period;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The {@code result} of a simultaneous model's estimation.
 *
 * @param shockSizes the equations' standard errors, by the parameters that they set
 */
public record LeastSquaresResult(
        Map<String, Coefficient> parameters, Map<String, Fit> equations, Map<String, Double> shockSizes) {

    /** A statistic is null where a perfect fit leaves it undefined. */
    @Schema(name = "LeastSquaresCoefficient")
    public record Coefficient(
            double mean,
            double std,
            @Nullable Double tValue,
            @Nullable Double pValue,
            String equation) {}

    /** Its {@code residuals} run over its sample. */
    @Schema(name = "LeastSquaresFit")
    public record Fit(
            String variable,
            Period from,
            Period to,
            int observations,
            @Nullable Double rSquared,
            @Nullable Double adjustedRSquared,
            double standardError,
            @Nullable Double durbinWatson,
            List<@Nullable Double> residuals) {}

    public static LeastSquaresResult of(Regressions found) {
        Map<String, Coefficient> parameters = new LinkedHashMap<>();
        Map<String, Fit> equations = new LinkedHashMap<>();
        for (EquationFit fit : found.fits()) {
            fit.coefficients()
                    .forEach((name, estimate) -> parameters.put(
                            name,
                            new Coefficient(
                                    estimate.value(),
                                    estimate.standardError(),
                                    finite(estimate.tValue()),
                                    finite(estimate.pValue()),
                                    fit.equation())));
            List<@Nullable Double> residuals = new ArrayList<>();
            Arrays.stream(fit.residuals().values()).forEach(value -> residuals.add(finite(value)));
            equations.put(
                    fit.equation(),
                    new Fit(
                            fit.variable(),
                            fit.from(),
                            fit.to(),
                            fit.observations(),
                            fit.rSquared(),
                            fit.adjustedRSquared(),
                            fit.standardError(),
                            fit.durbinWatson(),
                            residuals));
        }
        Map<String, Double> sizes = new LinkedHashMap<>(found.parameters());
        sizes.keySet().removeAll(parameters.keySet());
        return new LeastSquaresResult(parameters, equations, sizes);
    }

    /** All that it found, as a run's parameters. */
    public Map<String, Double> values() {
        Map<String, Double> values = new LinkedHashMap<>();
        parameters.forEach((name, coefficient) -> values.put(name, coefficient.mean()));
        values.putAll(shockSizes);
        return values;
    }

    private static @Nullable Double finite(@Nullable Double value) {
        return value != null && Double.isFinite(value) ? value : null;
    }
}
