package io.obriy.standalone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.obriy.standalone.Product.Service;
import io.obriy.testkit.OutsideFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the {@code sh} blocks of each walk-through in one shell, which stops at the first failure. A {@code text} block is
 * what the block before it must print, with … for whatever varies.
 */
class WalkThroughTest {

    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(sh|text)\n(.*?)^```$");
    private static final String END_OF_BLOCK = "-- end of block --";
    private static final int DEFAULT_PORT = 8081;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"for-satellite-teams", "for-forecasters", "for-dashboards"})
    void itsCommandsSucceedAndPrintWhatItShows(String page) throws IOException {
        for (String tool : List.of("curl", "jq")) {
            assumeTrue(shell("command -v " + tool).exitStatus() == 0, tool + " is not installed");
        }
        Product product = Product.shared();
        writeLauncher(product);
        var script = new StringBuilder();
        List<String> shown = new ArrayList<>();
        Matcher block = BLOCK.matcher(Files.readString(OutsideFiles.root().resolve("docs/" + page + ".md")));
        while (block.find()) {
            if (block.group(1).equals("sh")) {
                script.append(onPortsOf(product, block.group(2))).append("echo '" + END_OF_BLOCK + "'\n");
                shown.add("…");
            } else {
                shown.set(shown.size() - 1, block.group(2));
            }
        }

        String[] printed = shell("trap 'echo \"Failed: $BASH_COMMAND\" >&2' ERR\n" + script)
                .output()
                .split(END_OF_BLOCK + "\n", -1);

        assertThat(shown).hasSizeGreaterThan(3).hasSize(printed.length - 1);
        for (int index = 0; index < shown.size(); index++) {
            assertThat(printed[index].replace("\r", "").strip()).matches(pattern(shown.get(index)));
        }
    }

    private static Pattern pattern(String shown) {
        return Pattern.compile(
                List.of(shown.strip().split("…", -1)).stream()
                        .map(Pattern::quote)
                        .collect(Collectors.joining(".*")),
                Pattern.DOTALL);
    }

    private static String onPortsOf(Product product, String commands) {
        for (Service service : Service.values()) {
            commands = commands.replace(
                    "127.0.0.1:" + (DEFAULT_PORT + service.portOffset), "127.0.0.1:" + product.port(service));
        }
        assertThat(commands).as("an address that is not the test's own").doesNotContain("localhost", ":808");
        return commands;
    }

    /** Stands for the launch script, which would build the product again. */
    private void writeLauncher(Product product) throws IOException {
        String java = Obriy.java().stream().map(WalkThroughTest::quoted).collect(Collectors.joining(" "));
        Path launcher = Files.writeString(
                folder.resolve("obriy"),
                "#!/bin/sh\nexec " + java + " \"$@\" --home "
                        + quoted(product.home().toString()) + "\n");
        Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwx------"));
    }

    private static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }

    private Obriy shell(String script) throws IOException {
        var process = new ProcessBuilder("bash", "-Eeuo", "pipefail", "-c", script);
        process.environment().put("no_proxy", "127.0.0.1");
        return new Obriy(process, folder);
    }
}
