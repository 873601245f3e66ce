package io.obriy.engine.bvar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;

/** Geweke (2004), "Getting it right": sweeps that alternate with fresh data must leave the prior unchanged. */
class JointDistributionTest {

    private static final int DRAWS = 40_000;
    private static final int BATCHES = 50;
    private static final BvarSpec SPEC = Examples.spec(2);
    private static final CoefficientPrior PRIOR = CoefficientPrior.of(SPEC, new double[] {1, 0.5});

    private final Random random = new Random(1);

    @Test
    void theSamplerKeepsThePrior() {
        assertThat(largestScore(SPEC, false, false)).isLessThan(4);
    }

    @Test
    void rejectingExplosiveDrawsKeepsTheTruncatedPrior() {
        assertThat(largestScore(SPEC, true, true)).isLessThan(4);
    }

    @Test
    void aSamplerThatLetsAnEpisodeFadeTooFastFails() {
        var hasty = new Episode("storm", SPEC.episodes().get(0).from(), List.of(2.0, 3.0), 0.4);
        var wrong = new BvarSpec(
                SPEC.variables(), 2, SPEC.minnesota(), SPEC.regimes(), List.of(hasty), SPEC.covariancePrior());
        assertThat(largestScore(wrong, false, false)).isGreaterThan(6);
    }

    @Test
    void aSamplerThatKeepsExplosiveDrawsFailsTheTruncatedPrior() {
        assertThat(largestScore(SPEC, true, false)).isGreaterThan(6);
    }

    private double largestScore(BvarSpec sampled, boolean truncated, boolean rejecting) {
        UniformRandomProvider stream = RandomSource.XO_SHI_RO_256_PP.create(2L);
        BvarDraw position = fromPrior(truncated);
        double[][] differences = new double[features(position).length][BATCHES];
        for (int i = 0; i < DRAWS; i++) {
            var chain = new GibbsChain(
                    sampled, Examples.simulate(SPEC, position, 10, random), PRIOR, position, rejecting, stream);
            chain.sweep(rejecting ? 2 : 1);
            position = chain.position();
            double[] chained = features(position);
            double[] direct = features(fromPrior(truncated));
            for (int k = 0; k < direct.length; k++) {
                differences[k][i * BATCHES / DRAWS] += chained[k] - direct[k];
            }
        }
        return Arrays.stream(differences)
                .mapToDouble(JointDistributionTest::score)
                .max()
                .orElseThrow();
    }

    private static double score(double[] batches) {
        double mean = Arrays.stream(batches).sum() / BATCHES;
        double squares =
                Arrays.stream(batches).map(x -> (x - mean) * (x - mean)).sum();
        return Math.abs(mean) / Math.sqrt(squares / (BATCHES - 1) / BATCHES);
    }

    /** Every parameter, and its square or, where the tails are heavy, the log of its size. */
    private static double[] features(BvarDraw draw) {
        double[] packed = BvarDraws.of(List.of(draw)).table(SPEC).point(0, 0);
        DoubleStream second = IntStream.range(0, packed.length)
                .mapToDouble(k -> k < packed.length - 3 ? packed[k] * packed[k] : Math.log(Math.abs(packed[k])));
        return DoubleStream.concat(Arrays.stream(packed), second).toArray();
    }

    private BvarDraw fromPrior(boolean truncated) {
        double[][] coefficients = new double[2][4];
        double[][] levels = new double[2][2];
        for (int i = 0; i < 2; i++) {
            for (int k = 0; k < 4; k++) {
                coefficients[i][k] = random.nextGaussian(PRIOR.mean()[i][k], Math.sqrt(PRIOR.variance()[i][k]));
            }
            for (int regime = 0; regime < 2; regime++) {
                LevelPrior level = SPEC.variables().get(i).steadyState().get(regime);
                levels[regime][i] = random.nextGaussian(level.mean(), level.std());
            }
        }
        var normals = new SimpleMatrix((int) SPEC.covariancePrior().degreesOfFreedom(), 2);
        for (int k = 0; k < normals.getNumElements(); k++) {
            normals.set(
                    k,
                    random.nextGaussian()
                            / Math.sqrt(SPEC.covariancePrior().scale().get(k % 2)));
        }
        var draw = new BvarDraw(
                coefficients, normals.transpose().mult(normals).invert().toArray2(), levels);
        return truncated && !draw.isStable() ? fromPrior(true) : draw;
    }
}
