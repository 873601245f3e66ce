package io.obriy.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SharedClassesTest {

    private static final Duration PATIENCE = Duration.ofSeconds(40);

    @TempDir
    Path build;

    @TempDir
    Path scratch;

    @Test
    void twoStartsAtOnceLeaveOneArchiveThatTheJvmTakes() throws IOException {
        SharedClasses one = begun("one", "java/lang/Object\njava/util/Tree");
        SharedClasses other = begun("other", "java/lang/Object\njava/lang/String\n");
        one.await(PATIENCE);
        other.await(PATIENCE);
        assertThat(build.toFile().list()).containsExactly("classes.jsa");
        var java = new ProcessBuilder(
                Obriy.java().get(0), "-Xshare:on", "-XX:SharedArchiveFile=" + archive(), "-cp", jar(), "--version");
        assertThat(new Obriy(java, scratch).output()).contains("sharing");
    }

    @Test
    void aFailureLeavesAnEmptyArchiveAndAStopLeavesNothing() throws IOException {
        begun("stopped", "java/lang/Object\n").close();
        assertThat(build).isEmptyDirectory();
        begun("failed", "@nonsense\n").await(PATIENCE);
        assertThat(archive()).isEmptyFile();
    }

    @Test
    void aCutLineAndClassesThatHaveNoPlainFileAreLeftOut() throws IOException {
        String versioned = "org/postgresql/util/LazyCleanerImpl";
        String list =
                "a/B\n@lambda-form-invoker [SPECIES_RESOLVE] x\n%s id: 7\n@lambda-proxy %s run\n@lambda-proxy a/B run\na/"
                        .formatted(versioned, versioned);
        assertThat(SharedClasses.usable(list, SharedClasses.versionedClasses()))
                .containsExactly("a/B", "@lambda-proxy a/B run");
    }

    private SharedClasses begun(String name, String list) throws IOException {
        var classes = new SharedClasses(Files.writeString(build.resolve(name), list), archive(), jar());
        classes.begin();
        return classes;
    }

    private Path archive() {
        return build.resolve("classes.jsa");
    }

    private String jar() throws IOException {
        Path jar = scratch.resolve("empty.jar");
        if (!Files.exists(jar)) {
            new JarOutputStream(Files.newOutputStream(jar), new Manifest()).close();
        }
        return jar.toString();
    }
}
