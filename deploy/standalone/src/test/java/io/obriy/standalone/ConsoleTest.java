package io.obriy.standalone;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.kit.security.LocalKey;
import io.obriy.kit.security.Role;
import io.obriy.standalone.Product.Service;
import io.obriy.standalone.Product.User;
import io.obriy.testkit.Reply;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.support.ui.Select;

/** The console in a real browser, on the whole product. */
class ConsoleTest {

    private static final String ROUND = "in-the-console";
    private static final String REASON = "Посуха <img src=x onerror=alert(1)> & <b>heat</b>";
    private static final String INFLATION = "//figure[.//h3='CPI inflation']";

    private final Product product = Product.shared();
    private final User forecaster = product.forecaster();
    private final String console = "http://127.0.0.1:" + product.port(Service.SCENARIO) + "/console/";

    @Test
    @Timeout(120)
    void aTuneGoesFromItsSubmissionToTheChartAndTheReport(@TempDir Path scratch) throws IOException {
        try (var browser = new Browser(scratch)) {
            String baseline = Forecasts.open(forecaster, ROUND) + "/scenarios/baseline";
            Forecasts.run(forecaster, baseline);
            double before = inflation(baseline);

            signInByHandAtASharedLink(browser);
            assertThat(drawn(browser, "baseline")).isCloseTo(before, within(1e-9));
            String tune = submit(browser);
            assertThat(browser.has("//button[.='Accept and run' or .='Publish…']"))
                    .isFalse();

            signInByThePrintedLink(browser);
            browser.open(tune);
            assertThat(browser.find("//blockquote").getText()).isEqualTo(REASON);
            assertThat(browser.has("//main//img | //blockquote/*")).isFalse();
            double previewed = drawn(browser, "With the tune");
            browser.press("Accept and run");

            browser.find(INFLATION + "//button[.='baseline']");
            double after = inflation(baseline);
            assertThat(after).isGreaterThan(before + 1).isCloseTo(previewed, within(1e-9));
            assertThat(drawn(browser, "baseline")).isCloseTo(after, within(1e-9));
            assertThat(drawn(browser, "Before (revision 1)")).isCloseTo(before, within(1e-9));
            readWithoutAMouse(browser, after);
            downloadTheReport(browser);
            assertThat(browser.errors()).isEmpty();

            beRefused(browser);
        }
    }

    @Test
    void theFilesNeedNoTokenAndComeWithAStrictPolicy() {
        var anyone = product.anonymous().rounds();

        Reply page = anyone.get("/console/").expect(200);

        assertThat(page.header("Content-Security-Policy"))
                .contains("default-src 'none'", "script-src 'self';", "127.0.0.1:" + product.port(Service.DATA))
                .doesNotContain("unsafe", "*");
        anyone.get("/console/lib/echarts.min.js").expect(200);
        anyone.get("/console/absent.js").expect(404);
        anyone.get("/api/v1/me").expect(401);
    }

    private void signInByHandAtASharedLink(Browser browser) {
        browser.open(console + "#/rounds/" + ROUND);
        browser.field("Token").sendKeys(product.token(Role.CONTRIBUTOR, "food"));
        browser.press("Sign in");
    }

    private void signInByThePrintedLink(Browser browser) {
        browser.press("Sign out");
        browser.field("Token");
        assertThat(browser.evaluate("return localStorage.length")).isEqualTo(0L);
        browser.open(browser.await("the sign-in link", this::printedLink));
        browser.find("//h1[.='Rounds']");
        assertThat(browser.address()).isEqualTo(console + "#/rounds");
    }

    private String printedLink() {
        try {
            Matcher link = Pattern.compile("http\\S+#token=\\S+")
                    .matcher(product.server().printed());
            return link.find() ? link.group() : null;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Gives the address of the tune's page. */
    private static String submit(Browser browser) {
        browser.press("Tunes");
        browser.press("Submit a tune");
        new Select(browser.field("Variable or shock")).selectByValue("pi_food");
        browser.field("2026-Q4").sendKeys("40,5");
        browser.field("Reason").sendKeys(REASON);
        browser.press("Submit for review");
        browser.find("//dd[.='40.5']");
        return browser.address();
    }

    /** In the forecast's first quarter, and in percent as the model's report shows it. */
    private double inflation(String scenario) {
        double logChange = forecaster
                .rounds()
                .get(scenario + "/series?names=pi4&from=2026-Q4")
                .values("pi4")[0];
        return 100 * Math.expm1(logChange / 100);
    }

    /** The same quarter of one line, read from the chart itself. Lines come in the legend's order. */
    private static double drawn(Browser browser, String line) {
        WebElement entry = browser.find(INFLATION + "[.//canvas]//button[.='" + line + "']");
        Object value = browser.evaluate("""
                const [entry] = arguments;
                const option = echarts.getInstanceByDom(entry.closest('figure').querySelector('obriy-plot')).getOption();
                const line = option.series.filter((each) => each.type === 'line')[[...entry.parentNode.children].indexOf(entry)];
                return line.data[option.xAxis[0].data.indexOf('2026-Q4')];
                """, entry);
        return ((Number) value).doubleValue();
    }

    private static void readWithoutAMouse(Browser browser, double expected) {
        browser.find(INFLATION + "//obriy-plot").sendKeys(Keys.ARROW_RIGHT);
        browser.find(INFLATION + "//*[@aria-live]//strong[.='2027-Q1, forecast']");
        browser.find(INFLATION + "//button[.='Table']").sendKeys(Keys.ENTER);
        WebElement cell = browser.find(INFLATION + "//tr[starts-with(th, '2026-Q4')]/td[1]");
        assertThat(Double.parseDouble(cell.getDomProperty("textContent"))).isCloseTo(expected, within(0.0051));
    }

    private static void downloadTheReport(Browser browser) throws IOException {
        Map<String, String> beginnings = Map.of("HTML", "<!", "PDF", "%PDF", "XLSX", "PK");
        for (String format : List.of("HTML", "PDF", "XLSX")) {
            browser.press(format);
            Path file = browser.downloaded(ROUND + "-report-draft." + format.toLowerCase(Locale.ROOT));
            assertThat(Files.readString(file, ISO_8859_1)).startsWith(beginnings.get(format));
        }
        assertThat(Files.readString(browser.downloaded(ROUND + "-report-draft.html")))
                .contains("Посуха &lt;img")
                .doesNotContain("<b>heat");
    }

    /** Last, since the browser logs each refusal as an error. */
    private void beRefused(Browser browser) {
        browser.press("Scenarios");
        browser.press("New scenario…");
        browser.field("Name").sendKeys("risk");
        browser.field("Parameters that differ").sendKeys("y_lagg = 0.5");
        browser.press("Create");
        assertThat(browser.find("//textarea[@aria-invalid='true']/../*[@class='fault']")
                        .getText())
                .contains("y_lagg");

        browser.open(
                console + "#token=" + LocalKey.generate().token("stranger", Role.ADMIN, null, Duration.ofHours(1)));
        browser.find("//*[starts-with(., 'You could not be signed in')]");
        assertThat(browser.address()).doesNotContain("token");
    }
}
