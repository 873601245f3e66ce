package io.obriy.engine.solve;

import java.util.List;
import org.ejml.data.DMatrixRMaj;

/**
 * A solved model: {@code x(t) = constant + transition x(t-1) + sum over j >= 0 of anticipation^j shockLoading E(t)
 * e(t+j)}.
 *
 * <p>The state {@code x} is in levels, not deviations. It starts with the declared variables; the auxiliary ones that
 * carry long leads and lags follow. The matrices are shared, so callers must not change them.
 *
 * @param variables the declared variables, which name the first entries of the state
 * @param constant a column; with unit roots it carries the drift
 * @param transition its column is exactly zero for a state that is never lagged
 * @param anticipation moves the effect of an expected shock one period earlier
 */
public record Solution(
        List<String> variables,
        List<String> shocks,
        DMatrixRMaj constant,
        DMatrixRMaj transition,
        DMatrixRMaj shockLoading,
        DMatrixRMaj anticipation,
        DMatrixRMaj shockCovariance) {

    /** A root whose modulus is within this distance of 1 is a unit root, as in Dynare. */
    public static final double UNIT_ROOT_TOLERANCE = 1e-6;

    public int stateCount() {
        return transition.numRows;
    }
}
