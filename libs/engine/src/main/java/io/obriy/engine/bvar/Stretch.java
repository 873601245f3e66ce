package io.obriy.engine.bvar;

import io.obriy.engine.dense.Rows;
import io.obriy.series.Period;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Successive periods that are in one regime, and whose lags are too, lag by lag. They share a steady state for each
 * entry of the stacked vector (regressors, then current values), so their weighted mean stands for them all.
 *
 * @param levels for each entry, the index of its steady state: regime times variables, plus variable
 * @param weight the sum of the periods' inverse squared scales
 */
@SuppressWarnings("ArrayRecordComponent")
record Stretch(int[] levels, double weight, double[] mean) {

    /** Cuts the sample into stretches, and adds the weighted cross-products about their means to the scatter. */
    static List<Stretch> cut(BvarSpec spec, BvarData data, double[][] scatter) {
        List<Stretch> stretches = new ArrayList<>();
        int from = spec.lags();
        while (from < data.length()) {
            int[] levels = levels(spec, data.start().plus(from));
            int to = from + 1;
            while (to < data.length()
                    && Arrays.equals(levels, levels(spec, data.start().plus(to)))) {
                to++;
            }
            stretches.add(of(spec, data, from, to, scatter));
            from = to;
        }
        return stretches;
    }

    private static Stretch of(BvarSpec spec, BvarData data, int from, int to, double[][] scatter) {
        double[] mean = new double[scatter.length];
        double[] offset = new double[scatter.length];
        double total = 0;
        // West's (1979) weighted update, which loses nothing to large levels.
        for (int t = from; t < to; t++) {
            double weight = Math.pow(spec.scaleAt(data.start().plus(t)), -2);
            for (int entry = 0; entry < mean.length; entry++) {
                offset[entry] = data.rows()[t - lagOf(spec, entry)][entry % spec.size()] - mean[entry];
            }
            double share = weight / (total + weight);
            for (int entry = 0; entry < mean.length; entry++) {
                Rows.add(scatter[entry], total * share * offset[entry], offset);
            }
            Rows.add(mean, share, offset);
            total += weight;
        }
        return new Stretch(levels(spec, data.start().plus(from)), total, mean);
    }

    private static int[] levels(BvarSpec spec, Period period) {
        int[] levels = new int[spec.size() * (spec.lags() + 1)];
        Arrays.setAll(
                levels, entry -> spec.regimeAt(period.plus(-lagOf(spec, entry))) * spec.size() + entry % spec.size());
        return levels;
    }

    private static int lagOf(BvarSpec spec, int entry) {
        return (entry / spec.size() + 1) % (spec.lags() + 1);
    }
}
