package io.obriy.engine.solve;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ejml.data.DMatrixRMaj;

/**
 * A solved model: {@code x(t) = constant + transition x(t-1) + sum over j >= 0 of anticipation^j shockLoading E(t)
 * e(t+j)}.
 *
 * <p>The state {@code x} is in levels, not deviations, and in natural logs for log-variables. It starts with the declared variables; the auxiliary ones that
 * carry long leads and lags follow. The matrices are shared, so callers must not change them.
 *
 * @param variables the declared variables, which name the first entries of the state
 * @param constant a column; with unit roots it carries the drift
 * @param transition its column is exactly zero for a state that is never lagged
 * @param anticipation moves the effect of an expected shock one period earlier
 * @param measurementErrors standard deviations by observable, in the units of its state
 * @param shockMeans the steady values of shocks, from which {@code e} is the deviation
 * @param anchors the steady levels, in own units, that the solution was built on; they settle what unit roots leave open
 */
public record Solution(
        List<String> variables,
        List<String> shocks,
        DMatrixRMaj constant,
        DMatrixRMaj transition,
        DMatrixRMaj shockLoading,
        DMatrixRMaj anticipation,
        DMatrixRMaj shockCovariance,
        Set<String> logVariables,
        Map<String, Double> measurementErrors,
        Map<String, Double> shockMeans,
        Map<String, Double> anchors)
        implements Attempt {

    /** A root whose modulus is within this distance of 1 is a unit root, as in Dynare. */
    public static final double UNIT_ROOT_TOLERANCE = 1e-6;

    /** A solution with no log-variables, measurement errors or anchors. */
    public Solution(
            List<String> variables,
            List<String> shocks,
            DMatrixRMaj constant,
            DMatrixRMaj transition,
            DMatrixRMaj shockLoading,
            DMatrixRMaj anticipation,
            DMatrixRMaj shockCovariance) {
        this(
                variables,
                shocks,
                constant,
                transition,
                shockLoading,
                anticipation,
                shockCovariance,
                Set.of(),
                Map.of(),
                Map.of(),
                Map.of());
    }

    public double toOwnUnits(String variable, double state) {
        return logVariables.contains(variable) ? StrictMath.exp(state) : state;
    }

    /** Not finite for a log-variable's value that is not positive. */
    public double toState(String variable, double value) {
        return logVariables.contains(variable) ? StrictMath.log(value) : value;
    }

    public int stateCount() {
        return transition.numRows;
    }
}
