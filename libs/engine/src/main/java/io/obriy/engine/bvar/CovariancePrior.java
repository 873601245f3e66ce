package io.obriy.engine.bvar;

import java.util.List;

/** An inverse Wishart prior with a diagonal scale. Its mean is the scale over (degrees of freedom - variables - 1). */
public record CovariancePrior(double degreesOfFreedom, List<Double> scale) {

    public CovariancePrior {
        scale = List.copyOf(scale);
    }
}
