package io.obriy.forecast.kind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.junit.jupiter.api.Test;

class DistributionTest {

    @Test
    void aLogNormalIsTheLibrarys() {
        var ours = new Distribution.LogNormal(3, 0.4);
        var library = LogNormalDistribution.of(Math.log(3), 0.4);

        assertThat(ours.std()).isCloseTo(Math.sqrt(library.getVariance()), within(1e-12));
        assertThat(ours.quantile(0.05)).isCloseTo(library.inverseCumulativeProbability(0.05), within(1e-12));
        assertThat(ours.probabilityBetween(-1, 4)).isCloseTo(library.cumulativeProbability(4), within(1e-12));
    }

    @Test
    void aFixedValueOnABoundIsInsideAndAnOpenLevelHasNoProbability() {
        assertThat(new Distribution.Normal(6 + 1e-13, 1e-9).probabilityBetween(4, 6))
                .isEqualTo(1);
        assertThat(new Distribution.Normal(6.01, 0).probabilityBetween(4, 6)).isZero();
        assertThat(new Distribution.Normal(5, Double.NaN).probabilityBetween(4, 6))
                .isNaN();
    }
}
