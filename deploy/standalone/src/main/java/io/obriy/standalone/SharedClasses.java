package io.obriy.standalone;

import java.io.Closeable;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Archives the classes that this process has loaded, for later starts to map instead of reading and verifying them
 * (class-data sharing). It is a convenience, so no failure of it stops a start.
 */
final class SharedClasses implements Closeable {

    private static final Pattern VERSIONED = Pattern.compile("META-INF/versions/\\d+/(.+)\\.class");

    private final String classPath;
    private final Path list;
    private final Path archive;
    private final Path wholeLines;
    private final Path draft;
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private @Nullable Process dump;
    private boolean closed;

    /** {@code list} is this process's own, which the JVM is still writing. */
    SharedClasses(Path list, Path archive, String classPath) {
        this.classPath = classPath;
        this.list = list;
        this.archive = archive;
        wholeLines = Path.of(list + ".whole");
        draft = Path.of(list + ".draft");
    }

    /** Present if the script has found no archive for this build and JDK. */
    static Optional<SharedClasses> requested() {
        String list = System.getProperty("obriy.class-list");
        String archive = System.getProperty("obriy.class-archive");
        return list == null || archive == null
                ? Optional.empty()
                : Optional.of(
                        new SharedClasses(Path.of(list), Path.of(archive), System.getProperty("java.class.path")));
    }

    /** Has another JVM make the archive. */
    synchronized void begin() {
        if (closed) {
            return;
        }
        try {
            String loaded = Files.readString(list, StandardCharsets.ISO_8859_1);
            Files.write(wholeLines, usable(loaded, versionedClasses()), StandardCharsets.ISO_8859_1);
            var java = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xshare:dump",
                            "-XX:SharedClassListFile=" + wholeLines,
                            "-XX:SharedArchiveFile=" + draft,
                            "-cp",
                            classPath)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD);
            // The user's options, such as an agent, are meant for the server.
            java.environment().keySet().removeAll(List.of("JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"));
            Process begun = java.start();
            dump = begun;
            var waiter = new Thread(() -> end(begun), "archive-classes");
            waiter.setDaemon(true);
            waiter.start();
        } catch (IOException failure) {
            complain(failure);
            close();
        }
    }

    /**
     * The whole lines of a list, less two kinds of class for which the JVM finds no file: generated method handles, and
     * those of multi-release jars. Under an agent or Flight Recorder, JDK 17 crashes on loading one from an archive.
     */
    static List<String> usable(String list, Set<String> versioned) {
        return list.substring(0, list.lastIndexOf('\n') + 1)
                .lines()
                .filter(line -> !line.startsWith("@lambda-form-invoker"))
                .filter(line -> Stream.of(line.split(" ", 3)).noneMatch(versioned::contains))
                .toList();
    }

    static Set<String> versionedClasses() throws IOException {
        Set<String> names = new HashSet<>();
        for (URL manifest : Collections.list(ClassLoader.getSystemResources(JarFile.MANIFEST_NAME))) {
            if (manifest.openConnection() instanceof JarURLConnection connection) {
                connection.setUseCaches(false);
                try (JarFile jar = connection.getJarFile()) {
                    jar.stream()
                            .map(entry -> VERSIONED.matcher(entry.getName()))
                            .filter(Matcher::matches)
                            .forEach(name -> names.add(name.group(1)));
                }
            }
        }
        return names;
    }

    /** Waits until the archive is made, but no longer than that. */
    void await(Duration patience) {
        ended.copy()
                .completeOnTimeout(true, patience.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    private void end(Process begun) {
        try {
            publish(begun.onExit().join().exitValue());
        } catch (IOException failure) {
            complain(failure);
        } finally {
            close();
        }
    }

    /** The archive gets its name only when it is whole and on disk, so two starts at once cannot mix theirs. */
    private synchronized void publish(int status) throws IOException {
        if (closed) {
            return;
        }
        if (status == 0) {
            try (var file = FileChannel.open(draft, StandardOpenOption.READ)) {
                file.force(true);
            }
            Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
        } else if (status < 128) {
            // Above that a signal ended it. Otherwise an empty file tells the script not to ask at every start.
            archive.toFile().createNewFile();
            complain("java -Xshare:dump ended with status " + status);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (dump != null) {
            dump.destroyForcibly().onExit().join();
        }
        for (Path scratch : List.of(list, wholeLines, draft)) {
            try {
                Files.deleteIfExists(scratch);
            } catch (IOException failure) {
                complain(failure);
            }
        }
        ended.complete(true);
    }

    private static void complain(Object cause) {
        LoggerFactory.getLogger(SharedClasses.class).warn("The classes were not archived: {}", String.valueOf(cause));
    }
}
