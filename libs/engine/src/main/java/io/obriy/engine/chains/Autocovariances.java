package io.obriy.engine.chains;

import java.util.Arrays;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/**
 * The mean autocovariances of equally long chains with a mean of zero. Chains that mix well need only the first few, which
 * are summed as they are asked for. The others get all of theirs from a Fourier transform.
 */
final class Autocovariances {

    /** About as many lags as can be summed in the time of the transform. */
    private static final int MOST_SUMMED = 128;

    private static final int AT_ONCE = 4;

    private final double[][] chains;
    private final int length;
    private double[] known = new double[MOST_SUMMED];
    private int count;

    Autocovariances(double[][] centred) {
        chains = centred;
        length = centred[0].length;
    }

    double at(int lag) {
        while (count <= lag && count < MOST_SUMMED) {
            for (double[] chain : chains) {
                addNextLags(chain);
            }
            count += AT_ONCE;
        }
        if (count <= lag) {
            known = byTransform();
            count = length;
        }
        return known[lag];
    }

    /** Four sums in one pass, so that none waits for the last addition to another. */
    private void addNextLags(double[] chain) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        double oneBefore = 0;
        double twoBefore = 0;
        double threeBefore = 0;
        int lag = count;
        for (int t = lag; t < chain.length; t++) {
            double later = chain[t];
            double earlier = chain[t - lag];
            first += later * earlier;
            second += later * oneBefore;
            third += later * twoBefore;
            fourth += later * threeBefore;
            threeBefore = twoBefore;
            twoBefore = oneBefore;
            oneBefore = earlier;
        }
        double total = (double) length * chains.length;
        known[lag] += first / total;
        known[lag + 1] += second / total;
        known[lag + 2] += third / total;
        known[lag + 3] += fourth / total;
    }

    private double[] byTransform() {
        int padded = Integer.highestOneBit(2 * length - 1) << 1;
        double[] power = new double[padded];
        for (double[] chain : chains) {
            double[][] parts = {Arrays.copyOf(chain, padded), new double[padded]};
            FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
            for (int k = 0; k < padded; k++) {
                power[k] += (parts[0][k] * parts[0][k] + parts[1][k] * parts[1][k]) / length / chains.length;
            }
        }
        FastFourierTransformer.transformInPlace(
                new double[][] {power, new double[padded]}, DftNormalization.STANDARD, TransformType.INVERSE);
        return power;
    }
}
