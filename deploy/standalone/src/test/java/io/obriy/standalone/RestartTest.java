package io.obriy.standalone;

import static io.obriy.standalone.Forecasts.DEMO;
import static io.obriy.standalone.Forecasts.START;
import static io.obriy.standalone.Forecasts.assertSignable;
import static io.obriy.standalone.Forecasts.percent;
import static io.obriy.standalone.Forecasts.plain;
import static io.obriy.standalone.Forecasts.run;
import static io.obriy.standalone.Forecasts.upload;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.standalone.Product.User;
import io.obriy.testkit.Api;
import io.obriy.testkit.OutsideFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import tools.jackson.databind.JsonNode;

/** The later life of the shared home, in order: a revision of its data, a kill, the demo, and other data. */
@Order(Integer.MAX_VALUE)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class RestartTest {

    private static final String VINTAGES = "/api/v1/datasets/ukraine/vintages";

    private final Product product = Product.shared();
    private final User core = product.forecaster();
    private final Api data = core.data();
    private final Api rounds = core.rounds();

    @Test
    @Order(1)
    void aRoundKeepsItsDataThoughALaterUploadIsBackDated() {
        Databank before = run(core, DEMO);
        String released = data.get(VINTAGES).at("/items/0/releasedAt").asString();
        upload(core, "ukraine/vintages?releasedAt=" + released, "period,ua_policy_rate_avg\n2026-Q3,18\n");

        assertThat(plain(core).get("i_pol").at(START.plus(-1))).isCloseTo(18, within(1e-6));
        assertThat(run(core, DEMO)).isEqualTo(before);
    }

    @Test
    @Order(2)
    void whatWasAcknowledgedSurvivesAKillAndTheSetUpIsNotRepeated() throws IOException {
        Databank forecast = rounds.get(DEMO + "/series").databank();
        JsonNode vintages = data.get(VINTAGES).json();
        JsonNode allRounds = rounds.get("/api/v1/rounds").json();
        JsonNode allRuns = core.forecasts().get("/api/v1/runs").json();
        upload(core, "other/vintages", "period,x\n2026-Q3,42\n");

        product.server().kill();
        product.serve();

        assertThat(data.get("/api/v1/datasets/other/series").values("x")).containsExactly(42);
        assertThat(rounds.get(DEMO + "/series").databank()).isEqualTo(forecast);
        assertThat(data.get(VINTAGES).json()).isEqualTo(vintages);
        assertThat(rounds.get("/api/v1/rounds").json()).isEqualTo(allRounds);
        assertThat(core.forecasts().get("/api/v1/runs").json()).isEqualTo(allRuns);
        assertThat(rounds.get(DEMO + "/tunes").at("/total").asInt()).isEqualTo(1);
    }

    @Test
    @Order(3)
    void afterSigtermTheDemoPrintsTheForecastThatTheApiGave() throws IOException {
        Databank demo = rounds.get(DEMO + "/series").databank();
        Databank earlier = rounds.get("/api/v1/rounds/demo-2026-Q3/scenarios/baseline/series")
                .databank();
        Path postmaster = product.home().resolve("postgres/data/postmaster.pid");
        product.server().close();
        assertThat(postmaster).doesNotExist();

        String printed = product.command("demo").output();
        List<String> rows =
                printed.lines().filter(line -> line.matches("20..-Q. .*")).toList();

        assertThat(rows).hasSize(12);
        Path report = product.home().resolve("reports/demo-2026-Q4.html");
        assertThat(printed).contains("reports/demo-2026-Q4.pdf", "reports/demo-2026-Q4.xlsx");
        assertThat(Jsoup.parse(report)
                        .expectFirst("#tables tbody tr")
                        .select(".forecast")
                        .eachText())
                .as("the report's inflation is the table's")
                .isEqualTo(rows.stream().map(row -> row.split(" +", -1)[1]).toList());
        Period end2027 = Period.quarter(2027, 4);
        assertThat(Stream.of(rows.get(4).split(" +"))
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .containsExactly(
                        new double[] {
                            percent(demo.get("pi4").at(end2027)),
                            6.9,
                            demo.get("i_pol").at(end2027),
                            percent(demo.get("dy4").at(end2027)),
                            0.2,
                            demo.get("y_gap").at(end2027),
                            Math.exp(demo.get("s").at(end2027) / 100)
                        },
                        within(0.0501));
        assertThat(postmaster).doesNotExist();

        List<String> why = printed.lines()
                .dropWhile(line -> !line.startsWith("demo-2026-Q3 "))
                .takeWhile(line -> !line.isEmpty())
                .toList();
        double[] inflation = why.stream()
                .mapToDouble(line -> Double.parseDouble(line.substring(34, 43)))
                .toArray();
        double now = percent(demo.get("pi4").at(START));
        assertThat(why).anyMatch(line -> line.contains("tunes from food-prices"));
        assertThat(inflation[0]).isCloseTo(percent(earlier.get("pi4").at(START)), within(0.00501));
        assertThat(inflation[why.size() - 1]).isCloseTo(now, within(0.00501));
        assertThat(Arrays.stream(inflation, 0, why.size() - 1).sum()).isCloseTo(now, within(0.005 * why.size()));
        assertThat(printed).doesNotContain("optional series").contains("l_steel");
    }

    @Test
    @Order(4)
    void theLongerDataReplaceTheSampleAndGiveASignableBaselineToo() throws IOException {
        product.server().close();
        product.serve(
                "--data", OutsideFiles.path("ukraine/monthly.csv").getParent().toString());
        Databank plain = plain(core);
        Databank tuned = rounds.get("/api/v1/rounds/demo-2026-Q4-2/scenarios/baseline/series")
                .expect(200)
                .databank();

        assertThat(plain.get("i_pol").at(START.plus(-1))).isCloseTo(15.41, within(0.01));
        assertThat(tuned).isNotEqualTo(run(core, DEMO));
        assertSignable(plain);
        assertSignable(tuned);
    }
}
