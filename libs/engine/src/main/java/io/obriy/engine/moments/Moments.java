package io.obriy.engine.moments;

import io.obriy.engine.dense.Rows;
import io.obriy.engine.solve.Solution;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * The unconditional moments of some of a solved model's variables, numbered in the order asked for. A variable that
 * loads on a unit root has NaN for each; those of the others are exact. Only means and variances are computed at once.
 */
public final class Moments {

    /** A loading or a deviation below this share of what it was summed from is rounding. */
    private static final double ROUNDING = 1e-9;

    private static final double NEGLIGIBLE_LOADING = 1e-12;

    private final Solution solution;
    private final List<String> variables;
    private final int count;
    /** Among the states that are lagged, which alone carry the past. */
    private final double[][] transition;
    /** By lagged state, its effect on each variable a period later. */
    private final double[][] carried;

    private final double[][] stateImpacts;
    private final double[][] impacts;
    private final StableMotion motion;
    private final double[][] stateSpread;
    private final double[][] spread;
    private final double[] mean;
    private final double[] std;
    private final double[] noise;

    private Moments(Solution solution, List<String> variables) {
        this.solution = solution;
        this.variables = variables;
        count = variables.size();
        int[] rows = variables.stream().mapToInt(solution.variables()::indexOf).toArray();
        double[][] whole = Rows.of(solution.transition());
        int[] lagged = IntStream.range(0, whole.length)
                .filter(state -> Arrays.stream(whole).anyMatch(row -> row[state] != 0))
                .toArray();
        transition = pick(whole, lagged, lagged);
        double[][] loadings = pick(whole, rows, lagged);
        carried = Rows.transpose(loadings, lagged.length);
        OrthogonalShocks shocks = OrthogonalShocks.of(solution);
        double[][] shockLoading = Rows.of(solution.shockLoading());
        stateImpacts = shocks.effects(pick(shockLoading, lagged));
        impacts = shocks.effects(pick(shockLoading, rows));

        motion = new StableMotion(transition);
        stateSpread = motion.spread(stateImpacts);
        spread = spreadOf(stateSpread, impacts);
        mean = pick(solution.constant().data, rows);
        Rows.addProduct(mean, motion.mean(pick(solution.constant().data, lagged)), carried);
        std = Arrays.stream(squares(spread, count)).map(Math::sqrt).toArray();
        noise = noise(loadings);
        for (int i = 0; i < count; i++) {
            if (!Double.isFinite(std[i])) {
                throw new InvalidInputException(
                        Fault.inField("parameters", "The variances overflow", "Use smaller shocks."));
            }
            if (loadsOnUnitRoot(loadings[i])) {
                mean[i] = Double.NaN;
                std[i] = Double.NaN;
            } else if (std[i] <= noise[i]) {
                std[i] = 0;
            }
        }
    }

    public static Moments of(Solution solution, List<String> variables) {
        return new Moments(solution, List.copyOf(variables));
    }

    /** In own units: for a log-variable, whose other moments are those of its log, this is the median. */
    public double mean(int variable) {
        return solution.toOwnUnits(variables.get(variable), mean[variable]);
    }

    public double std(int variable) {
        return std[variable];
    }

    /** Whether a variable's variance is finite and not zero, as correlations and shares need. */
    public boolean varies(int variable) {
        return std[variable] > 0;
    }

