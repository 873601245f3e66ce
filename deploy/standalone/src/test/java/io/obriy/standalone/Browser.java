package io.obriy.standalone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.openqa.selenium.support.ui.WebDriverWait;

/** The machine's own Chromium, headless. It finds things by the words on the page, and works them by keyboard. */
final class Browser implements AutoCloseable {

    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final ChromeDriverService service;
    private final RemoteWebDriver driver;
    private final Path downloads;

    /** Skips the test where there is no browser, unless OBRIY_REQUIRE_BROWSER is true. */
    Browser(Path scratch) throws IOException {
        File chromium = program("OBRIY_CHROMIUM", "chromium", "chromium-browser", "google-chrome");
        File chromedriver = program("OBRIY_CHROMEDRIVER", "chromedriver");
        downloads = Files.createDirectories(scratch.resolve("downloads"));
        var options = new ChromeOptions()
                .setBinary(chromium)
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-dev-shm-usage",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--window-size=1280,900",
                        "--user-data-dir=" + scratch.resolve("profile"))
                .setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        if (new UnixSystem().getUid() == 0) {
            // Chromium does not start as root with its sandbox.
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
        service = new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver)
                .usingAnyFreePort()
                .build();
        service.start();
        try {
            driver = new RemoteWebDriver(service.getUrl(), options, false);
        } catch (RuntimeException failure) {
            service.stop();
            throw failure;
        }
    }

    private static File program(String setting, String... names) {
        String given = System.getenv(setting);
        if (given != null) {
            assertThat(Path.of(given)).as(setting).isExecutable();
            return new File(given);
        }
        Optional<File> found = Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .map(folder -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
        String reason = names[0] + " is not on the PATH, and " + setting + " is not set";
        assumeTrue(found.isPresent() || Boolean.parseBoolean(System.getenv("OBRIY_REQUIRE_BROWSER")), reason);
        return found.orElseThrow(() -> new AssertionError(reason));
    }

    void open(String address) {
        driver.get(address);
    }

    String address() {
        return driver.getCurrentUrl();
    }

    /** The first element that fits, once it is there and the page has stopped loading. */
    WebElement find(String xpath) {
        return await(xpath, () -> has("//*[@aria-busy]") ? null : driver.findElement(By.xpath(xpath)));
    }

    boolean has(String xpath) {
        return !driver.findElements(By.xpath(xpath)).isEmpty();
    }

    /** Presses Enter on the button or link with this text. */
    void press(String text) {
        find("//*[self::button or self::a][normalize-space()='" + text + "']").sendKeys(Keys.ENTER);
    }

    WebElement field(String label) {
        return find("//*[@id=//label[normalize-space()='" + label + "']/@for]");
    }

    Object evaluate(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    /** A download has its name only once it is complete. */
    Path downloaded(String name) {
        Path file = downloads.resolve(name);
        return await(name, () -> Files.exists(file) && file.toFile().length() > 0 ? file : null);
    }

    /** Since the last call: scripts' errors, breaches of the page's policy, and requests that failed. */
    List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .toList();
    }

    <T> T await(String what, Supplier<T> attempt) {
        return new WebDriverWait(driver, PATIENCE, Duration.ofMillis(50))
                .ignoring(StaleElementReferenceException.class)
                .withMessage(() -> what + " on a page that reads:\n"
                        + driver.findElement(By.tagName("body")).getText() + "\n" + errors())
                .until(unused -> attempt.get());
    }

    @Override
    public void close() {
        try {
            driver.quit();
        } finally {
            service.stop();
        }
    }
}
