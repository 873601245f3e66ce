package io.obriy.engine.bvar.forecast;

import io.obriy.engine.dense.Rows;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Entropic tilting (Robertson, Tallman and Whiteman 2005; Krüger, Clark and Ravazzolo 2017): the weights nearest to
 * equal ones, in relative entropy, under which the paths have given means, variances and quantiles. They are exponential
 * in the moments, with multipliers that minimise a convex function, here by Newton's method.
 */
final class Tilting {

    private static final int MOST_STEPS = 300;
    private static final double TOLERANCE = 1e-11;
    private static final double RIDGE = 1e-12;
    private static final double SUFFICIENT_FALL = 1e-4;
    private static final double ROUNDING = 1e-13;
    private static final double SHORTEST_STEP = 1e-20;
    private static final String OTHER_METHOD = "or use hard conditions (a fix tune), which can reach any value.";

    /** By moment and path; each must have a weighted mean of zero. */
    private final double[][] moments;

    private final int paths;

    private Tilting(double[][] moments) {
        this.moments = moments;
        paths = moments[0].length;
    }

    /** The weights, given each target's value on each path. */
    static double[] weights(List<Plan.Soft> targets, double[][] draws) {
        Faults faults = new Faults();
        List<double[]> moments = new ArrayList<>();
        for (int k = 0; k < draws.length; k++) {
            Plan.Soft soft = targets.get(k);
            double value = soft.target().value();
            DoubleSummaryStatistics range = Arrays.stream(draws[k]).summaryStatistics();
            Double quantile = soft.quantile();
            if (!(range.getMin() < value && value < range.getMax())) {
                faults.add(soft.target()
                        .fault(
                                String.format(
                                        Locale.ROOT,
                                        "The target %.6g for %s lies outside the draws, which run from %.4g to %.4g, so tilting cannot reach it",
                                        value,
                                        soft.target().label(),
                                        range.getMin(),
                                        range.getMax()),
                                "Give a nearer value, " + OTHER_METHOD));
            } else if (quantile != null) {
                moments.add(Arrays.stream(WeightedSample.sharesBelow(draws[k], value))
                        .map(share -> share - quantile)
                        .toArray());
            } else if (soft.std() * soft.std() >= (value - range.getMin()) * (range.getMax() - value)) {
                faults.add(soft.target()
                        .fault(
                                String.format(
                                        Locale.ROOT,
                                        "A std of %.4g around %.6g is wider than the draws of %s allow, which run from %.4g to %.4g",
                                        soft.std(),
                                        value,
                                        soft.target().label(),
                                        range.getMin(),
                                        range.getMax()),
                                "Give a smaller std, " + OTHER_METHOD));
            } else {
                double[] errors = Arrays.stream(draws[k])
                        .map(draw -> (draw - value) / soft.std())
                        .toArray();
                moments.add(errors);
                moments.add(
                        Arrays.stream(errors).map(error -> error * error - 1).toArray());
            }
        }
        faults.throwIfAny();
        return new Tilting(moments.toArray(double[][]::new))
                .solve()
                .orElseThrow(() -> new InvalidInputException(Fault.inField(
                        targets.size() == 1 ? targets.get(0).target().field() : "tunes",
                        "No weights on the " + draws[0].length + " paths meet the soft values of "
                                + Names.list(targets.stream()
                                        .map(soft -> soft.target().label())
                                        .distinct()
                                        .toList()) + ": tilting fails when they are many, distant, narrow or at odds",
                        "Give fewer or wider soft tunes, " + OTHER_METHOD)));
    }

    private Optional<double[]> solve() {
        double[] weights = WeightedSample.equalWeights(paths);
        double[] logWeights = Arrays.stream(weights).map(Math::log).toArray();
        double objective = 0;
        // At the solution the objective is minus the relative entropy, which cannot exceed the log of the paths'
        // number.
        for (int step = 0; step < MOST_STEPS && objective >= -Math.log(paths); step++) {
            double[] gradient = Arrays.stream(moments)
                    .mapToDouble(moment -> Rows.dot(moment, weights))
                    .toArray();
            if (Arrays.stream(gradient).allMatch(miss -> Math.abs(miss) <= TOLERANCE)) {
                return Optional.of(weights);
            }
            double[] change = newtonChange(gradient, weights);
            double slope = Rows.dot(change, weights);
            double length = 1;
            double fall = logSum(logWeights, length, change);
            while (!(fall <= SUFFICIENT_FALL * length * slope + ROUNDING)) {
                length /= 2;
                if (length < SHORTEST_STEP) {
                    return Optional.empty();
                }
                fall = logSum(logWeights, length, change);
            }
            objective += fall;
            for (int path = 0; path < paths; path++) {
                logWeights[path] += length * change[path] - fall;
                weights[path] = Math.exp(logWeights[path]);
            }
        }
        return Optional.empty();
    }

    /** What a full step adds to each log weight. The ridge lets targets repeat each other. */
    private double[] newtonChange(double[] gradient, double[] weights) {
        int count = moments.length;
        DMatrixRMaj hessian = new DMatrixRMaj(count, count);
        double[] weighted = new double[paths];
        for (int k = 0; k < count; k++) {
            for (int path = 0; path < paths; path++) {
                weighted[path] = weights[path] * (moments[k][path] - gradient[k]);
            }
            for (int j = 0; j <= k; j++) {
                double covariance = Rows.dot(weighted, moments[j]);
                hessian.set(j, k, covariance);
                hessian.set(k, j, j == k ? covariance + RIDGE * (1 + covariance) : covariance);
            }
        }
        DMatrixRMaj direction = new DMatrixRMaj(count, 1);
        if (!CommonOps_DDRM.solve(hessian, new DMatrixRMaj(gradient), direction)) {
            direction.fill(Double.NaN);
        }
        double[] change = new double[paths];
        for (int k = 0; k < count; k++) {
            Rows.add(change, -direction.get(k), moments[k]);
        }
        return change;
    }

    private double logSum(double[] logWeights, double length, double[] change) {
        double largest = IntStream.range(0, paths)
                .mapToDouble(path -> logWeights[path] + length * change[path])
                .max()
                .orElseThrow();
        return largest
                + Math.log(IntStream.range(0, paths)
                        .mapToDouble(path -> Math.exp(logWeights[path] + length * change[path] - largest))
                        .sum());
    }
}
