package io.obriy.engine.moments;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.obriy.engine.language.ModelReader;
import io.obriy.engine.solve.Solution;
import io.obriy.engine.solve.Solver;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MomentsTest {

    private static Solution solve(String source) {
        return Solver.solve(ModelReader.read(source), Map.of());
    }

    private static Moments of(String source) {
        Solution solution = solve(source);
        return Moments.of(solution, solution.variables());
    }

    private static String resource(String name) throws IOException {
        try (var in = MomentsTest.class.getResourceAsStream("/moments/" + name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private static double[] shares(VarianceShares shares, int variable) {
        return shares.byShock(variable)
                .map(byShock -> byShock.values().stream().mapToDouble(x -> x).toArray())
                .orElse(new double[0]);
    }

    /** The numbers come from moments/dynare.sh. */
    @Test
    void agreesWithDynareUnderUnitRootsAndCorrelatedShocks() throws IOException {
        Solution solution = solve(resource("trend.mod"));
        Moments moments = Moments.of(solution, solution.variables());
        Map<Integer, VarianceShares> ahead = moments.forecastErrorShares(List.of(20, 1, 4));
        List<String> rows = resource("dynare.csv").lines().toList();

        assertThat(rows).hasSize(8 * solution.variables().size());
        for (String row : rows) {
            String[] cells = row.split(",", -1);
            int variable = solution.variables().indexOf(cells[1]);
            double[] ours = switch (cells[0]) {
                case "mean" -> new double[] {moments.mean(variable)};
                case "std" -> new double[] {moments.std(variable)};
                case "correlations" -> moments.correlations()[variable];
                case "autocorrelations" -> moments.autocorrelations(3)[variable];
                case "shares" -> shares(moments.varianceShares(done -> {}), variable);
                default -> shares(ahead.get(Integer.valueOf(cells[0].substring(6))), variable);
            };
            for (int i = 2; i < cells.length; i++) {
                assertThat(ours.length == 0 ? Double.NaN : ours[i - 2])
                        .as(row)
                        .isCloseTo(Double.parseDouble(cells[i]), within(1e-8));
            }
        }
    }

    @Test
    void aVeryPersistentProcessPlusNoiseHasItsClosedForm() {
        Moments moments = of("""
                var x z; varexo e u;
                model(linear); x = 0.0001*7 + 0.9999*x(-1) + e; z = x + u; end;
                shocks; var e; stderr 0.01; var u; stderr 2; end;
                """);

        double variance = 1e-4 / (1 - 0.9999 * 0.9999);
        assertThat(moments.mean(1)).isCloseTo(7, within(1e-9));
        assertThat(moments.std(1)).isCloseTo(Math.sqrt(variance + 4), within(1e-9));
        assertThat(moments.autocorrelations(2)[1][1])
                .isCloseTo(0.9999 * 0.9999 * variance / (variance + 4), within(1e-9));
        assertThat(shares(moments.varianceShares(done -> {}), 1)[1]).isCloseTo(400 / (variance + 4), within(1e-8));
    }

    @Test
    void theSecondDifferenceOfATwiceIntegratedTrendWithDriftIsExact() {
        Moments moments = of("""
                var level growth change; varexo e;
                model(linear);
                level = level(-1) + growth;
                growth = growth(-1) + 0.5*(growth(-1) - growth(-2)) + 1 + e;
                change = level - 2*level(-1) + level(-2);
                end;
                shocks; var e; stderr 3; end;
                """);

        assertThat(new double[] {moments.std(0), moments.std(1), moments.mean(1)})
                .containsOnly(Double.NaN);
        assertThat(moments.mean(2)).isCloseTo(2, within(1e-9));
        assertThat(moments.std(2)).isCloseTo(3 / Math.sqrt(0.75), within(1e-9));
        assertThat(moments.warnings()).singleElement().asString().contains("level, growth.");
    }

    @Test
    void unitsMayDifferWidelyAndAConstantHasNoCorrelations() {
        Moments moments = of("""
                var large small twin nothing; varexo e u idle;
                model(linear);
                large = 0.8*large(-1) + e; small = 0.6*small(-1) + u;
                twin = 0.8*twin(-1) + e/3; nothing = large - 3*twin + idle;
                end;
                shocks; var e; stderr 60000; var u; stderr 0.0008; end;
                """);

        assertThat(moments.std(0)).isCloseTo(1e5, withinPercentage(1e-9));
        assertThat(moments.std(1)).isCloseTo(1e-3, withinPercentage(1e-9));
        assertThat(moments.std(3)).isZero();
        assertThat(moments.correlations()[0][3]).isNaN();
        assertThat(moments.varianceShares(done -> {}).byShock(3)).isEmpty();
    }

    @Test
    void aModelWithNoLagsAndTwinShocksGivesAllToTheFirst() {
        Moments moments = of("""
                var x; varexo e u; model(linear); x = 1 + e + u; end;
                shocks; var e; stderr 1; var u; stderr 2; corr e, u = 1; end;
                """);

        assertThat(moments.std(0)).isCloseTo(3, within(1e-12));
        assertThat(moments.autocorrelations(1)[0]).containsExactly(0);
        assertThat(shares(moments.varianceShares(done -> {}), 0)).containsExactly(100, 0);
    }
}
