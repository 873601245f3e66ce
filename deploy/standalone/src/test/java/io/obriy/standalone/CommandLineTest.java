package io.obriy.standalone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.obriy.standalone.home.LaunchException;
import io.obriy.testkit.OutsideFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {

    @TempDir
    Path scratch;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            demo --hom x                | Did you mean '--home'?
            demo --role admin           | '--role' is not an option of demo
            demo --out page.md          | '--out' is not an option of demo
            serve --home                | --home needs a value
            serve --home --port 9000    | --home needs a value
            serve --port 1 --port=2     | --port is given twice
            serve --port 65534          | from 1 to 65533
            serve --port eighty         | not 'eighty'
            token --team core           | A token needs --role
            token --role boss --team x  | There is no role 'boss'
            """)
    void aBadOptionIsNamed(String line, String complaint) {
        assertThatThrownBy(() -> Options.parse(List.of(line.split(" "))))
                .isInstanceOf(LaunchException.class)
                .hasMessageContaining(complaint);
    }

    @Test
    void theDefaultsAreThoseOfTheHelp() {
        Options options = Options.parse(List.of("serve"));

        assertThat(options.port()).isEqualTo(8081);
        assertThat(options.home()).isEqualTo(Path.of(System.getProperty("user.home"), ".obriy"));
    }

    @Test
    void aBadDataFolderIsRefusedBeforeAHomeIsMade() throws IOException {
        Files.writeString(Files.createDirectory(scratch.resolve("half")).resolve("monthly.csv"), "period,x\n");

        assertThat(Obriy.start(scratch, "demo", "--home", "h", "--data", "absent")
                        .complaint())
                .contains("There is no folder absent");
        assertThat(Obriy.start(scratch, "demo", "--home", "h", "--data", "half").complaint())
                .contains("half has no quarterly.csv");
        assertThat(scratch.resolve("h")).doesNotExist();
    }

    @Test
    void aPageThatCannotBeWrittenIsRefusedBeforeAnyBacktest() throws IOException {
        assertThat(Obriy.start(scratch, "accuracy", "--home", "h", "--out", "absent/page.md")
                        .complaint())
                .contains("Cannot write absent/page.md");
        assertThat(scratch.resolve("h")).doesNotExist();
    }

    @Test
    void theScriptFindsItsCheckoutThroughASymbolicLink() throws IOException {
        assertThat(script("unused", "help").output()).contains("obriy token --role ROLE --team NAME");
        assertThat(script("unused", "start").complaint()).contains("There is no command 'start'");
    }

    @Test
    void theScriptNamesAMissingOrOldJdk() throws IOException {
        Path java = Files.createDirectories(scratch.resolve("old jdk/bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"1.8.0_402\"' >&2\n");
        Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));

        assertThat(script("old jdk", "demo").complaint()).contains("is Java 8", "JDK 17 or newer");
        assertThat(script("no jdk", "demo").complaint()).contains("has no bin/java");
    }

    private Obriy script(String jdk, String command) throws IOException {
        Path link = scratch.resolve("link to obriy");
        Files.deleteIfExists(link);
        Files.createSymbolicLink(link, OutsideFiles.root().resolve("obriy"));
        var process = new ProcessBuilder(link.toString(), command);
        process.environment().put("JAVA_HOME", scratch.resolve(jdk).toString());
        return new Obriy(process, scratch);
    }
}
