package io.obriy.engine.bvar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.obriy.engine.chains.Draws;
import io.obriy.engine.chains.Summary;
import io.obriy.series.Period;
import io.obriy.series.fault.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GibbsTest {

    private static final BvarSpec SPEC = Examples.spec(1);
    private static final BvarData DATA = Examples.simulate(SPEC, Examples.truth(1), 60, new Random(4));

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void recoversTheTruthAtEveryLagOrder(int lags) {
        BvarSpec proper = Examples.spec(lags);
        var spec =
                new BvarSpec(proper.variables(), lags, proper.minnesota(), proper.regimes(), proper.episodes(), null);
        BvarData data = Examples.simulate(spec, Examples.truth(lags), 2000, new Random(lags));
        BvarPosterior posterior = Gibbs.sample(spec, data, GibbsSampling.of(2, 2000, 5), Examples.QUIET);
        Map.of(
                        "steady.new.a",
                        4.5,
                        "steady.new.b",
                        0.3,
                        "lag1.a.a",
                        0.6,
                        "lag1.b.a",
                        0.2,
                        "lag1.a.b",
                        0.0,
                        "cov.a.b",
                        0.5,
                        "cov.b.b",
                        0.7)
                .forEach((name, truth) -> {
                    Summary summary = posterior.parameters().get(name);
                    assertThat(summary.std()).as(name).isLessThan(0.1);
                    assertThat(summary.mean()).as(name).isCloseTo(truth, within(4 * summary.std()));
                    assertThat(summary.rHat()).as(name).isLessThan(1.02);
                });
    }

    @Test
    void theSeedAloneFixesTheDraws() {
        assertThat(bytes(7, 1)).isEqualTo(bytes(7, 2)).isNotEqualTo(bytes(8, 1));
    }

    private static byte[] bytes(long seed, int threads) {
        return bytes(Gibbs.draw(SPEC, DATA, new GibbsSampling(3, 200, 50, 2, seed, threads, true), Examples.QUIET));
    }

    private static byte[] bytes(BvarDraws draws) {
        var all = new ByteArrayOutputStream();
        draws.pieces().forEachRemaining(all::writeBytes);
        return all.toByteArray();
    }

    private static BvarDraws read(byte[] stored) throws IOException {
        return BvarDraws.<IOException>read(new ByteArrayInputStream(stored)::readNBytes);
    }

    @Test
    void storedDrawsComeBackExactlyOrNotAtAll() throws IOException {
        byte[] stored = bytes(7, 2);
        BvarDraws draws = read(stored);
        assertThat(bytes(draws)).isEqualTo(stored).hasSize((int) draws.byteCount());
        assertThat(draws.get(0, 0).covariance()[0][0])
                .isNotEqualTo(draws.get(1, 0).covariance()[0][0]);
        Draws table = draws.table(SPEC);
        assertThat(table.of(table.names().indexOf("lag1.b.a"))[2][9])
                .isEqualTo(draws.get(409).coefficient(1, 0, 1));
        assertThat(IntStream.of(draws.steadyStateAt(1, 0), draws.coefficientAt(1, 0), draws.covarianceAt(0, 1))
                        .mapToObj(table.names()::get))
                .containsExactly("steady.new.a", "lag1.b.a", "cov.a.b");
        for (int length : new int[] {3, stored.length - 8, stored.length + 1}) {
            assertThatThrownBy(() -> read(Arrays.copyOf(stored, length))).hasMessageContaining("damaged");
        }
    }

    @Test
    void moreDrawsThanFitInAGigabyteAreRefusedWithTheLimit() {
        BvarSpec wide = Examples.spec(24);
        GibbsSampling.of(2, 290_000, 1).checkSize(wide);
        assertThatThrownBy(() -> GibbsSampling.of(2, 300_000, 1).checkSize(wide))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        refusal -> assertThat(refusal.faults().get(0).remedy()).contains("291262", "60000000"));
    }

    @Test
    void aRegimeWithoutObservationsKeepsItsPrior() {
        var spec = new BvarSpec(
                SPEC.variables(),
                1,
                SPEC.minnesota(),
                List.of(new Regime("old", null), new Regime("new", Period.quarter(2050, 1))),
                List.of(),
                null);
        BvarPosterior posterior = Gibbs.sample(spec, DATA, GibbsSampling.of(2, 3000, 1), Examples.QUIET);
        SteadyLevel level = posterior.steadyState().get(2);
        assertThat(level.observations()).isZero();
        assertThat(level.posterior().mean()).isCloseTo(4, within(0.05));
        assertThat(level.posterior().std()).isCloseTo(1, within(0.04));
        assertThat(posterior.warnings()).anyMatch(warning -> warning.contains("'new' has no observations"));
    }

    @Test
    void aRegimeIsKnownFromItsAnnouncement() {
        Period announced = Examples.START.plus(4);
        BvarSpec spec = announcedIn(announced);
        assertThat(spec.knownAt(announced.plus(-1)).regimes()).hasSize(1);
        assertThat(spec.knownAt(announced).variables()).isEqualTo(spec.variables());
        assertThat(SPEC.knownAt(announced).regimes()).hasSize(1);
        for (Period unfit : List.of(announced.plus(3), Period.parse("2000-01"))) {
            assertThatThrownBy(() -> announcedIn(unfit)).hasMessageContaining("not a period up to its beginning");
        }
    }

    private static BvarSpec announcedIn(Period known) {
        var regimes = List.of(new Regime("old", null), new Regime("new", Examples.START.plus(6), known));
        return new BvarSpec(SPEC.variables(), 1, SPEC.minnesota(), regimes, List.of(), null);
    }

    @Test
    void aSampleThatTheLagsCouldFitExactlyGetsAProperPriorAndAWarning() {
        BvarSpec proper = Examples.spec(6);
        var jeffreys = new BvarSpec(proper.variables(), 6, proper.minnesota(), proper.regimes(), List.of(), null);
        GibbsSampling sampling = GibbsSampling.of(1, 500, 1);
        // Two variables, six lags and two regimes need 16 periods beyond the lags.
        BvarData enough = Examples.simulate(jeffreys, Examples.truth(6), 22, new Random(4));
        var tooFew = new BvarData(enough.start(), Arrays.copyOf(enough.rows(), 21));
        double[] variances = CoefficientPrior.residualVariances(jeffreys, tooFew);
        BvarSpec weak = jeffreys.withCovariancePrior(new CovariancePrior(4, List.of(variances[0], variances[1])));

        BvarPosterior replaced = Gibbs.sample(jeffreys, tooFew, sampling, Examples.QUIET);
        assertThat(replaced.warnings()).anyMatch(warning -> warning.contains("in place of the Jeffreys prior"));
        assertThat(bytes(replaced.draws())).isEqualTo(bytes(Gibbs.draw(weak, tooFew, sampling, Examples.QUIET)));
        assertThat(bytes(
                        Gibbs.sample(jeffreys, enough, sampling, Examples.QUIET).draws()))
                .isEqualTo(bytes(Gibbs.draw(jeffreys, enough, sampling, Examples.QUIET)));
    }

    @Test
    void explosiveDrawsAreCountedOrRejected() {
        BvarSpec spec = SPEC.withOwnLag(1).withMinnesota(new Minnesota(0.01, 0.5, 1, 0.5));
        GibbsSampling sampling = GibbsSampling.of(2, 500, 1);
        assertThat(Gibbs.sample(spec, DATA, sampling, Examples.QUIET).explosiveShare())
                .isBetween(0.2, 0.9);
        BvarPosterior stable = Gibbs.sample(spec, DATA, sampling.withStableOnly(true), Examples.QUIET);
        assertThat(stable.explosiveRejected()).isGreaterThan(200);
        assertThat(stable.draws().spread(1000)).allMatch(BvarDraw::isStable);
        assertThatThrownBy(() -> Gibbs.draw(spec.withOwnLag(1.2), DATA, sampling.withStableOnly(true), Examples.QUIET))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("Nearly all");
    }

    @Test
    void theMonitorHearsOfProgressAndCanCancel() {
        var endless = new GibbsSampling(2, 100_000, 0, 1000, 1, 2, false);
        assertThatThrownBy(() -> Gibbs.sample(SPEC, DATA, endless, (stage, share) -> {
                    if (share > 0) {
                        throw new IllegalStateException("cancelled in " + stage);
                    }
                }))
                .hasMessage("cancelled in SAMPLING");
    }
}
