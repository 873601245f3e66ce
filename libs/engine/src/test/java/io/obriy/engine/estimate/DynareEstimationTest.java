package io.obriy.engine.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.obriy.engine.dense.Rows;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** The UIP model on simulated data, against the figures that estimate/dynare.sh writes. */
class DynareEstimationTest {

    @Test
    void theLogPosteriorIsDynaresUnderPriorsOfEveryShape() throws IOException {
        Case many = uip(text("/estimate/many.priors"));
        double[][] rows = table("points.csv", 0);
        assertThat(rows).hasDimensions(6, 24);
        for (double[] row : rows) {
            double[] point = Arrays.copyOf(row, 22);
            double prior = many.priors().logDensity(point);
            assertThat(prior).isCloseTo(row[22], within(1e-8));
            assertThat(prior + many.likelihood().evaluator().evaluate(point).logLikelihood())
                    .isCloseTo(row[23], within(1e-6));
        }
    }

    @Test
    void theModeTheMeansAndTheMarginalLikelihoodAreDynares() throws IOException {
        Posterior posterior = uip(text("/estimate/few.priors")).estimate(4000);
        double[][] rows = table("chain.csv", 0);
        for (int i = 0; i < 7; i++) {
            Estimate estimate = posterior.parameters().get(i);
            double error = Math.hypot(rows[i][3], estimate.posterior().monteCarloError());
            assertThat(estimate.mode()).as(estimate.name()).isCloseTo(rows[i][0], within(1e-4));
            assertThat(estimate.posterior().mean()).as(estimate.name()).isCloseTo(rows[i][1], within(3 * error));
            assertThat(estimate.posterior().std()).as(estimate.name()).isCloseTo(rows[i][2], withinPercentage(12));
        }
        assertThat(posterior.logPosteriorAtMode()).isCloseTo(rows[7][0], within(1e-5));
        assertThat(posterior.laplace()).isCloseTo(rows[7][1], within(0.01));
        assertThat(posterior.harmonicMean()).isCloseTo(rows[7][2], within(0.15));
    }

    @Test
    void chainsMixWithManyParameters() throws IOException {
        var priors = new StringBuilder(text("/estimate/many.priors") + "estimated_params; g4, gamma_pdf, 0.1, 0.05;");
        for (String shock : "dy_trend dz_trend target prem_trend i_world y_world pi_world".split(" ", -1)) {
            priors.append("stderr e_").append(shock).append(", inv_gamma_pdf, 0.3, inf;");
        }
        for (String observable : "dy pi ds dz prem".split(" ", -1)) {
            priors.append("stderr ").append(observable).append(", gamma_pdf, 0.1, 0.05;");
        }
        Posterior posterior = uip(priors + "end;").estimate(new Sampling(2, 10_000, 5000, 1, 2, 1, 2));
        assertThat(posterior.parameters()).hasSize(35).allSatisfy(estimate -> {
            // The best random walk gives 0.33 / 35 of the draws, or 190, even if the posterior is normal.
            assertThat(estimate.posterior().bulkEss()).as(estimate.name()).isGreaterThan(190);
            assertThat(estimate.posterior().rHat()).as(estimate.name()).isLessThan(1.03);
        });
    }

    private static Case uip(String priors) throws IOException {
        return Case.of(text("/io/obriy/engine/solve/uip_fx.mod") + priors, Rows.transpose(table("data.csv", 1), 11));
    }

    private static double[][] table(String file, int headings) throws IOException {
        return text("/estimate/" + file)
                .lines()
                .skip(headings)
                .map(line -> Arrays.stream(line.split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
    }

    private static String text(String path) throws IOException {
        try (var stream = DynareEstimationTest.class.getResourceAsStream(path)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
