package io.obriy.forecast;

import static io.obriy.forecast.Forecasts.API;
import static io.obriy.forecast.Forecasts.Y;
import static io.obriy.forecast.Forecasts.path;
import static io.obriy.forecast.Forecasts.succeed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.series.fault.Fault;
import io.obriy.testkit.Reply;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads the numbers of runs with known answers back from their charts. */
class ChartsTest {

    private static final Offset<Double> NEAR = within(0.003);
    private static final double Z95 = 1.6448536;
    private static final String ESTIMATION =
            "{'kind': 'estimation', 'model': 'level', 'data': {'series': [{'name': 'y', 'start': '2020-Q1', 'values': [3, 5, 7]}]}";

    /** From 18 in 2020-Q4, y is expected at 14 and 12, with variances of 4 and 5. */
    private static Reply forecast;

    /** An SVG of one panel. Values are read off the labels of its axis. */
    private record Svg(String text) {

        List<String> find(String pattern) {
            return Pattern.compile(pattern)
                    .matcher(text)
                    .results()
                    .map((MatchResult found) -> found.group(1))
                    .toList();
        }

        List<String> words(String role) {
            return find("<text class=\"" + role + "\"[^>]*>([^<]*)<");
        }

        private double[] heights(String role, int index) {
            return Stream.of(find("class=\"" + role + "\" points=\"([^\"]*)\"")
                            .get(index)
                            .split(" "))
                    .mapToDouble(point -> Double.parseDouble(point.substring(point.indexOf(',') + 1)))
                    .toArray();
        }

        double[] values(String role, int index) {
            List<Double> ticks = words("y-label").stream()
                    .map(tick -> Double.valueOf(tick.replace('−', '-')))
                    .toList();
            int last = ticks.size() - 1;
            double bottom = heights("grid", 0)[0];
            double perPixel = (ticks.get(last) - ticks.get(0)) / (bottom - heights("grid", last)[0]);
            return Arrays.stream(heights(role, index))
                    .map(y -> ticks.get(0) + (bottom - y) * perPixel)
                    .toArray();
        }

        double peak(String role) {
            return Arrays.stream(values(role, 0)).max().orElseThrow();
        }
    }

    @BeforeAll
    static void run() {
        forecast = succeed("{'kind': 'forecast', 'model': 'ar', 'horizon': 2, 'data': " + Y + "}");
        API.putText("/api/v1/models/level", """
                        var y; varexo e; parameters mu;
                        model(linear); y = mu + e; end;
                        shocks; var e; stderr 2; end;
                        varobs y;
                        estimated_params; mu, normal_pdf, 1, 2; end;
                        """).expect(201);
    }

    private static Svg svg(Reply run, String chart) {
        return new Svg(API.get(path(run) + "/charts/" + chart).expect(200).text());
    }

    private static List<String> listed(Reply run) {
        return API.get(path(run) + "/charts")
                .expect(200)
                .at("/items")
                .valueStream()
                .map(item -> item.path("name").asString())
                .toList();
    }

    @Test
    void theFanHoldsTheForecastItsPercentilesAndTheTarget() {
        Svg fan = svg(forecast, "forecast.svg?from=2020-Q3&bands=90&target=10&targetBand=1");
        double first = Z95 * 2;
        double second = Z95 * Math.sqrt(5);

        assertThat(listed(forecast)).containsExactly("forecast", "decomposition");
        assertThat(fan.words("title")).containsExactly("Output");
        assertThat(fan.values("history", 0)).containsExactly(new double[] {14, 18}, NEAR);
        assertThat(fan.values("central", 0)).containsExactly(new double[] {18, 14, 12}, NEAR);
        assertThat(fan.values("band", 0))
                .containsExactly(new double[] {14, 18, 14 + first, 12 + second, 12 - second, 14 - first, 18, 14}, NEAR);
        assertThat(fan.values("target-band", 0)).containsExactly(new double[] {11, 11, 11, 11, 9, 9, 9, 9}, NEAR);
        assertThat(svg(forecast, "forecast.svg?variable=z,y").words("heading")).containsExactly("z", "Output");
    }

