package io.obriy.engine.bvar.select;

import io.obriy.engine.bvar.BvarData;
import io.obriy.engine.bvar.BvarSpec;
import io.obriy.engine.dense.Rows;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The lag-order criteria of an unrestricted VAR, as EViews defines them after Lütkepohl (1991, section 4.3). All orders
 * are fitted to the same periods, by one QR decomposition. Each period is divided by its volatility scale.
 *
 * @param from the first period explained
 * @param criteria for each order from 0
 */
public record LagOrder(Period from, Period to, int observations, Selected selected, List<Criteria> criteria) {

    private static final int MOST_LAGS = 24;
    private static final double LEVEL = 0.05;
    private static final double COLLINEAR = 1e-8;

    /** The modified likelihood ratio {@code lr} tests an order against the one below. */
    public record Criteria(
            int lags,
            double logLikelihood,
            @Nullable Double lr,
            @Nullable Double lrPValue,
            double fpe,
            double aic,
            double sc,
            double hq) {}

    /** The order that each criterion picks. */
    public record Selected(int lr, int fpe, int aic, int sc, int hq) {}

    /** The highest order whose residuals can have a covariance of full rank. */
    public static int mostLags(BvarSpec spec, BvarData data, boolean byRegime) {
        int constants = byRegime ? spec.regimes().size() : 1;
        return Math.min(MOST_LAGS, (data.length() - constants - spec.size()) / (spec.size() + 1));
    }

    public static void check(BvarSpec spec, BvarData data, int maxLags, boolean byRegime) {
        int most = mostLags(spec, data, byRegime);
        if (maxLags < 1 || maxLags > most) {
            throw new InvalidInputException(Fault.inField(
                    "maxLags",
                    "Orders up to " + maxLags + " cannot be compared on " + data.length() + " periods of " + spec.size()
                            + " variables",
                    most < 1 ? "Use a longer sample." : "Give from 1 to " + most + "."));
        }
    }

    /** With {@code byRegime} each regime has a constant of its own; else there is one. */
    public static LagOrder of(BvarSpec spec, BvarData data, int maxLags, boolean byRegime) {
        check(spec, data, maxLags, byRegime);
        int size = spec.size();
        int periods = data.length() - maxLags;
        Period from = data.start().plus(maxLags);
        RealMatrix triangle = triangle(design(spec, data, maxLags, byRegime));
        int columns = triangle.getColumnDimension();
        double logScales = IntStream.range(0, periods)
                .mapToDouble(t -> Math.log(spec.scaleAt(from.plus(t))))
                .sum();
        ChiSquaredDistribution chiSquared = ChiSquaredDistribution.of((double) size * size);
        List<Criteria> criteria = new ArrayList<>();
        double before = 0;
        for (int lags = 0; lags <= maxLags; lags++) {
            int regressors = columns - size * (1 + maxLags - lags);
            RealMatrix residuals = triangle.getSubMatrix(regressors, columns - 1, columns - size, columns - 1);
            double logDeterminant = Covariance.logDeterminant(
                            residuals.transpose().multiply(residuals).getData())
                    - size * Math.log(periods);
            double logLikelihood =
                    -periods * (size * (1 + Math.log(2 * Math.PI)) + logDeterminant) / 2 - size * logScales;
            double misfit = -2 * logLikelihood / periods;
            double share = (double) size * regressors / periods;
            double ratio = (periods - regressors) * (before - logDeterminant);
            criteria.add(new Criteria(
                    lags,
                    logLikelihood,
                    lags == 0 ? null : ratio,
                    lags == 0 ? null : chiSquared.survivalProbability(ratio),
                    Math.exp(
                            logDeterminant + size * Math.log((double) (periods + regressors) / (periods - regressors))),
                    misfit + 2 * share,
                    misfit + Math.log(periods) * share,
                    misfit + 2 * Math.log(Math.log(periods)) * share));
            before = logDeterminant;
        }
        return new LagOrder(from, data.end(), periods, select(criteria), criteria);
    }

    /** The constants, the lags from the first, then the variables themselves. */
    private static double[][] design(BvarSpec spec, BvarData data, int maxLags, boolean byRegime) {
        int size = spec.size();
        int[] regimes = IntStream.range(maxLags, data.length())
                .map(t -> byRegime ? spec.regimeAt(data.start().plus(t)) : 0)
                .toArray();
        int[] met = Arrays.stream(regimes).distinct().toArray();
        double[][] design = new double[regimes.length][];
        for (int t = 0; t < design.length; t++) {
            double[] row = new double[met.length + size * (maxLags + 1)];
            row[Arrays.binarySearch(met, regimes[t])] = 1;
            for (int lag = 1; lag <= maxLags; lag++) {
                System.arraycopy(data.rows()[maxLags + t - lag], 0, row, met.length + (lag - 1) * size, size);
            }
            System.arraycopy(data.rows()[maxLags + t], 0, row, row.length - size, size);
            design[t] = Rows.scaled(row, 1 / spec.scaleAt(data.start().plus(maxLags + t)));
        }
        return design;
    }

    private static RealMatrix triangle(double[][] design) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(design);
        RealMatrix triangle = new QRDecomposition(matrix).getR();
        for (int j = 0; j < matrix.getColumnDimension(); j++) {
            if (!(Math.abs(triangle.getEntry(j, j))
                    > COLLINEAR * matrix.getColumnVector(j).getNorm())) {
                throw new InvalidInputException(Fault.inField(
                        "data",
                        "A variable follows exactly from the others and the lags",
                        "Take it out of the model, or lower 'maxLags'."));
            }
        }
        return triangle;
    }

    private static Selected select(List<Criteria> criteria) {
        // Testing downwards from the highest order stops at the first rejection.
        int byRatio = criteria.stream()
                .filter(order -> order.lrPValue() != null && order.lrPValue() < LEVEL)
                .mapToInt(Criteria::lags)
                .max()
                .orElse(0);
        return new Selected(
                byRatio,
                lowest(criteria, Criteria::fpe),
                lowest(criteria, Criteria::aic),
                lowest(criteria, Criteria::sc),
                lowest(criteria, Criteria::hq));
    }

    private static int lowest(List<Criteria> criteria, ToDoubleFunction<Criteria> criterion) {
        return Collections.min(criteria, Comparator.comparingDouble(criterion)).lags();
    }
}
