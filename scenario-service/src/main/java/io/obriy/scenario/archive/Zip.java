package io.obriy.scenario.archive;

import io.obriy.kit.problem.ProblemException;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.springframework.util.unit.DataSize;

/** Packs and unpacks files in memory. No path in a zip ever reaches a disk. */
final class Zip {
    private static final int MOST_FILES = 10_000;

    /** With a fixed time, the same round gives the same bytes, and so the same ETag. */
    private static final LocalDateTime PACKED_AT = LocalDateTime.of(2000, 1, 1, 0, 0);

    private Zip() {}

    static byte[] pack(Map<String, byte[]> files) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                var entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(PACKED_AT);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return bytes.toByteArray();
    }

    /** Counts the bytes as they come, since the sizes that a zip declares may be false. */
    static Map<String, byte[]> unpack(byte[] packed, DataSize limit) {
        Map<String, byte[]> files = new TreeMap<>();
        int room = (int) Math.min(limit.toBytes(), Integer.MAX_VALUE - 16);
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(packed))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (entry.isDirectory()) {
                    continue;
                }
                byte[] content = read(zip, entry, room + 1);
                room -= content.length;
                if (room < 0 || files.size() == MOST_FILES) {
                    throw ProblemException.tooLarge(
                            "The archive unpacks to more than "
                                    + (room < 0 ? limit.toBytes() + " bytes" : MOST_FILES + " files"),
                            room < 0
                                    ? "Ask the operator to raise OBRIY_MAX_ARCHIVE_SIZE."
                                    : "Send a round's archive as it was exported.");
                }
                if (files.put(entry.getName(), content) != null) {
                    throw Archive.refusal(entry.getName(), "The archive holds two files of this name");
                }
            }
        } catch (IOException | UncheckedIOException | IllegalArgumentException damaged) {
            throw unreadable();
        }
        return files;
    }

    private static byte[] read(ZipFile zip, ZipArchiveEntry entry, int most) throws IOException {
        // Other methods need libraries that the service does not have.
        if (entry.getMethod() != ZipEntry.DEFLATED && entry.getMethod() != ZipEntry.STORED) {
            throw unreadable();
        }
        try (InputStream stream = zip.getInputStream(entry)) {
            return stream.readNBytes(most);
        }
    }

    private static InvalidInputException unreadable() {
        return new InvalidInputException(Fault.of(
                "The file is not a zip, or is damaged, cut short, encrypted or packed by a method other than deflate",
                "Export the round again, and send the file as curl --data-binary @FILE does."));
    }
}