    @Test
    void wordsUnitsAndTheTargetComeFromTheModel() {
        API.putText("/api/v1/models/priced", Forecasts.AR).expect(201);
        API.put("/api/v1/models/priced/settings", """
                        {"report": {"indicators": [{"variable": "y", "label": "Ціни <b>", "unit": "грн", "transform": "exp"}],
                                    "target": {"variable": "y", "level": 1.1, "width": 0.01}}}""").expect(201);
        Reply run = succeed("{'kind': 'forecast', 'model': 'priced', 'horizon': 1, 'data': " + Y + "}");
        Svg fan = svg(run, "forecast.svg");

        assertThat(fan.words("title")).containsExactly("Ціни &lt;b&gt;");
        assertThat(fan.words("unit")).containsExactly("грн");
        assertThat(fan.words("legend")).contains("Target 1.1 ± 0.01");
        assertThat(fan.values("central", 0)).containsExactly(new double[] {Math.exp(0.18), Math.exp(0.14)}, NEAR);
        Svg own = svg(run, "forecast.svg?units=model");
        assertThat(own.values("central", 0)).containsExactly(new double[] {18, 14}, NEAR);
        assertThat(own.words("unit")).containsExactly("100 × log грн");
        assertThat(own.words("legend")).noneMatch(label -> label.startsWith("Target"));
    }

    @Test
    void theBarsOfADecompositionReachItsTotal() {
        Svg bars = svg(forecast, "decomposition.svg?from=2020-Q4&to=2020-Q4");

        // Of 18, the steady state is 10, and half of the 4 above it a quarter earlier remains.
        assertThat(IntStream.range(0, 3)
                        .mapToDouble(bar -> bars.values("bar", bar)[0])
                        .toArray())
                .containsExactly(new double[] {10, 12, 18}, NEAR);
        assertThat(bars.words("note").get(0)).contains("Shocks before 2020-Q4");
    }

    @Test
    void responsesAndBacktestsAreThoseOfTheClosedForm() {
        Reply irf = succeed("{'kind': 'irf', 'model': 'ar', 'shocks': {'e': 1}}");
        Reply backtest =
                succeed("{'kind': 'backtest', 'model': 'ar', 'firstOrigin': '2020-Q2', 'horizon': 2, 'data': {'series':"
                        + " [{'name': 'y', 'start': '2020-Q1', 'values': [9, 12, 14, 8, 11]}]}}");
        Svg paths = svg(backtest, "backtest.svg");

        assertThat(svg(irf, "responses.svg?variable=y&periods=3").values("line", 0))
                .containsExactly(new double[] {1, 0.5, 0.25}, NEAR);
        assertThat(paths.values("outcome", 0)).containsExactly(new double[] {14, 8, 11}, NEAR);
        assertThat(paths.values("path", 1)).containsExactly(new double[] {12, 11}, NEAR);
        assertThat(API.get(path(irf) + "/charts/forecast.svg").expect(404).text())
                .contains("responses.svg");
        assertThat(listed(succeed("{'kind': 'moments', 'model': 'ar'}"))).isEmpty();
    }

    @Test
    void thePosteriorHasHalfTheSpreadOfItsPriorWithOrWithoutDraws() {
        double peak = 1 / Math.sqrt(2 * Math.PI);
        for (int draws : new int[] {0, 2000}) {
            Svg densities = svg(succeed(ESTIMATION + ", 'draws': " + draws + "}"), "posterior.svg");
            assertThat(densities.peak("prior")).isCloseTo(peak / 2, NEAR);
            assertThat(densities.peak("posterior")).isCloseTo(peak, draws == 0 ? NEAR : within(0.05));
        }
    }

    @Test
    void aBvarHasEveryChartButTheDecomposition() {
        String few = "'sampler': {'draws': 100, 'warmup': 20}";
        Reply ahead = succeed(Bvars.request("forecast", few + ", 'horizon': 2, 'paths': 200"));
        Reply irf = succeed(Bvars.request("irf", few + ", 'shocks': {'e_x': 1}, 'periods': 2"));
        Svg levels = svg(succeed(Bvars.request("estimation", few)), "posterior.svg?variable=steady_pi_before");

        assertThat(listed(ahead)).containsExactly("forecast");
        assertThat(svg(ahead, "forecast.svg?variable=pi").peak("band"))
                .isCloseTo(
                        Arrays.stream(Forecasts.series(ahead, "names=pi&statistic=p95&from=2016")
                                        .values("pi"))
                                .max()
                                .orElseThrow(),
                        NEAR);
        assertThat(svg(irf, "responses.svg?variable=pi").values("band", 0)[1])
                .isCloseTo(irf.at("/result/bands/pi/p95/1").asDouble(), NEAR);
        assertThat(levels.peak("prior")).isCloseTo(1 / Math.sqrt(2 * Math.PI) / 5, NEAR);
    }

