package io.obriy.engine.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.obriy.engine.chains.Sample;
import io.obriy.engine.chains.Summary;
import io.obriy.engine.language.ModelReader;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimatorTest {

    private static final double[] DATA = {0.9, 1.4, 0.6, 1.1, 1.9, 1.2, 0.1, -0.4, 0.3, -0.8, -1.1, -0.2};

    /** The data see only y, but p has many solutions unless phi is above 1. */
    private static final String MODEL = """
            var y p; varexo e; parameters rho phi;
            rho = 0.5; phi = 1.5;
            model(linear); y = rho*y(-1) + e; phi*p = p(+1) + y; end;
            shocks; var e; stderr 0.7; end;
            varobs y;
            """;

    private static final String SIZE = "stderr e, inv_gamma2_pdf, 1, 1;";

    private static Case with(String priors) {
        return Case.of(MODEL + "estimated_params;" + priors + "end;", DATA);
    }

    /** Over many seeds, so that a bias far below one run's error would show, and so would a misstated error. */
    @Test
    void meansEqualNumericalIntegrationWithinTheirStatedErrors() {
        Case small = with("rho, beta_pdf, 0.5, 0.22360679775;" + SIZE);
        double[] exact = integrate(rho -> 6 * rho * (1 - rho), 1);
        int seeds = 100;
        double[][] misses = new double[2][seeds];
        double[] variances = new double[2];
        for (int seed = 0; seed < seeds; seed++) {
            Posterior posterior = small.estimate(Sampling.of(2, 3000, seed));
            for (int i = 0; i < 2; i++) {
                Summary summary = posterior.parameters().get(i).posterior();
                misses[i][seed] = summary.mean() - exact[i + 1];
                variances[i] += Math.pow(summary.monteCarloError(), 2) / seeds;
            }
        }
        for (int i = 0; i < 2; i++) {
            var sample = new Sample(misses[i]);
            double stated = Math.sqrt(variances[i]);
            assertThat(sample.mean()).isCloseTo(0, within(3 * stated / Math.sqrt(seeds)));
            assertThat(sample.std() / stated).isBetween(0.8, 1.2);
        }
    }

    @Test
    void theMarginalLikelihoodEqualsNumericalIntegration() {
        Posterior posterior = with("rho, beta_pdf, 0.5, 0.22360679775;" + SIZE).estimate(20_000);
        double[] exact = integrate(rho -> 6 * rho * (1 - rho), 1);
        assertThat(posterior.harmonicMean()).isCloseTo(exact[0], within(0.02));
        assertThat(posterior.laplace()).isCloseTo(exact[0], within(0.2));
        assertThat(posterior.warnings()).isEmpty();
        for (Estimate estimate : posterior.parameters()) {
            Density density = estimate.density();
            assertThat(area(density.at(), density.prior())).isCloseTo(1, within(0.02));
            assertThat(area(density.at(), density.posterior())).isCloseTo(1, within(0.01));
        }
    }

    @Test
    void aModeOnABoundStillSamples() {
        Posterior posterior =
                with("rho, 0.1, 0, 0.3, uniform_pdf, , , 0, 1;" + SIZE).estimate(20_000);
        double[] exact = integrate(rho -> 1, 0.3);
        assertMeans(posterior, exact[1], exact[2]);
        assertThat(posterior.harmonicMean()).isCloseTo(exact[0], within(0.02));
        assertThat(posterior.parameters().get(0).mode()).isCloseTo(0.3, within(1e-5));
        assertThat(posterior.parameters()).extracting(Estimate::onBound).containsExactly(true, false);
        assertThat(posterior.warnings()).anyMatch(warning -> warning.contains("on a bound for rho"));
    }

    @Test
    void drawsWithoutAUniqueSolutionAreRejectedEvenAtTheStart() {
        Posterior posterior = with("rho, uniform_pdf, , , 0, 1;" + SIZE + "phi, 0.5, normal_pdf, 1, 0.1;")
                .estimate(20_000);
        double[] exact = integrate(rho -> 1, 1);
        assertMeans(posterior, exact[1], exact[2], 1 + 0.1 * Math.sqrt(2 / Math.PI));
        assertThat(posterior.harmonicMean()).isCloseTo(exact[0] + Math.log(0.5), within(0.05));
        assertThat(posterior.rejections().get("indeterminate")).isGreaterThan(1000);
        assertThat(posterior.warnings().toString()).contains("began elsewhere", "at the edge");
    }

    @Test
    void aParameterThatTheDataDoNotSeeIsFlagged() {
        Posterior posterior = with(SIZE + "phi, uniform_pdf, , , 2, 4;").estimate(5000);
        assertThat(posterior.parameters()).extracting(Estimate::barelyMoved).containsExactly(false, true);
        assertThat(posterior.laplace()).isNull();
        assertThat(posterior.warnings().toString()).contains("not positive definite", "barely move phi");
        assertThat(posterior.parameters().get(1).posterior().std()).isCloseTo(2 / Math.sqrt(12), within(0.02));
    }

    @Test
    void theSearchFindsTheHigherOfTwoModes() {
        Case twoPeaks = Case.of(
                MODEL.replace("rho*y", "rho^2*y").replace("rho = 0.5", "rho = -0.8")
                        + "estimated_params; rho, -0.8, normal_pdf, 0.5, 0.6; end;",
                new double[] {2, 2.2, 1.5, 1.9, 2.4, 1.6, 1.1, 0.2, -0.5, -1.4, -1.9, -1.2});
        Mode mode = Estimator.findMode(
                twoPeaks.priors(), twoPeaks.likelihood(), Sampling.of(1, 0, 1), (stage, share) -> {});
        assertThat(mode.point()[0]).isGreaterThan(0.8);
        assertThat(mode.warnings()).anyMatch(warning -> warning.contains("several modes"));
    }

    @Test
    void oneSeedGivesTheSameDrawsOnOneThreadOrTwo() {
        Case both = with("rho, beta_pdf, 0.5, 0.2; phi, normal_pdf, 1.2, 0.2;" + SIZE);
        Posterior one = both.estimate(new Sampling(3, 500, 500, 2, 4, 7, 1));
        assertThat(both.estimate(new Sampling(3, 500, 500, 2, 4, 7, 2)))
                .usingRecursiveComparison()
                .isEqualTo(one);
        assertThat(one.draws().of(0)[0]).isNotEqualTo(one.draws().of(0)[1]);
        assertThat(both.estimate(new Sampling(3, 500, 500, 2, 4, 8, 2)).draws().of(0)[0])
                .isNotEqualTo(one.draws().of(0)[0]);
    }

    @Test
    void theMonitorHearsOfProgressAndCanCancel() {
        Case small = with(SIZE);
        List<Double> shares = new ArrayList<>();
        var cancelled = new IllegalStateException("cancelled");
        assertThatThrownBy(() -> Estimator.estimate(
                        small.priors(),
                        small.likelihood(),
                        new Sampling(2, 100_000, 0, 1000, 1, 1, 2),
                        (stage, share) -> {
                            shares.add(share);
                            if (stage == Stage.SAMPLING && shares.size() > 5) {
                                throw cancelled;
                            }
                        }))
                .isSameAs(cancelled);
        assertThat(shares).isSorted().allMatch(share -> share >= 0 && share < 1);
    }

    @Test
    void aSingleDrawGivesWarningsRatherThanDiagnostics() {
        Posterior posterior = with(SIZE).estimate(new Sampling(1, 1, 0, 1, 1, 1, 1));
        assertThat(posterior.harmonicMean()).isNull();
        assertThat(posterior.warnings().toString()).contains("R-hat", "too few");
    }

    @Test
    void priorsUnderWhichNothingSolvesAreRefused() {
        assertThatThrownBy(() -> with("phi, beta_pdf, 0.5, 0.1;").estimate(100))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("no unique solution");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rho, beta_pdf, 0.5, 0.6;             | Give one below 0.5
            rho, beta_pdf, 1.5, 0.1;             | with a mean of 1.5
            rho, gamma_pdf, -1, 0.1;             | Give a mean above 0
            rho, gamma_pdf, 1, inf;              | infinite variance
            rho, normal_pdf, 1, 0;               | positive standard deviation
            rho, uniform_pdf, 0.5, 0.1, 0, 1;    | both ends and moments
            rho, 0.5, 0.9, 0.1, normal_pdf, 0, 1;| no weight between its bounds
            rho, 2, beta_pdf, 0.5, 0.1;          | starts at 2.0
            rho, 0.5;                            | has no shape
            """)
    void faultyPriorsAreRefusedAtTheirLine(String prior, String words) {
        assertThatThrownBy(() -> Priors.of(ModelReader.read(MODEL + "estimated_params;" + prior + "end;")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("line 6", words);
    }

    private static void assertMeans(Posterior posterior, double... means) {
        for (int i = 0; i < means.length; i++) {
            Summary summary = posterior.parameters().get(i).posterior();
            assertThat(summary.monteCarloError()).isLessThan(0.02 * summary.std());
            assertThat(summary.mean()).isCloseTo(means[i], within(3.5 * summary.monteCarloError()));
        }
    }

    /** The log marginal likelihood and the means of rho and the shock's size, from an AR(1)'s closed form. */
    private static double[] integrate(DoubleUnaryOperator priorOfRho, double highestRho) {
        double rhoStep = highestRho / 1000;
        double sizeStep = 0.005;
        double[] sums = new double[3];
        for (double rho = rhoStep / 2; rho < highestRho; rho += rhoStep) {
            double squares = (1 - rho * rho) * DATA[0] * DATA[0];
            for (int t = 1; t < DATA.length; t++) {
                squares += Math.pow(DATA[t] - rho * DATA[t - 1], 2);
            }
            for (double size = sizeStep / 2; size < 6; size += sizeStep) {
                double likelihood = Math.sqrt(1 - rho * rho)
                        * Math.pow(2 * Math.PI * size * size, -DATA.length / 2.0)
                        * Math.exp(-squares / (2 * size * size));
                double priorOfSize = 4 * Math.pow(size, -4) * Math.exp(-2 / size);
                double weight = likelihood * priorOfRho.applyAsDouble(rho) * priorOfSize * rhoStep * sizeStep;
                sums[0] += weight;
                sums[1] += weight * rho;
                sums[2] += weight * size;
            }
        }
        return new double[] {Math.log(sums[0]), sums[1] / sums[0], sums[2] / sums[0]};
    }

    private static double area(double[] at, double[] density) {
        double area = 0;
        for (int i = 1; i < at.length; i++) {
            area += (at[i] - at[i - 1]) * (density[i] + density[i - 1]) / 2;
        }
        return area;
    }
}
