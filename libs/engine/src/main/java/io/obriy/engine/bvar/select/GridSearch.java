package io.obriy.engine.bvar.select;

import io.obriy.engine.bvar.BvarData;
import io.obriy.engine.bvar.BvarDraw;
import io.obriy.engine.bvar.BvarDraws;
import io.obriy.engine.bvar.BvarSpec;
import io.obriy.engine.bvar.CoefficientPrior;
import io.obriy.engine.bvar.Gibbs;
import io.obriy.engine.bvar.GibbsSampling;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * Ranks a grid on the {@link ClosedForm}, and checks the best few by {@link Chib}'s method. The covariance and the steady
 * state are held at their posterior means under the model as it stands. All points explain the same periods.
 */
public final class GridSearch {

    private static final int MOST_LISTED = 1000;
    private static final int MOST_CHECKED = 20;
    private static final int LEAST_DRAWS = 100;
    private static final int MOST_DRAWS = 20_000;
    private static final int CHAINS = 2;
    private static final double LARGE_ERROR = 0.5;

    private final Grid grid;
    private final int listed;
    private final int checked;
    private final GibbsSampling sampling;

    /**
     * @param listed how many of the best points to give
     * @param checked how many of them to check
     * @param draws for each of two chains
     */
    public GridSearch(Grid grid, int listed, int checked, int draws, long seed) {
        checkCounts(listed, checked, draws);
        this.grid = grid;
        this.listed = Math.min(Math.max(listed, checked), grid.size());
        this.checked = Math.min(checked, grid.size());
        // Rejecting explosive draws would truncate the prior by a share that differs from point to point.
        sampling = new GibbsSampling(CHAINS, draws, Math.max(LEAST_DRAWS, draws / 5), 1, seed, CHAINS, false);
        sampling.checkSize(grid.longest());
    }

    public static void checkCounts(int listed, int checked, int draws) {
        Faults faults = new Faults();
        checkCount("top", listed, 1, MOST_LISTED, faults);
        checkCount("check", checked, 0, MOST_CHECKED, faults);
        checkCount("draws", draws, LEAST_DRAWS, MOST_DRAWS, faults);
        faults.throwIfAny();
    }

    private static void checkCount(String field, int value, int least, int most, Faults faults) {
        if (value < least || value > most) {
            faults.add(Fault.inField(
                    field, "'" + field + "' cannot be " + value, "Give from " + least + " to " + most + "."));
        }
    }

    /** Refuses a sample on which some point cannot be estimated. */
    public void check(BvarData data) {
        data.check(grid.longest());
    }

    /** Progress, from 0 to 1, is told on the calling thread. Whatever it throws ends the search. */
    public Ranking run(BvarData data, DoubleConsumer progress) {
        check(data);
        BvarSpec model = grid.model();
        BvarData sample = commonSample(grid, model, data);
        BvarDraws pilot = draw(model, sample, step(0, progress));
        BvarDraw held = pilot.mean();
        var current = new Candidate(
                model,
                new ClosedForm(model, sample, held).at(CoefficientPrior.of(model, sample)),
                checked == 0 ? null : Chib.of(model, sample, pilot));
        double[] scores = scores(grid, data, held, step(1, progress));
        List<Integer> order = IntStream.range(0, scores.length)
                .boxed()
                .sorted(Comparator.comparingDouble(point -> -scores[point]))
                .limit(listed)
                .toList();
        List<Candidate> best = new ArrayList<>();
        for (int point : order) {
            BvarSpec spec = grid.at(point);
            Chib chib = null;
            if (best.size() < checked) {
                BvarData own = commonSample(grid, spec, data);
                chib = Chib.of(spec, own, draw(spec, own, step(2 + best.size(), progress)));
            }
            best.add(new Candidate(spec, scores[point], chib));
        }
        int winner = winner(best);
        List<Ranking.Profile> profiles =
                grid.axes().stream().map(axis -> profile(axis, scores)).toList();
        List<String> warnings = warnings(best, winner, order.get(winner), current);
        if (model.covariancePrior() == null && grid.longest().lags() > LagOrder.mostLags(model, data, true)) {
            warnings.add(
                    "With " + grid.longest().lags() + " lags the sample can be fitted exactly, so the covariance is"
                            + " poorly determined and the ranking is unreliable. Take fewer lags or more data.");
        }
        return new Ranking(scores.length, best, winner, current, held, profiles, warnings);
    }

