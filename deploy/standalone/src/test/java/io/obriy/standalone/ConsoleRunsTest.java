package io.obriy.standalone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.kit.security.Role;
import io.obriy.standalone.Product.Service;
import io.obriy.standalone.Product.User;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.support.ui.Select;

/** The console's pages of data, models and runs, on an AR(1) whose answers are known. */
class ConsoleRunsTest {

    private static final String NAME = "browsed";
    private static final String SERIES = "<b>gap</b>, розрив";
    private static final String LABEL = "Gap <img src=x>";
    private static final double RHO = 0.5;
    private static final String MODEL = """
            var y (long_name='Gap <img src=x>'); varexo e; parameters rho;
            rho = 0.5;
            model(linear); y = rho*y(-1) + e; end;
            shocks; var e; stderr 1; end;
            varobs y;
            estimated_params; rho, beta_pdf, 0.5, 0.2; end;
            """;
    private static final String HEADER = "date,\"" + SERIES + "\"\n";

    private final Product product = Product.shared();
    private final User forecaster = product.forecaster();
    private final String console = "http://127.0.0.1:" + product.port(Service.SCENARIO) + "/console/";

    @Test
    @Timeout(120)
    void aFileGoesFromItsUploadToAForecast(@TempDir Path scratch) throws IOException {
        try (var browser = new Browser(scratch)) {
            storeTheFirstVintageAndTheModel();
            browser.open(console + "#token=" + product.token(Role.FORECASTER, "core"));

            upload(browser, scratch);
            readTheRevision(browser);
            readTheResponses(browser);
            String forecast = forecast(browser);
            cancelAnEstimation(browser);
            assertThat(browser.errors()).allMatch(error -> error.contains("status of 422"));

            browser.open(console + "#token=" + product.token(Role.READER, "board"));
            browser.find("//h1[.='Rounds']");
            browser.open(forecast);
            browser.find("//figure");
            assertThat(browser.has("//a[.='Edit and run again']")).isFalse();
            browser.press("Downloads");
            browser.press("Download CSV");
            Path paths = browser.downloaded("run-" + forecast.substring(forecast.lastIndexOf('/') + 1) + "-mean.csv");
            assertThat(Files.readString(paths)).contains("2026-Q3");
            browser.open(console + "#/data/upload");
            browser.find("//strong[.='Only a forecaster can upload data']");
        }
    }

    private void storeTheFirstVintageAndTheModel() {
        byte[] first = (HEADER + "2025Q1,1\n2025Q2,-1\n2025Q3,2\n2025Q4,1.5\n").getBytes(UTF_8);
        forecaster
                .data()
                .multipart("POST", "/api/v1/datasets/" + NAME + "/vintages?releasedAt=2026-01-15", "first.csv", first)
                .expect(201);
        forecaster
                .data()
                .putText("/api/v1/recipes/" + NAME, "use " + NAME + "\ny = `" + SERIES + "`")
                .expect(201);
        forecaster.forecasts().putText("/api/v1/models/" + NAME, MODEL).expect(201);
        forecaster
                .forecasts()
                .put("/api/v1/models/" + NAME + "/settings", Map.of("recipe", NAME, "frequency", "quarterly"));
    }

    private void upload(Browser browser, Path scratch) throws IOException {
        browser.press("Data");
        browser.press("Upload a file");
        browser.field("Dataset").sendKeys(NAME);
        read(browser, scratch.resolve("faulty.csv"), "2025Q3,2\n2025Q4,much\n2026Q1,4\n");
        assertThat(browser.find("//*[@data-line='3']").getText()).contains("2025Q4,much", "not a number");

        read(browser, scratch.resolve("mended.csv"), "2025Q3,2\n2025Q4,2.5\n2026Q1,4\n");
        assertThat(cells(browser, "Series in the file", SERIES)).contains("2025-Q3", "2026-Q1", "1 new1 revised");
        browser.field("Source").sendKeys("Statistics office");
        browser.find("//strong[.='Not read yet']");
        assertThat(browser.has("//button[.='Store this vintage']")).isFalse();
        assertThat(stored()).containsExactly(1, -1, 2, 1.5);

        browser.press("Read the file");
        browser.press("Store this vintage");
        browser.find("//dd[.='Statistics office']");
        assertThat(stored()).containsExactly(1, -1, 2, 2.5, 4);
    }

