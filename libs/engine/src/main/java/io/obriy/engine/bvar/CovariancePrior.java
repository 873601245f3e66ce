package io.obriy.engine.bvar;

import java.util.Arrays;
import java.util.List;

/** An inverse Wishart prior with a diagonal scale. Its mean is the scale over (degrees of freedom - variables - 1). */
public record CovariancePrior(double degreesOfFreedom, List<Double> scale) {

    public CovariancePrior {
        scale = List.copyOf(scale);
    }

    /**
     * Centred on the variances of the variables' own autoregressions, with the fewest whole degrees of freedom that give
     * it a mean (Kadiyala and Karlsson 1997).
     */
    static CovariancePrior weak(BvarSpec spec, BvarData data) {
        return new CovariancePrior(
                spec.size() + 2,
                Arrays.stream(CoefficientPrior.residualVariances(spec, data))
                        .boxed()
                        .toList());
    }
}
