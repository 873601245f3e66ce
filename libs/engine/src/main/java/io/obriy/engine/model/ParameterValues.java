package io.obriy.engine.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The numbers that one solution of a model rests on, in order of declaration.
 *
 * @param parameters every parameter that has a value
 * @param shockSizes every shock's standard deviation; zero where none is given
 * @param initialValues in the order of the file; guesses, which also choose among the steady states that unit roots leave open
 * @param measurementErrors the standard deviations that are given, by observable
 * @param shockMeans the steady values of shocks; zero where none is given
 * @param steadyState the variables' values by the closed form; empty if the file has none
 */
public record ParameterValues(
        Map<String, Double> parameters,
        Map<String, Double> shockSizes,
        List<Correlation> correlations,
        Map<String, Double> initialValues,
        Map<String, Double> measurementErrors,
        Map<String, Double> shockMeans,
        Map<String, Double> steadyState) {

    public record Correlation(String first, String second, double value) {}

    public ParameterValues {
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        shockSizes = Collections.unmodifiableMap(new LinkedHashMap<>(shockSizes));
        correlations = List.copyOf(correlations);
        initialValues = Collections.unmodifiableMap(new LinkedHashMap<>(initialValues));
        measurementErrors = Collections.unmodifiableMap(new LinkedHashMap<>(measurementErrors));
        shockMeans = Collections.unmodifiableMap(new LinkedHashMap<>(shockMeans));
        steadyState = Collections.unmodifiableMap(new LinkedHashMap<>(steadyState));
    }

    /** The covariance of the shocks, as a new matrix. */
    public DMatrixRMaj shockCovariance() {
        DMatrixRMaj covariance = shockCorrelation();
        double[] sizes =
                shockSizes.values().stream().mapToDouble(Double::doubleValue).toArray();
        CommonOps_DDRM.multRows(sizes, covariance);
        CommonOps_DDRM.multCols(covariance, sizes);
        return covariance;
    }

    DMatrixRMaj shockCorrelation() {
        List<String> shocks = List.copyOf(shockSizes.keySet());
        DMatrixRMaj matrix = CommonOps_DDRM.identity(shocks.size());
        for (Correlation correlation : correlations) {
            int first = shocks.indexOf(correlation.first());
            int second = shocks.indexOf(correlation.second());
            matrix.set(first, second, correlation.value());
            matrix.set(second, first, correlation.value());
        }
        return matrix;
    }
}
