package io.obriy.forecast;

import static io.obriy.forecast.Forecasts.API;
import static io.obriy.forecast.Forecasts.EXACT;
import static io.obriy.forecast.Forecasts.path;
import static io.obriy.forecast.Forecasts.series;
import static io.obriy.forecast.Forecasts.submit;
import static io.obriy.forecast.Forecasts.succeed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import io.obriy.series.fault.Fault;
import io.obriy.testkit.Reply;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The mean of noise of known size, under a normal prior: the posterior and the predictive distribution are normal. */
class EstimationTest {

    private static final String MODEL = """
            var y w; varexo e; parameters mu gain;
            gain = 1;
            model(linear); y = mu + e; w = gain*e; end;
            shocks; var e; stderr 2; end;
            varobs y;
            estimated_params; mu, normal_pdf, 1, 2; end;
            """;
    private static final String DATA =
            "'data': {'series': [{'name': 'y', 'start': '2020-Q1', 'values': [3, 5, null, 7]}]}";
    private static final String ESTIMATION = "{'kind': 'estimation', 'model': 'mean', " + DATA;

    /** The prior weighs as much as one of the three observations. */
    private static final double MEAN = (1 + 3 + 5 + 7) / 4.0;

    private static final double STD = 1;
    private static final double Z95 = 1.6448536;

    private static Reply estimated;
    private static String posterior;

    @BeforeAll
    static void estimate() {
        API.putText("/api/v1/models/mean", MODEL).expect(201);
        estimated = succeed(ESTIMATION + ", 'draws': 10000, 'chains': 2}");
        posterior = "'posterior': {'run': '" + estimated.at("/id").asString() + "', 'draws': 6000}";
    }

    @Test
    void thePosteriorIsTheConjugateOne() {
        JsonNode mu = estimated.at("/result/parameters/mu");
        assertThat(mu.path("mode").asDouble()).isCloseTo(MEAN, offset(1e-4));
        assertThat(mu.path("mean").asDouble()).isCloseTo(MEAN, offset(0.06));
        assertThat(mu.path("std").asDouble()).isCloseTo(STD, offset(0.05));
        assertThat(mu.path("p95").asDouble()).isCloseTo(MEAN + Z95 * STD, offset(0.12));
        assertThat(mu.path("rhat").asDouble()).isLessThan(1.01);
        assertThat(mu.at("/prior/shape").asString()).isEqualTo("normal");
        // The data are normal with covariance 4(I + 11'), whose determinant is 256 and whose quadratic form here is 5.
        double evidence = -(3 * Math.log(2 * Math.PI) + Math.log(256) + 5) / 2;
        assertThat(estimated.at("/result/marginalLikelihood/laplace").asDouble())
                .isCloseTo(evidence, offset(1e-3));
        assertThat(estimated.at("/result/marginalLikelihood/harmonicMean").asDouble())
                .isCloseTo(evidence, offset(0.05));
        assertThat(API.post(path(estimated) + "/replay", "{}")
                        .at("/largestDifference")
                        .asDouble())
                .isZero();
    }

    @Test
    void theDrawsAreThoseBehindTheResult() {
        JsonNode chains = API.get(path(estimated) + "/draws").expect(200).at("/parameters/mu");
        assertThat(chains.valueStream()
                        .flatMap(JsonNode::valueStream)
                        .mapToDouble(JsonNode::asDouble)
                        .average()
                        .orElseThrow())
                .isCloseTo(estimated.at("/result/parameters/mu/mean").asDouble(), EXACT);
        List<String> csv = API.get(path(estimated) + "/draws?format=csv&thin=5000&names=mu")
                .text()
                .lines()
                .toList();
        assertThat(csv).hasSize(5).first().isEqualTo("chain,draw,mu,logPosterior");
        assertThat(csv.get(4)).startsWith("2,5001," + chains.at("/1/5000").asDouble() + ",");
        assertThat(API.get(path(estimated) + "/draws?thin=0&names=nu")
                        .expect(422)
                        .faults())
                .hasSize(2);
    }

    @Test
    void requestPriorsReplaceTheFilesAndTheModeAloneIsSavedWithWhatWasFixed() {
        Reply mode = succeed(ESTIMATION + ", 'draws': 0, 'parameters': {'mu': 4}, 'priors': {'mu': null,"
                + " 'std_e': {'shape': 'uniform', 'lower': 0.1, 'upper': 10}}}");
        double size = Math.sqrt((1 + 1 + 9) / 3.0);
        assertThat(mode.at("/result/parameters").propertyNames()).containsExactly("std_e");
        API.get(path(mode) + "/draws").expect(404);
        API.post(path(mode) + "/parameter-sets", Map.of("name", "fit", "statistic", "mean"))
                .expect(422);
        Reply set =
                API.post(path(mode) + "/parameter-sets", Map.of("name", "fit")).expect(201);
        assertThat(set.at("/run")).isEqualTo(mode.at("/id"));
        Reply forecast = succeed("{'kind': 'forecast', 'model': 'mean', 'parameterSet': 'fit', " + DATA + "}");
        assertThat(series(forecast, "").values("y")[4]).isCloseTo(4, EXACT);
        assertThat(series(forecast, "statistic=std").values("y")[4]).isCloseTo(size, offset(1e-3));
        submit("{'kind': 'forecast', 'posterior': '" + mode.at("/id").asString() + "', " + DATA + "}")
                .expect(422);
    }