    @Test
    void simultaneousModelsAndCombinationsHaveCharts() {
        API.putText("/api/v1/models/spending", "var y; varexo g; parameters a; a = 0.5; model; y = a*y(-1) + g; end;")
                .expect(201);
        API.putText("/api/v1/models/ar-again", Forecasts.AR).expect(201);
        API.putText("/api/v1/models/ar-twice", "family: combination\nvariables: [y]\nmembers: [ar, ar-again]\n")
                .expect(201);
        String data =
                "'data': {'series': [{'name': 'y', 'start': '2020', 'values': [8, 4]}, {'name': 'g', 'start': '2020', 'values': [0, 0, 1, 1]}]}";
        Reply simulated = succeed("{'kind': 'forecast', 'model': 'spending', 'paths': 0, " + data + "}");
        Reply irf = succeed("{'kind': 'irf', 'model': 'spending', 'shocks': {'g': 1}, 'periods': 2, " + data + "}");
        Reply combined = succeed("{'kind': 'forecast', 'model': 'ar-twice', 'horizon': 2, 'data': " + Y + "}");

        assertThat(listed(simulated)).containsExactly("forecast");
        assertThat(svg(simulated, "forecast.svg").values("central", 0)).containsExactly(new double[] {4, 3, 2.5}, NEAR);
        assertThat(svg(irf, "responses.svg?variable=y").values("line", 0)).containsExactly(new double[] {1, 0.5}, NEAR);
        assertThat(listed(combined)).containsExactly("forecast");
        assertThat(svg(combined, "forecast.svg").values("central", 0)).containsExactly(new double[] {18, 14, 12}, NEAR);
    }

    @Test
    void picturesHaveTheirSizeATagAndSafeHeaders() throws IOException {
        String fan = path(forecast) + "/charts/forecast";
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(
                API.get(fan + ".png?width=400&height=300&scale=2").expect(200).bytes()));
        Reply reply = API.get(fan + ".svg");

        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(800, 600);
        assertThat(reply.header("Content-Type")).startsWith("image/svg+xml");
        assertThat(reply.header("Content-Security-Policy")).contains("default-src 'none'", "sandbox");
        assertThat(reply.header("X-Content-Type-Options")).isEqualTo("nosniff");
        API.header("If-None-Match", reply.header("ETag")).get(fan + ".svg").expect(304);
        API.get(fan + ".gif").expect(404);
        assertThat(API.header("Origin", "http://localhost:3000")
                        .get(fan + ".svg")
                        .header("Access-Control-Allow-Origin"))
                .isNull();
    }

    @Test
    void aReaderSeesNoChartOfARestrictedRun() {
        String charts =
                path(succeed("{'kind': 'forecast', 'model': 'ar', 'restricted': true, 'data': " + Y + "}")) + "/charts";

        API.as("reader").get(charts).expect(404);
        API.as("reader").get(charts + "/forecast.svg").expect(404);
        API.as("reader").get(path(forecast) + "/charts/forecast.svg").expect(200);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            forecast.svg?variable=yy&width=10&bands=100&from=soon | variable width bands from
            forecast.svg?from=2050 | from
            forecast.svg?to=1990 | to
            forecast.svg?target=NaN | target
            forecast.svg?targetBand=1 | targetBand
            forecast.svg?since=2020&units=metric | since units
            forecast.png?width=4000&height=4000&scale=4 | scale
            decomposition.svg?variable=y,z | variable
            decomposition.svg?groups=x | groups
            decomposition.svg?since=2050 | since
            """)
    void aBadOptionIsNamed(String chart, String fields) {
        assertThat(API.get(path(forecast) + "/charts/" + chart).expect(422).faults())
                .extracting(Fault::field)
                .containsExactlyInAnyOrder(fields.split(" "));
    }
}
