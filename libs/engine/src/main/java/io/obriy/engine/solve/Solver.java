package io.obriy.engine.solve;

import io.obriy.engine.model.Model;
import io.obriy.engine.model.ParameterValues;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Solves a linear rational-expectations model. An instance holds one model's compiled coefficients, and may be shared
 * between threads.
 *
 * <p>With {@code lagged x(t-1) + current x(t) + led x(t+1) + shocks e(t) + constant = 0} and the stable rule for the
 * expected variables, all of the solution follows from one matrix, {@code impact = current + led transition} (Binder and
 * Pesaran 1995).
 */
public final class Solver {

    private static final double RESIDUAL_TOLERANCE = 1e-8;

    private final Model model;
    private final CompiledModel compiled;

    private Solver(Model model) {
        this.model = model;
        this.compiled = new CompiledModel(model);
    }

    /** Compiles a model, to solve it for many sets of parameters. */
    public static Solver of(Model model) {
        return new Solver(model);
    }

    /** Compiles a model and solves it once. */
    public static Solution solve(Model model, Map<String, Double> overrides) {
        return of(model).solve(overrides);
    }

    /**
     * The one solution that does not explode, at the file's values under the overrides.
     *
     * @throws InvalidInputException if an override is wrong, or there is no such solution or more than one
     */
    public Solution solve(Map<String, Double> overrides) {
        ParameterValues values = model.values(overrides);
        LinearSystem system = compiled.fill(values);
        try {
            return solve(system, values);
        } catch (InvalidInputException failure) {
            // Dependent equations make every root arbitrary, so they are the cause whatever the symptom.
            throw Singularity.find(model, system)
                    .map(InvalidInputException::new)
                    .orElse(failure);
        }
    }

    private Solution solve(LinearSystem system, ParameterValues values) {
        DMatrixRMaj impact = system.current().copy();
        CommonOps_DDRM.multAdd(
                system.led(), new SaddlePath(system, compiled.lagged(), compiled.led()).expectations(), impact);
        List<DMatrixRMaj> parts = solveNegated(impact, List.of(system.lagged(), system.shocks(), system.led()));
        DMatrixRMaj transition = parts.get(0);
        DMatrixRMaj shockLoading = parts.get(1);
        DMatrixRMaj anticipation = parts.get(2);
        verify(system, transition);
        CommonOps_DDRM.addEquals(impact, system.led());
        DMatrixRMaj constant = solveNegated(impact, List.of(system.constant())).get(0);

        double[] units = system.units();
        for (DMatrixRMaj part : List.of(constant, transition, shockLoading, anticipation)) {
            CommonOps_DDRM.multRows(units, part);
            if (!Arrays.stream(part.data).allMatch(Double::isFinite)) {
                throw inaccurate("its coefficients overflow");
            }
        }
        CommonOps_DDRM.divideCols(transition, units);
        CommonOps_DDRM.divideCols(anticipation, units);
        return new Solution(
                model.variableNames(),
                model.shockNames(),
                constant,
                transition,
                shockLoading,
                anticipation,
                values.shockCovariance());
    }

    private static List<DMatrixRMaj> solveNegated(DMatrixRMaj matrix, List<DMatrixRMaj> rightSides) {
        List<DMatrixRMaj> solutions = Matrices.solve(matrix, rightSides)
                .orElseThrow(() -> inaccurate("its equations are close to dependent"));
        solutions.forEach(solution -> CommonOps_DDRM.changeSign(solution));
        return solutions;
    }

    private static void verify(LinearSystem system, DMatrixRMaj transition) {
        DMatrixRMaj impact = system.current().copy();
        CommonOps_DDRM.multAdd(system.led(), transition, impact);
        DMatrixRMaj residual = system.lagged().copy();
        CommonOps_DDRM.multAdd(impact, transition, residual);
        double error = CommonOps_DDRM.elementMaxAbs(residual) / Math.max(1, CommonOps_DDRM.elementMaxAbs(transition));
        if (Double.isNaN(error) || error > RESIDUAL_TOLERANCE) {
            throw inaccurate(String.format(Locale.ROOT, "the solution misses its equations by %.1e", error));
        }
    }

    static InvalidInputException inaccurate(String reason) {
        return new InvalidInputException(Fault.of(
                "The model cannot be solved accurately: " + reason,
                "Look for equations that nearly repeat each other, and for coefficients of very different sizes."));
    }
}
