package io.obriy.engine.kalman;

import io.obriy.engine.dense.Rows;
import io.obriy.engine.kalman.Gains.Update;
import io.obriy.engine.kalman.Passes.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * The outputs' smoothed variances, from those of a {@link Past} that few observations follow. Standardised prediction
 * errors are independent, so each later one takes off the square of an output's response to it. That needs one pass for
 * each of them, where {@link OutputVariances} needs a matrix product for each step.
 */
final class LaterVariances {

    /** A later observation, and each step's outputs' response to one unit of its prediction error. */
    private record News(int step, List<double[]> response) {}

    private final Passes passes;
    private final Gains gains;
    private final int firstLater;
    private final Past.Uncertainty before;
    private final List<News> news = new ArrayList<>();

    private LaterVariances(Passes passes, Past past) {
        this.passes = passes;
        gains = passes.gains();
        firstLater = past.length();
        before = past.uncertainty();
        double[] noDiffuse = new double[before.responses().size()];
        for (int t = firstLater; t < gains.updates.size(); t++) {
            for (Update update : gains.updates.get(t)) {
                Path response = passes.smooth(0, noDiffuse, Past.unit(gains.updateCount, update.index));
                news.add(new News(t, response.outputs()));
            }
        }
    }

    /** With more later observations than states, the passes cost more than the products. */
    static boolean pays(Gains gains, Past past) {
        int states = gains.system.steps().get(past.length() - 1).states();
        return gains.updateCount - past.gains.updateCount <= states;
    }

    /** {@code spread} holds vectors whose outer products sum to the diffuse innovations' covariance. */
    static List<double[]> of(Passes passes, Past past, List<double[]> spread) {
        var later = new LaterVariances(passes, past);
        List<double[]> variances = new ArrayList<>();
        for (int t = 0; t < passes.gains().updates.size(); t++) {
            variances.add(later.forKnownDiffuse(t));
        }
        later.addSquaredResponses(spread, variances);
        return variances;
    }

    private double[] forKnownDiffuse(int t) {
        double[] prior = t < firstLater ? before.variances().get(t) : predicted(t);
        double[] explained = new double[prior.length];
        for (News one : news) {
            if (one.step() >= t) {
                OutputVariances.addSquares(explained, one.response().get(t));
            }
        }
        double[] variances = new double[prior.length];
        for (int i = 0; i < prior.length; i++) {
            variances[i] = OutputVariances.left(prior[i], explained[i]);
        }
        return variances;
    }

    /** Given the observations before the step. Most outputs are rows of the state too, which the filter has done. */
    private double[] predicted(int t) {
        Step step = gains.system.steps().get(t);
        double[][] prior = gains.priorCovariance.get(t);
        IdentityHashMap<double[], Integer> states = new IdentityHashMap<>(step.states());
        for (int i = 0; i < step.states(); i++) {
            states.put(step.next[i], i);
        }
        double[] variances = new double[step.outputs.length];
        for (int i = 0; i < variances.length; i++) {
            double[] output = step.outputs[i];
            Integer state = states.get(output);
            variances[i] = state != null
                    ? gains.predictedVariances.get(t)[state]
                    : Rows.dot(OutputVariances.withCauses(output, step, prior, gains.diffuseVariance()), output);
        }
        return variances;
    }

    /** A response is that given the past alone, plus the responses to the later errors that its direction leaves. */
    private void addSquaredResponses(List<double[]> spread, List<double[]> variances) {
        List<Path> responses = before.responses();
        double[][] lastStates = responses.stream()
                .map(response -> response.states().get(firstLater - 1))
                .toArray(double[][]::new);
        double[][] directions = spread.toArray(double[][]::new);
        int states = gains.system.steps().get(firstLater - 1).states();
        List<List<double[]>> coasting = Arrays.stream(Rows.multiply(directions, lastStates, states))
                .map(state -> passes.coast(firstLater, state))
                .toList();
        double[][] errorsByDiffuse = Arrays.stream(passes.innovations().ofDiffuse)
                .map(all -> Arrays.copyOfRange(all, all.length - news.size(), all.length))
                .toArray(double[][]::new);
        double[][] errors = Rows.multiply(directions, errorsByDiffuse, news.size());
        for (int t = 0; t < variances.size(); t++) {
            double[][] moves = t < firstLater
                    ? Rows.multiply(directions, outputsIn(t, responses), variances.get(t).length)
                    : rowsIn(t - firstLater, coasting);
            addSquares(variances.get(t), moves, errors, t);
        }
    }

    private void addSquares(double[] variances, double[][] moves, double[][] errors, int t) {
        double[][] toNews = new double[news.size()][];
        Arrays.setAll(toNews, k -> news.get(k).response().get(t));
        for (int d = 0; d < moves.length; d++) {
            Rows.addProduct(moves[d], errors[d], toNews);
            OutputVariances.addSquares(variances, moves[d]);
        }
    }

    private static double[][] outputsIn(int t, List<Path> paths) {
        return rowsIn(t, paths.stream().map(Path::outputs).toList());
    }

    private static double[][] rowsIn(int t, List<List<double[]>> paths) {
        return paths.stream().map(path -> path.get(t)).toArray(double[][]::new);
    }
}