    @Test
    void faultsAreFoundAtSubmission() {
        assertThat(submit(ESTIMATION + ", 'chains': 99, 'priors': {'mu': {'shape': 'cauchy'}, 'nu': null,"
                                + " 'gain': {'shape': 'beta', 'mean': 2, 'std': 0.1}}}")
                        .expect(422)
                        .faults())
                .extracting(Fault::field)
                .contains("chains", "priors.mu.shape", "priors.nu", "priors.gain");
        submit(ESTIMATION + ", 'draws': 2000000000}").expect(422);
        submit(ESTIMATION + ", 'draws': -1}").expect(422);
        submit(ESTIMATION + ", 'presample': 9}").expect(422);
        submit(ESTIMATION + ", 'filePriors': false}").expect(422);
        submit("{'kind': 'forecast', 'model': 'ar', " + posterior + ", " + DATA + "}")
                .expect(422);
        submit("{'kind': 'irf', 'posterior': 'latest'}").expect(422);
        submit("{'kind': 'irf', 'posterior': {}}").expect(422);
    }

    @Test
    void aForecastCoversParametersAndShocksAndKeepsItsTunes() {
        Reply run = succeed("{'kind': 'forecast', 'horizon': 8, " + posterior + ", " + DATA
                + ", 'tunes': [{'type': 'fix', 'variable': 'y', 'values': {'2022-Q1': 12.3}, 'shocks': ['e']}]}");
        double[] std = series(run, "statistic=std").values("y");
        assertThat(series(run, "").values("y")[4]).isCloseTo(MEAN, offset(0.06));
        assertThat(std[0]).isCloseTo(0, EXACT);
        assertThat(std[2]).isCloseTo(Math.sqrt(5), offset(0.08));
        assertThat(std[4]).isCloseTo(Math.sqrt(5), offset(0.08));
        assertThat(series(run, "statistic=p01&names=y").values("y")[8]).isCloseTo(12.3, EXACT);
        assertThat(series(run, "statistic=p99").values("y")[8]).isCloseTo(12.3, EXACT);
        // Averaging a year quarters the shocks' variance but leaves the mean's; a change drops the mean's.
        assertThat(API.get(path(run) + "/annual?statistic=std").values("y")[1]).isCloseTo(Math.sqrt(2), offset(0.06));
        assertThat(API.get(path(run) + "/fan?transform=yoy&percentiles=95").values("y:p95")[9])
                .isCloseTo(Z95 * Math.sqrt(8), offset(0.25));
        assertThat(API.get(path(run) + "/probability?names=y&around=w&upper=5").values("y:inside")[4])
                .isCloseTo(0.8413, offset(0.025));
        assertThat(API.post(path(run) + "/replay", "{}").at("/matches").asBoolean())
                .isTrue();
        API.get(path(run) + "/decomposition").expect(409);
        API.get(path(run) + "/change?from=" + run.at("/id").asString()).expect(422);
    }

    @Test
    void responsesHaveBands() {
        // The data say nothing of the gain, so the response of w has its prior.
        Reply both = succeed(
                ESTIMATION + ", 'draws': 10000, 'priors': {'gain': {'shape': 'normal', 'mean': 3, 'std': 0.5}}}");
        assertThat(both.at("/result/parameters/gain/barelyMoved").asBoolean()).isTrue();
        Reply run = succeed("{'kind': 'irf', 'shocks': {'e': 2}, 'periods': 2, 'posterior': '"
                + both.at("/id").asString() + "'}");
        assertThat(run.at("/result/responses/w/0").asDouble()).isCloseTo(6, offset(0.15));
        assertThat(run.at("/result/bands/w/p05/0").asDouble()).isCloseTo(6 - Z95, offset(0.3));
        assertThat(run.at("/result/bands/y/std/0").asDouble()).isCloseTo(0, EXACT);
    }

    @Test
    void longRunsShowProgressHoldUpNoForecastAndStopWhenCancelled() throws InterruptedException {
        String endless = (ESTIMATION + ", 'chains': 32, 'draws': 4900, 'thin': 1000}").replace('\'', '"');
        List<Reply> runs = Stream.generate(
                        () -> API.post("/api/v1/runs", endless).expect(202))
                .limit(Runtime.getRuntime().availableProcessors() + 2)
                .toList();
        try {
            for (int i = 0;
                    i < 200 && API.get(path(runs.get(0))).at("/progress").asDouble() == 0;
                    i++) {
                Thread.sleep(50);
            }
            succeed("{'kind': 'forecast', 'model': 'ar', 'data': " + Forecasts.Y + "}");
            assertThat(API.get(path(runs.get(0))).at("/progress").asDouble()).isStrictlyBetween(0.0, 1.0);
        } finally {
            runs.forEach(run -> API.post(path(run) + "/cancellation", "{}").expect(200));
        }
        // This ends in time only if the cancelled runs have given their workers back.
        API.header("Prefer", "wait=15")
                .post("/api/v1/runs", (ESTIMATION + ", 'draws': 0}").replace('\'', '"'))
                .expect(201);
    }
}
