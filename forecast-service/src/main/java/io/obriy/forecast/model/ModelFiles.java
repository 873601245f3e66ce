package io.obriy.forecast.model;

import io.obriy.engine.language.source.SourceFile;
import io.obriy.engine.language.source.Sources;
import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.web.DecodedText;
import io.obriy.kit.web.Upload;
import io.obriy.kit.web.Uploads;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;

/** Takes a model's files out of a request, and packs them for a reply. */
final class ModelFiles {

    private static final int MOST_FILES = 500;
    private static final int MOST_UNPACKED_BYTES = 20 << 20;
    private static final byte[] ZIP_MARK = {'P', 'K', 3, 4};
    private static final Pattern HIDDEN = Pattern.compile("(^|/)(\\.[^./]|__MACOSX/)");
    private static final Pattern NEVER_A_MODEL =
            Pattern.compile("(?i)\\.(mat|xlsx?|csv|pdf|png|jpe?g|eps|fig|docx?|zip|pyc|ipynb|log)$");
    /** A fixed time gives the same archive, and so the same ETag, for the same files. */
    private static final LocalDateTime PACKED_AT = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final List<SourceFile> files = new ArrayList<>();
    private final List<String> warnings;
    private int unpacked;

    private ModelFiles(List<String> warnings) {
        this.warnings = warnings;
    }

    /** A file that comes alone loses its name, so that it is the same version however it is sent. */
    static Sources read(Uploads uploads, List<String> controls, List<String> warnings) {
        var reader = new ModelFiles(warnings);
        for (Upload upload : uploads.files()) {
            byte[] bytes = upload.bytes();
            if (Arrays.equals(bytes, 0, Math.min(bytes.length, ZIP_MARK.length), ZIP_MARK, 0, ZIP_MARK.length)) {
                reader.unpack(bytes);
            } else {
                reader.add(uploads.files().size() == 1 ? null : upload.fileName(), upload::decoded);
            }
        }
        List<SourceFile> files = reader.files;
        return new Sources(
                files.size() == 1 ? List.of(new SourceFile(null, files.get(0).text())) : files, controls(controls));
    }

    private static Map<String, String> controls(List<String> given) {
        Map<String, String> controls = new HashMap<>();
        for (String control : given) {
            String[] parts = control.split("=", 2);
            if (parts.length < 2 || !parts[0].matches("[A-Za-z_][\\w.]*") || controls.put(parts[0], parts[1]) != null) {
                throw new InvalidInputException(Fault.inField(
                        "control",
                        "'" + control + "' is not a new name with its value",
                        "Write control=name=value, once for each name."));
            }
        }
        return controls;
    }

    private void add(@Nullable String path, Supplier<DecodedText> decoding) {
        String name = path == null ? null : path.replace('\\', '/');
        if (name != null && Stream.of(name.split("/", -1)).anyMatch(Set.of("", "..")::contains)) {
            throw new InvalidInputException(Fault.of(
                    "'" + name + "' is not a path inside the model's folder",
                    "Name files as prices.model or parts/prices.model."));
        }
        if (files.size() == MOST_FILES) {
            throw ProblemException.tooLarge("There are more than " + MOST_FILES + " files", "Send only the model's.");
        }
        try {
            DecodedText decoded = decoding.get();
            decoded.warning().ifPresent(warning -> warnings.add(name == null ? warning : name + ": " + warning));
            files.add(new SourceFile(name, decoded.text()));
        } catch (InvalidInputException notText) {
            throw new InvalidInputException(notText.faults().stream()
                    .map(fault -> new Fault(null, name, null, null, fault.cause(), fault.remedy()))
                    .toList());
        }
    }

    private void unpack(byte[] archive) {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(archive))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                String name = entry.getName();
                if (entry.isDirectory() || HIDDEN.matcher(name).find()) {
                    continue;
                }
                if (NEVER_A_MODEL.matcher(name).find()) {
                    warnings.add("The file '" + name + "' is not kept: it is no model file.");
                } else {
                    byte[] content = content(zip, entry);
                    add(name, () -> DecodedText.of(content));
                }
            }
        } catch (IOException | UncheckedIOException | IllegalArgumentException damaged) {
            throw new InvalidInputException(Fault.of(
                    "The zip is damaged, cut short or encrypted", "Pack the files again, without a password."));
        }
    }

    private byte[] content(ZipFile zip, ZipArchiveEntry entry) throws IOException {
        try (InputStream stream = zip.getInputStream(entry)) {
            byte[] content = stream.readNBytes(MOST_UNPACKED_BYTES - unpacked + 1);
            unpacked += content.length;
            if (unpacked > MOST_UNPACKED_BYTES) {
                throw ProblemException.tooLarge(
                        "The zip holds more than " + MOST_UNPACKED_BYTES + " bytes", "Pack only the model's files.");
            }
            var checksum = new CRC32();
            checksum.update(content);
            if (checksum.getValue() != entry.getCrc()) {
                throw new IOException("Wrong checksum");
            }
            return content;
        }
    }

    static byte[] zip(Sources sources) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (SourceFile file : sources.files()) {
                var entry = new ZipEntry(String.valueOf(file.name()));
                entry.setTimeLocal(PACKED_AT);
                zip.putNextEntry(entry);
                zip.write(file.text().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return bytes.toByteArray();
    }

    /** Empty for a model in one file. */
    static List<String> names(Sources sources) {
        return sources.files().stream()
                .map(SourceFile::name)
                .filter(Objects::nonNull)
                .toList();
    }
}
