package io.obriy.engine.simultaneous;

import io.obriy.series.Series;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.descriptive.rank.Percentile;

/** The paths of a stochastic simulation that could be solved, over the horizon, with a count of those that could not. */
public final class Draws {

    private final List<String> variables;
    private final SimulationSpec spec;
    /** Each holds one period's variables after another's. */
    private final List<double[]> paths;

    private final int requested;
    private final Map<String, Double> sizes;
    private final List<String> warnings;

    Draws(
            List<String> variables,
            SimulationSpec spec,
            List<double[]> paths,
            int requested,
            Map<String, Double> sizes,
            List<String> warnings) {
        this.variables = variables;
        this.spec = spec;
        this.paths = paths;
        this.requested = requested;
        this.sizes = sizes;
        this.warnings = List.copyOf(warnings);
    }

    public int requested() {
        return requested;
    }

    public int failed() {
        return requested - paths.size();
    }

    /** The standard deviation of each residual that was drawn. */
    public Map<String, Double> sizes() {
        return sizes;
    }

    public List<String> warnings() {
        return warnings;
    }

    /** By period, then by draw. */
    public double[][] values(String variable) {
        int index = variables.indexOf(variable);
        if (index < 0) {
            throw new IllegalArgumentException("No variable is called " + variable);
        }
        return IntStream.range(0, spec.horizon())
                .mapToObj(t -> paths.stream()
                        .mapToDouble(path -> path[t * variables.size() + index])
                        .toArray())
                .toArray(double[][]::new);
    }

    public Series quantile(String variable, double probability) {
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        return summary(variable, sample -> percentile.evaluate(sample, 100 * probability));
    }

    public Series mean(String variable) {
        return summary(variable, StatUtils::mean);
    }

    public Series std(String variable) {
        return summary(variable, sample -> Math.sqrt(Math.max(0, StatUtils.variance(sample))));
    }

    private Series summary(String variable, ToDoubleFunction<double[]> statistic) {
        return Series.of(
                variable,
                spec.start(),
                Arrays.stream(values(variable)).mapToDouble(statistic).toArray());
    }
}
