package io.obriy.forecast.kind;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The kept draws of a posterior, whatever sampler made them. They can fill half the heap, so they are had one column at a
 * time.
 *
 * @param count in all chains together
 * @param parameters in the order of the run's result
 * @param diagnostics what the sampler records beside them, such as the log posterior
 * @param columns each holds one chain after another; the parameters come first, then the diagnostics
 */
public record Draws(
        int chains, int count, List<String> parameters, List<String> diagnostics, IntFunction<double[]> columns) {

    /** Takes each column by chain. */
    static Draws of(List<String> parameters, List<String> diagnostics, List<double[][]> columns) {
        int chains = columns.get(0).length;
        int length = columns.get(0)[0].length;
        return new Draws(chains, chains * length, parameters, diagnostics, index -> {
            double[][] byChain = columns.get(index);
            double[] joined = Arrays.copyOf(byChain[0], chains * length);
            for (int chain = 1; chain < chains; chain++) {
                System.arraycopy(byChain[chain], 0, joined, chain * length, length);
            }
            return joined;
        });
    }

    public double[] parameter(String name) {
        return columns.apply(parameters.indexOf(name));
    }

    public double[] diagnostic(String name) {
        return columns.apply(parameters.size() + diagnostics.indexOf(name));
    }
}