    public double[][] correlations() {
        double[][] correlations = Rows.multiply(Rows.transpose(spread, count), spread, count);
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                correlations[i][j] = i == j && varies(i) ? 1 : correlation(correlations[i][j], i, j);
            }
        }
        return correlations;
    }

    /** For each variable, from lag 1. */
    public double[][] autocorrelations(int lags) {
        double[][] autocorrelations = new double[count][lags];
        double[][] states = StableMotion.stack(motion.advance(stateSpread), stateImpacts);
        for (int lag = 0; lag < lags; lag++) {
            double[] covariances = products(Rows.multiply(states, carried, count), spread, count);
            for (int i = 0; i < count; i++) {
                autocorrelations[i][lag] = correlation(covariances[i], i, i);
            }
            states = motion.advance(states);
        }
        return autocorrelations;
    }

    /** Decomposes the unconditional variances, and tells {@code progress} what share of the shocks it has done. */
    public VarianceShares varianceShares(DoubleConsumer progress) {
        double[][] variances = new double[impacts.length][];
        for (int shock = 0; shock < variances.length; shock++) {
            progress.accept((double) shock / variances.length);
            double[][] states = motion.spread(new double[][] {stateImpacts[shock]});
            variances[shock] = squares(spreadOf(states, new double[][] {impacts[shock]}), count);
        }
        return shares(variances, (variable, total) -> varies(variable));
    }

    /** Decomposes the errors of forecasts so many periods ahead, which are finite under unit roots too. */
    public Map<Integer, VarianceShares> forecastErrorShares(Collection<Integer> horizons) {
        Map<Integer, VarianceShares> shares = new TreeMap<>();
        double[][] step = Rows.transpose(transition, transition.length);
        double[][] variances = new double[impacts.length][count];
        double[][] states = stateImpacts;
        double[][] responses = impacts;
        int last = horizons.stream().mapToInt(Integer::intValue).max().orElse(0);
        for (int horizon = 1; horizon <= last; horizon++) {
            for (int shock = 0; shock < variances.length; shock++) {
                Rows.add(variances[shock], 1, squares(new double[][] {responses[shock]}, count));
            }
            if (horizons.contains(horizon)) {
                shares.put(
                        horizon, shares(Rows.copy(variances), (variable, total) -> Math.sqrt(total) > noise[variable]));
            }
            responses = Rows.multiply(states, carried, count);
            states = Rows.multiply(states, step, step.length);
        }
        return shares;
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        List<String> drifting = IntStream.range(0, count)
                .filter(i -> Double.isNaN(std[i]))
                .mapToObj(variables::get)
                .toList();
        if (!drifting.isEmpty()) {
            warnings.add("These variables are not stationary, so they have no unconditional moments: "
                    + Names.list(drifting) + ".");
        }
        if (Arrays.stream(solution.shockCovariance().data).allMatch(entry -> entry == 0)) {
            warnings.add("No shock has a size, so nothing varies. Give sizes in the file, or as std_<shock>.");
        }
        return warnings;
    }

    private interface Decomposable {
        boolean test(int variable, double totalVariance);
    }

    private VarianceShares shares(double[][] variances, Decomposable decomposable) {
        double[] totals = new double[count];
        Arrays.stream(variances).forEach(ofShock -> Rows.add(totals, 1, ofShock));
        Arrays.setAll(totals, i -> decomposable.test(i, totals[i]) ? totals[i] : Double.NaN);
        return new VarianceShares(solution.shocks(), variances, totals);
    }

    private double[][] spreadOf(double[][] states, double[][] ownImpacts) {
        return StableMotion.stack(Rows.multiply(states, carried, count), ownImpacts);
    }

    private double correlation(double covariance, int one, int other) {
        return varies(one) && varies(other)
                ? Math.max(-1, Math.min(1, covariance / (std[one] * std[other])))
                : Double.NaN;
    }

    private boolean loadsOnUnitRoot(double[] loading) {
        double slack = ROUNDING * Math.sqrt(Rows.dot(loading, loading)) + NEGLIGIBLE_LOADING;
        return Arrays.stream(motion.unitRoots()).anyMatch(direction -> Math.abs(Rows.dot(loading, direction)) > slack);
    }

    /** For each variable, the deviation that rounding alone could leave, in its own sum or in the solution. */
    private double[] noise(double[][] loadings) {
        double[] stateStd = Arrays.stream(squares(stateSpread, transition.length))
                .map(Math::sqrt)
                .toArray();
        double floor = 100 * Math.ulp(1.0) * Arrays.stream(stateStd).max().orElse(0);
        return Arrays.stream(loadings)
                .mapToDouble(loading -> floor
                        + ROUNDING
                                * Rows.dot(Arrays.stream(loading).map(Math::abs).toArray(), stateStd))
                .toArray();
    }

    private static double[] squares(double[][] rows, int columns) {
        return products(rows, rows, columns);
    }

    /** The inner product of each column of one with the same column of the other. */
    private static double[] products(double[][] left, double[][] right, int columns) {
        double[] sums = new double[columns];
        for (int row = 0; row < left.length; row++) {
            for (int column = 0; column < columns; column++) {
                sums[column] += left[row][column] * right[row][column];
            }
        }
        return sums;
    }

    private static double[] pick(double[] row, int[] columns) {
        return Arrays.stream(columns).mapToDouble(column -> row[column]).toArray();
    }

    private static double[][] pick(double[][] matrix, int[] rows) {
        return Arrays.stream(rows).mapToObj(row -> matrix[row]).toArray(double[][]::new);
    }

    private static double[][] pick(double[][] matrix, int[] rows, int[] columns) {
        return Arrays.stream(rows).mapToObj(row -> pick(matrix[row], columns)).toArray(double[][]::new);
    }
}
