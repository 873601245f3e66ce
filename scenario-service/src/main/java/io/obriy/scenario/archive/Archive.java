package io.obriy.scenario.archive;

import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.web.Completeness;
import io.obriy.kit.web.Digest;
import io.obriy.scenario.upstream.Refusals;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.util.unit.DataSize;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** The files of an archive, by path. Those of an archive that was opened have matched their checksums. */
final class Archive {
    /** Its own settings, so that the format does not change with those of the service. */
    static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .build();

    private static final Pattern FILE_MANAGERS_OWN = Pattern.compile("(^|/)(__MACOSX/|\\.DS_Store$|Thumbs\\.db$)");

    private final Map<String, byte[]> files = new TreeMap<>();

    static Archive open(byte[] zip, DataSize limit) {
        var archive = new Archive();
        archive.files.putAll(outOfFolder(Zip.unpack(zip, limit)));
        archive.read(Manifest.PATH, Manifest.Heading.class).check();
        Manifest manifest = archive.read(Manifest.PATH, Manifest.class);
        archive.files.remove(Manifest.PATH);
        archive.files
                .keySet()
                .removeIf(path -> FILE_MANAGERS_OWN.matcher(path).find()
                        && !manifest.files().containsKey(path));
        manifest.verify(archive.files);
        return archive;
    }

    /** Some browsers unpack a download into a folder, which its user then zips again. */
    private static Map<String, byte[]> outOfFolder(Map<String, byte[]> files) {
        List<String> folders = files.keySet().stream()
                .filter(path -> path.endsWith("/" + Manifest.PATH))
                .map(path -> path.substring(0, path.length() - Manifest.PATH.length()))
                .toList();
        if (files.containsKey(Manifest.PATH) || folders.size() != 1) {
            return files;
        }
        String folder = folders.get(0);
        Map<String, byte[]> moved = new TreeMap<>();
        files.forEach((path, content) ->
                moved.put(path.startsWith(folder) ? path.substring(folder.length()) : "../" + path, content));
        return moved;
    }

    byte[] pack() {
        Map<String, byte[]> manifestFirst = new LinkedHashMap<>();
        manifestFirst.put(Manifest.PATH, indented(Manifest.of(files)));
        manifestFirst.putAll(files);
        return Zip.pack(manifestFirst);
    }

    /** Names the content, however it was packed. */
    String checksum() {
        return Digest.sha256(indented(Manifest.of(files)));
    }

    void add(String path, Record document) {
        files.put(path, indented(document));
    }

    /** For a file of many numbers. */
    void addCompact(String path, Record document) {
        files.put(path, JSON.writeValueAsBytes(document));
    }

    /** Gives the path back. */
    String addText(String path, String text) {
        files.put(path, text.getBytes(StandardCharsets.UTF_8));
        return path;
    }

    String text(String path) {
        return new String(bytes(path), StandardCharsets.UTF_8);
    }

    <T extends Record> T read(String path, Class<T> type) {
        byte[] content = bytes(path);
        try {
            T document = JSON.readValue(content, type);
            if (document == null) {
                throw new InvalidInputException(Fault.of("The file holds only null", "Export the round again."));
            }
            return Completeness.check(document);
        } catch (InvalidInputException invalid) {
            throw under(path, invalid.faults());
        } catch (JacksonException unreadable) {
            if (NestedExceptionUtils.getMostSpecificCause(unreadable) instanceof InvalidInputException invalid) {
                throw under(path, invalid.faults());
            }
            throw refusal(path, "The file is not JSON of the form that it should have" + place(unreadable));
        }
    }

    /** The answer of another service, whose refusal is laid at the file that it was sent. */
    static <T> T blaming(String path, Supplier<T> call) {
        try {
            return call.get();
        } catch (ProblemException failure) {
            throw under(path, Refusals.faultsOf(failure));
        }
    }

    static Fault fault(String path, String cause) {
        return Fault.inField(path, cause, "Export the round again, and import the archive unchanged.");
    }

    static InvalidInputException refusal(String path, String cause) {
        return new InvalidInputException(fault(path, cause));
    }

    static InvalidInputException under(String path, List<Fault> faults) {
        return new InvalidInputException(faults.stream()
                .map(fault -> new Fault(
                        fault.field() == null ? path : path + ": " + fault.field(),
                        fault.line(),
                        fault.column(),
                        fault.cause(),
                        fault.remedy()))
                .toList());
    }

    private byte[] bytes(String path) {
        byte[] content = files.get(path);
        if (content == null) {
            throw refusal(path, "The file is missing");
        }
        return content;
    }

    private static String place(JacksonException failure) {
        return failure.getPath().isEmpty()
                ? ""
                : failure.getPath().stream()
                        .map(step ->
                                Objects.requireNonNullElse(step.getPropertyName(), String.valueOf(step.getIndex())))
                        .collect(Collectors.joining("/", ", at /", ""));
    }

    /** With the same line ends on every system, for the sake of the checksums. */
    private static byte[] indented(Record document) {
        return JSON.writerWithDefaultPrettyPrinter()
                .writeValueAsString(document)
                .replace("\r\n", "\n")
                .getBytes(StandardCharsets.UTF_8);
    }
}
