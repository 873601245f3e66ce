package io.obriy.engine.solve;

import io.obriy.engine.model.Model;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/**
 * Finds the observables that the model ties to each other, so that almost any data on all of them contradict it.
 *
 * <p>They are tied if their discounted responses to the shocks are linearly dependent. That catches ties across periods
 * too, as between a level and its growth rate.
 */
public final class Observability {

    /** Any number below 1 that is unlikely to be special to a model. */
    private static final double DISCOUNT = 0.8317;

    private static final double UNMOVED = 1e-13;
    private static final double DEPENDENT = 1e-9;
    private static final double INVOLVED = 1e-6;

    private Observability() {}

    /** One warning for each tie among the observables that have no measurement error. */
    public static List<String> warnings(Model model, Solution solution) {
        List<String> exact = model.observables().stream()
                .filter(name -> solution.measurementErrors().getOrDefault(name, 0.0) == 0)
                .toList();
        if (exact.isEmpty()) {
            return List.of();
        }
        DMatrixRMaj covariance = solution.shockCovariance();
        int[] active = IntStream.range(0, covariance.numRows)
                .filter(j -> covariance.get(j, j) > 0)
                .toArray();
        if (exact.size() > active.length) {
            return List.of(
                    "The observables without measurement error (" + Names.list(exact)
                            + ") outnumber the shocks that have a size, "
                            + exact.size() + " to " + active.length
                            + ", so data on all of them will contradict the model. Give more shocks a size, add measurement errors, or observe fewer.");
        }
        DMatrixRMaj decay = CommonOps_DDRM.identity(solution.stateCount());
        CommonOps_DDRM.addEquals(decay, -DISCOUNT, solution.transition());
        DMatrixRMaj mix =
                Matrices.part(covariance, IntStream.range(0, covariance.numRows).toArray(), active);
        CommonOps_DDRM.divideCols(
                mix,
                IntStream.of(active)
                        .mapToDouble(j -> Math.sqrt(covariance.get(j, j)))
                        .toArray());
        return Matrices.solve(decay, List.of(Matrices.multiply(solution.shockLoading(), mix)), 0)
                .map(responses -> ties(exact, solution, responses.get(0)))
                .orElse(List.of());
    }

    /** Gram-Schmidt, which keeps each direction's recipe in terms of the observables. */
    private static List<String> ties(List<String> names, Solution solution, DMatrixRMaj responses) {
        List<String> warnings = new ArrayList<>();
        List<DMatrixRMaj> directions = new ArrayList<>();
        List<DMatrixRMaj> recipes = new ArrayList<>();
        double noise = UNMOVED * CommonOps_DDRM.elementMaxAbs(responses);
        for (int i = 0; i < names.size(); i++) {
            DMatrixRMaj rest =
                    CommonOps_DDRM.extractRow(responses, solution.variables().indexOf(names.get(i)), null);
            if (NormOps_DDRM.normF(rest) <= noise) {
                warnings.add(
                        "No shock that has a size moves the observable " + names.get(i)
                                + ", so data on it will contradict the model. Give it a shock or a measurement error, or do not observe it.");
                continue;
            }
            NormOps_DDRM.normalizeF(rest);
            var recipe = new DMatrixRMaj(names.size(), 1);
            recipe.set(i, 1);
            for (int k = 0; k < directions.size(); k++) {
                double overlap = CommonOps_DDRM.dot(rest, directions.get(k));
                CommonOps_DDRM.addEquals(rest, -overlap, directions.get(k));
                CommonOps_DDRM.addEquals(recipe, -overlap, recipes.get(k));
            }
            double length = NormOps_DDRM.normF(rest);
            if (length > DEPENDENT) {
                CommonOps_DDRM.divide(rest, length);
                CommonOps_DDRM.divide(recipe, length);
                directions.add(rest);
                recipes.add(recipe);
            } else {
                List<String> tied = IntStream.rangeClosed(0, i)
                        .filter(j -> Math.abs(recipe.get(j)) > INVOLVED)
                        .mapToObj(names::get)
                        .toList();
                warnings.add(
                        "The model ties these observables to each other exactly: " + Names.list(tied)
                                + ". Data that break the tie will be refused. Give one of them a measurement error, or do not observe it.");
            }
        }
        return warnings;
    }
}