    private static void read(Browser browser, Path file, String rows) throws IOException {
        browser.field("File").sendKeys(Files.writeString(file, HEADER + rows).toString());
        browser.press("Read the file");
    }

    private double[] stored() {
        return forecaster.data().get("/api/v1/datasets/" + NAME + "/series").values(SERIES);
    }

    private static void readTheRevision(Browser browser) {
        browser.press(SERIES);
        assertThat(cells(browser, "Revisions", "2025-Q4")).endsWith("1.5", "2.5", "+1");
        assertThat(drawn(browser, SERIES, 1)).containsExactly(1.0, -1.0, 2.0, 1.5, null);
    }

    private static void readTheResponses(Browser browser) {
        browser.press("Models");
        browser.press(NAME);
        browser.press("Responses");
        browser.field("Size").sendKeys(Keys.chord(Keys.CONTROL, "a"), "2");
        browser.press("Show the responses");
        List<Double> response = drawn(browser, LABEL, 0);
        assertThat(response).hasSize(20);
        for (int period = 0; period < response.size(); period++) {
            assertThat(response.get(period)).isCloseTo(2 * Math.pow(RHO, period), within(1e-12));
        }
        assertThat(browser.has("//main//img")).isFalse();
    }

    /** Gives the address of its page. */
    private static String forecast(Browser browser) {
        browser.press("Start a run");
        browser.field("Periods ahead").sendKeys("2000", Keys.ENTER);
        browser.find("//input[@name='horizon'][@aria-invalid='true']")
                .sendKeys(Keys.chord(Keys.CONTROL, "a"), "2", Keys.ENTER);
        assertThat(cells(browser, "Central path", LABEL)).endsWith("4.00", "2.00", "1.00");
        String address = browser.address();

        browser.press("Provenance");
        browser.find("//dd[.='Recipe " + NAME + ", version 1']");
        return address;
    }

    private void cancelAnEstimation(Browser browser) {
        browser.open(console + "#/runs/new?model=" + NAME);
        new Select(browser.field("Kind")).selectByVisibleText("Estimation");
        browser.field("Chains").sendKeys("8");
        browser.press("Edit as JSON");
        WebElement request = browser.field("Request");
        request.sendKeys(Keys.chord(Keys.CONTROL, Keys.HOME), Keys.ARROW_RIGHT, "\"draws\": 100000, \"thin\": 40,");
        browser.press("Start the run");
        browser.find("//progress");
        browser.find("//*[@id='run-status'][.='Running']");
        browser.press("Cancel the run");
        browser.find("//strong[.='This run was cancelled']");
        assertThat(forecaster
                        .forecasts()
                        .get("/api/v1/runs?kind=estimation&model=" + NAME)
                        .at("/items/0/status")
                        .asString())
                .isEqualTo("cancelled");
    }

    private static List<String> cells(Browser browser, String table, String row) {
        return browser
                .find("//*[@aria-label='" + table + "']//tbody/tr[starts-with(th, '" + row + "')]")
                .findElements(By.tagName("td"))
                .stream()
                .map(cell -> cell.getDomProperty("textContent"))
                .toList();
    }

    /** The values of one line, read from the chart itself. */
    private static List<Double> drawn(Browser browser, String title, int line) {
        WebElement plot = browser.find("//figure[.//h3='" + title + "']//obriy-plot[.//canvas]");
        List<?> values = (List<?>) browser.evaluate("""
                const { series } = echarts.getInstanceByDom(arguments[0]).getOption();
                return series.filter((each) => each.type === 'line')[arguments[1]].data;
                """, plot, line);
        return values.stream()
                .map(value -> value instanceof Number number ? Double.valueOf(number.doubleValue()) : null)
                .toList();
    }
}
