package io.obriy.standalone;

import static io.obriy.standalone.Forecasts.START;
import static io.obriy.standalone.Forecasts.accept;
import static io.obriy.standalone.Forecasts.fix;
import static io.obriy.standalone.Forecasts.percent;
import static io.obriy.standalone.Forecasts.propose;
import static io.obriy.standalone.Forecasts.run;
import static io.obriy.standalone.Forecasts.upload;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.kit.security.Role;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.standalone.Product.User;
import io.obriy.testkit.Api;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.springframework.http.ContentDisposition;

/** Reports against the runs that they tell of. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ReportTest {

    private static final String ROUNDS = "/api/v1/rounds";
    private static final String BASELINE = "/scenarios/baseline";
    private static final String DRAFT = "DRAFT: not published";
    private static final String REASON = "=1+1 <script>alert(1)</script> Ґрунт & об’єднання";
    private static final String PLAIN = """
            var y (long_name='<i>Випуск</i>') y_trend y_gap; varexo e u;
            model(linear); y = y_trend + y_gap; y_trend = 0.9*y_trend(-1) + u; y_gap = 0.5*y_gap(-1) + e; end;
            shocks; var e = 1; var u = 1; end; varobs y;""";

    private final Product product = Product.shared();
    private final User core = product.forecaster();
    private final Api rounds = core.rounds();
    private final Api press = product.as(Role.READER, "press").rounds();

    @BeforeAll
    void storeASmallModelsData() {
        upload(core, "reported/vintages", "period,sales\n2025-Q4,1\n2026-Q1,2\n2026-Q2,4\n2026-Q3,3\n");
        core.data()
                .putText("/api/v1/recipes/reported", "use reported\ny = sales")
                .expect(201);
    }

    @Test
    void theThreeFormatsHoldTheRunsNumbers() throws IOException {
        String round = ROUNDS + "/reported";
        rounds.post(ROUNDS, Map.of("name", "reported", "from", "demo-2026-Q3", "start", START))
                .expect(201);
        accept(core, propose(product.as(Role.CONTRIBUTOR, "харчі"), round + BASELINE, fix("pi_food", "2026-Q4", 20)));
        rounds.post(round + "/scenarios", Map.of("name", "hold")).expect(201);
        accept(core, propose(core, round + "/scenarios/hold", fix("i_pol", "2026-Q4", 12)));
        Databank run = run(core, round + BASELINE);
        Series held = run(core, round + "/scenarios/hold").get("pi4");
        Series pi4 = run.get("pi4");
        Series before = rounds.get(ROUNDS + "/demo-2026-Q3" + BASELINE + "/series")
                .databank()
                .get("pi4");
        Series top = rounds.get(round + BASELINE + "/series?statistic=p95")
                .databank()
                .get("s");

        ReportFiles report = ReportFiles.of(rounds, round);

        String quarters = "The baseline by quarter";
        report.assertRow(quarters, "CPI inflation", 1, over(START.plus(-4), 16, at -> percent(pi4.at(at))));
        report.assertRow(
                quarters,
                "Exchange rate",
                1,
                over(START.plus(-4), 16, at -> Math.exp(run.get("s").at(at) / 100)));
        String years = "The baseline by year";
        Period first = Period.year(2023);
        report.assertRow(
                years, "CPI inflation", 1, over(first, 6, year -> percent(pi4.at(Period.quarter(year.year(), 4)))));
        report.assertRow(years, "Exchange rate", 1, over(first, 6, year -> total(run.get("s"), year) / 4));
        Series gdp = run.get("l_gdp");
        report.assertRow(
                years,
                "Real GDP growth",
                1,
                over(first, 6, year -> 100 * total(gdp, year) / total(gdp, year.plus(-1)) - 100));
        report.assertRow(
                "Each scenario less the baseline",
                "hold",
                2,
                over(START, 12, at -> percent(held.at(at)) - percent(pi4.at(at))));
        assertThat(report.numbers("Chart: Exchange rate", "95th percentile"))
                .containsExactly(over(START, 12, at -> Math.exp(top.at(at) / 100)), within(1e-8));

        String change = "CPI inflation (%, y/y) from one round to the next";
        report.assertRow(change, "demo-2026-Q3", 2, over(START, 11, at -> percent(before.at(at))));
        report.assertRow(change, "reported", 2, over(START, 11, at -> percent(pi4.at(at))));
        assertThat(report.numbers(change, "Tunes from харчі")[0]).isGreaterThan(0.5);
        assertRowsAddUpToTheLast(report, change);
        assertThat(report.numbers("CPI inflation and its shocks", "CPI inflation")[1])
                .isCloseTo(percent(pi4.at(START)), within(1e-8));
        assertRowsAddUpToTheLast(report, "CPI inflation and its shocks");

        assertThat(report.html().select("#tables tbody tr").first().select("td.history"))
                .hasSize(4);
        assertThat(report.html().select("#summary svg").text()).contains("Target ± 1", "%, y/y");
        assertThat(report.pdf())
                .contains(rounds.get(round + BASELINE).at("/result/run").asString(), "2029 is left out");
        assertThat(report.pages())
                .hasSizeGreaterThan(5)
                .allSatisfy(page -> assertThat(page).contains(DRAFT));
        assertThat(report.workbook())
                .allSatisfy(sheet -> assertThat(sheet.getRow(0).getCell(0)).hasToString(DRAFT));
    }

    @Test
    void aDraftSaysWhatIsMissingAndAPublishedReportNeverChanges() throws IOException {
        core.forecasts().putText("/api/v1/models/plainly", PLAIN).expect(201);
        String round = open("осінь", "plainly", null);
        String report = round + "/report";
        assertThat(rounds.get(report).text()).contains(DRAFT, "The baseline has not been run");
        run(core, round + BASELINE);
        accept(
                core,
                propose(
                        core,
                        round + BASELINE,
                        Map.of("type", "fix", "variable", "y", "values", Map.of(START, 7), "reason", REASON)));
        assertThat(rounds.get(report).text()).contains("The run of the baseline is stale");
        press.get(report).expect(404);
        rounds.get(report + "?format=docx").expect(422);
        Series y = run(core, round + BASELINE).get("y");
        rounds.post(round + "/publication").expect(201);

        byte[] workbook = press.get(report + "?format=xlsx").expect(200).bytes();
        ReportFiles files = ReportFiles.of(press, round);

        files.assertRow("The baseline by quarter", "<i>Випуск</i>", 2, over(START.plus(-4), 9, y::at));
        assertThat(files.html().text())
                .contains(REASON, "Accepted", "follows no published round", "<i>Випуск</i> and its trend")
                .doesNotContain(DRAFT, "stale");
        assertThat(files.html().select("script, i, [src], link, a:not([href^=#])"))
                .isEmpty();
        assertThat(files.pdf()).contains(REASON).doesNotContain(DRAFT);
        assertThat(files.cells())
                .noneMatch(cell -> cell.getCellType() == CellType.FORMULA)
                .anyMatch(cell -> cell.toString().equals(REASON));
        assertThat(ContentDisposition.parse(press.get(report + "?format=xlsx").header("Content-Disposition"))
                        .getFilename())
                .isEqualTo("осінь-report.xlsx");
        assertThat(rounds.get(report + "?format=xlsx").bytes()).isEqualTo(workbook);
    }

    @Test
    void aModelsSettingsSayWhatIsShownAndAnUnpublishedPredecessorStaysHidden() throws IOException {
        String model = "/api/v1/models/labelled";
        core.forecasts().putText(model, PLAIN).expect(201);
        assertThat(core.forecasts().put(model + "/settings", """
                                {"report": {"indicators": [{"variable": "yy"}], "target": {"variable": "y", "around": "z"}}}""").expect(422).faults())
                .extracting(Fault::field)
                .containsExactly("report.indicators[0].variable", "report.target.around");
        core.forecasts().put(model + "/settings", """
                {"report": {"indicators": [{"variable": "y", "label": "Sales", "unit": "tonnes", "annual": "sum"}],
                            "groups": "Ours:no_such_shock"}}""").expect(201);
        run(core, open("secret", "labelled", null) + BASELINE);
        String round = open("sequel", "labelled", "secret");
        Series y = run(core, round + BASELINE).get("y");
        rounds.post(round + "/publication").expect(201);

        ReportFiles files = ReportFiles.of(rounds, round);

        assertThat(files.numbers("The baseline by year", "Sales"))
                .containsExactly(
                        over(
                                Period.year(2026),
                                2,
                                year -> DoubleStream.of(y.between(year, year).values())
                                        .sum()),
                        within(1e-8));
        assertThat(files.html().text())
                .contains("tonnes, sum of the quarters", "gives no shock decomposition")
                .doesNotContain("secret");
    }

    private String open(String name, String model, String from) {
        Map<String, Object> request =
                new HashMap<>(Map.of("name", name, "model", model, "recipe", "reported", "start", START, "horizon", 5));
        Stream.ofNullable(from).forEach(earlier -> request.put("from", earlier));
        return rounds.post(ROUNDS, request).expect(201).header("Location");
    }

    private static void assertRowsAddUpToTheLast(ReportFiles report, String title) {
        List<double[]> rows =
                report.table(title).stream().map(ReportFiles::numbers).toList();
        double[] last = rows.get(rows.size() - 1);
        double[] sums = IntStream.range(0, last.length)
                .mapToDouble(i -> rows.stream()
                        .limit(rows.size() - 1L)
                        .mapToDouble(row -> row[i])
                        .sum())
                .toArray();
        assertThat(rows).hasSizeGreaterThan(3);
        assertThat(sums).containsExactly(last, within(1e-7));
    }

    private static double total(Series logs, Period year) {
        return DoubleStream.of(logs.between(year, year).values())
                .map(log -> Math.exp(log / 100))
                .sum();
    }

    private static double[] over(Period first, int count, ToDoubleFunction<Period> value) {
        return IntStream.range(0, count)
                .mapToObj(first::plus)
                .mapToDouble(value)
                .toArray();
    }
}
