package io.obriy.engine.chains;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** The normal quantile that stands for each rank in split chains of one shape. All their quantities can share it. */
public final class NormalScores {

    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    private final int halves;
    private final int halfLength;
    private final double[] byRank;

    public NormalScores(int chains, int length) {
        halves = 2 * chains;
        halfLength = length / 2;
        byRank = new double[halves * halfLength];
        Arrays.setAll(byRank, index -> score(index + 1));
    }

    private double score(double rank) {
        return NORMAL.inverseCumulativeProbability((rank - 0.375) / (byRank.length + 0.25));
    }

    /** The split chains with each draw replaced by its score. Equal draws share the mean of their ranks. */
    double[][] of(Ordering draws) {
        double[] sorted = draws.sorted();
        if (sorted.length != byRank.length) {
            throw new IllegalArgumentException("The scores are for " + byRank.length + " draws, not " + sorted.length);
        }
        double[] scores = new double[sorted.length];
        int from = 0;
        while (from < sorted.length) {
            int last = from;
            while (last + 1 < sorted.length && sorted[last + 1] == sorted[from]) {
                last++;
            }
            double score = (from + last) % 2 == 0 ? byRank[(from + last) / 2] : score((from + last) / 2.0 + 1);
            for (; from <= last; from++) {
                scores[draws.positions()[from]] = score;
            }
        }
        double[][] split = new double[halves][];
        Arrays.setAll(split, half -> Arrays.copyOfRange(scores, half * halfLength, (half + 1) * halfLength));
        return split;
    }
}