    /** The closed form at every point. */
    static double[] scores(Grid grid, BvarData data, BvarDraw held, DoubleConsumer progress) {
        double[] scores = new double[grid.size()];
        List<Double> overall = grid.values(Axis.OVERALL);
        double[] stretches =
                overall.stream().mapToDouble(value -> value / overall.get(0)).toArray();
        int ownLags = grid.values(Axis.OWN_LAG).size();
        int perLags = (int) grid.stride(Axis.LAGS);
        for (int first = 0; first < scores.length; first += perLags) {
            BvarSpec spec = grid.at(first);
            BvarData sample = commonSample(grid, spec, data);
            var closedForm = new ClosedForm(spec, sample, held);
            double[] residualVariances = CoefficientPrior.residualVariances(spec, sample);
            List<double[][]> means = IntStream.range(first, first + ownLags)
                    .mapToObj(point -> CoefficientPrior.of(grid.at(point), residualVariances)
                            .mean())
                    .toList();
            for (int point = first; point < first + perLags; ) {
                double[][] variance =
                        CoefficientPrior.of(grid.at(point), residualVariances).variance();
                for (double[] row : closedForm.over(variance, means, stretches)) {
                    System.arraycopy(row, 0, scores, point, ownLags);
                    point += ownLags;
                }
                progress.accept((double) point / scores.length);
            }
        }
        if (!Arrays.stream(scores).allMatch(Double::isFinite)) {
            throw new InvalidInputException(Fault.inField(
                    "grid",
                    "Some priors of the grid are too loose for the marginal likelihood to be computed",
                    "Lower the largest lambda1 or lambda2."));
        }
        return scores;
    }

    /** The first on the closed form, unless Chib's method puts another clearly above it. */
    static int winner(List<Candidate> best) {
        Chib first = best.get(0).chib();
        int winner = 0;
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = 1; first != null && i < best.size(); i++) {
            Chib chib = best.get(i).chib();
            if (chib != null && chib.clearlyAbove(first) && chib.logMarginalLikelihood() > highest) {
                winner = i;
                highest = chib.logMarginalLikelihood();
            }
        }
        return winner;
    }

    private static BvarData commonSample(Grid grid, BvarSpec spec, BvarData data) {
        int dropped = grid.longest().lags() - spec.lags();
        return new BvarData(data.start().plus(dropped), Arrays.copyOfRange(data.rows(), dropped, data.length()));
    }

    private BvarDraws draw(BvarSpec spec, BvarData data, DoubleConsumer progress) {
        return Gibbs.draw(spec, data, sampling, (stage, share) -> progress.accept(share));
    }

    private DoubleConsumer step(int index, DoubleConsumer progress) {
        return share -> progress.accept((index + share) / (2 + checked));
    }

    private Ranking.Profile profile(Axis axis, double[] scores) {
        List<Double> values = grid.values(axis);
        double[] highest = new double[values.size()];
        Arrays.fill(highest, Double.NEGATIVE_INFINITY);
        int stride = (int) grid.stride(axis);
        for (int point = 0; point < scores.length; point++) {
            int at = point / stride % highest.length;
            highest[at] = Math.max(highest[at], scores[point]);
        }
        return new Ranking.Profile(axis, values, Arrays.stream(highest).boxed().toList());
    }

    private List<String> warnings(List<Candidate> best, int winner, int point, Candidate current) {
        List<String> warnings = new ArrayList<>();
        List<String> edges = new ArrayList<>();
        for (Axis axis : grid.axes()) {
            List<Double> values = grid.values(axis);
            double value = grid.value(axis, point);
            int at = values.indexOf(value);
            if (values.size() > 1 && (at == 0 || at == values.size() - 1) && axis.goesBeyond(value)) {
                edges.add(axis.label() + " = " + Axis.plain(value));
            }
        }
        if (!edges.isEmpty()) {
            warnings.add("The winner is on the grid's edge (" + String.join(", ", edges)
                    + "), so a wider grid may hold a better point.");
        }
        if (winner > 0) {
            warnings.add(
                    "Chib's method puts the point ranked " + (winner + 1) + " clearly above the first, so it wins.");
        }
        Chib won = best.get(winner).chib();
        if (won != null && Objects.requireNonNull(current.chib()).clearlyAbove(won)) {
            warnings.add("By Chib's method, the model as it stands is better than the grid's winner.");
        }
        if (best.stream().map(Candidate::chib).anyMatch(chib -> chib != null && chib.standardError() > LARGE_ERROR)) {
            warnings.add("Chib's estimates have standard errors above " + LARGE_ERROR + ". Raise 'draws'.");
        }
        return warnings;
    }
}
