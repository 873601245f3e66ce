package io.obriy.series.workbook;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;

/** A zip file in memory, whose members are unpacked one at a time, up to a limit and against their checksums. */
public final class ZipArchive {

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> members = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private ZipArchive(ZipFile zip) {
        this.zip = zip;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            if (entry.getGeneralPurposeBit().usesEncryption()) {
                throw new InvalidInputException(Fault.of("The zip file is encrypted", "Send the unpacked file."));
            }
            if (!entry.isDirectory()) {
                members.put(entry.getName(), entry);
            }
        }
    }

    public static boolean isZip(byte[] bytes) {
        return bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && (bytes[2] == 3 || bytes[2] == 5);
    }

    public static ZipArchive of(byte[] bytes) {
        try {
            return new ZipArchive(ZipFile.builder().setByteArray(bytes).get());
        } catch (IOException | IllegalArgumentException damaged) {
            throw new InvalidInputException(Fault.of(
                    "The workbook or zip file is damaged or cut short",
                    "Send it whole and unchanged, as curl --data-binary @FILE does."));
        }
    }

    public List<String> names() {
        return List.copyOf(members.keySet());
    }

    public boolean has(String name) {
        return members.containsKey(name);
    }

    /** The size that a member claims, beyond which {@link #open} gives nothing. */
    public long size(String name) throws IOException {
        return member(name).getSize();
    }

    /** Opens a member. Closing the stream checks its checksum. */
    public InputStream open(String name, int mostMegabytes) throws IOException {
        ZipArchiveEntry entry = member(name);
        if (entry.getSize() > (long) mostMegabytes << 20) {
            throw tooLarge("'" + name + "'", mostMegabytes);
        }
        InputStream bounded = BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setMaxCount(Math.max(0, entry.getSize()))
                .get();
        return new CheckedInputStream(bounded, new CRC32()) {
            private boolean closed;

            @Override
            public void close() throws IOException {
                if (!closed) {
                    closed = true;
                    transferTo(OutputStream.nullOutputStream());
                    super.close();
                }
                if (getChecksum().getValue() != entry.getCrc()) {
                    throw new IOException("The checksum of " + name + " is wrong");
                }
            }
        };
    }

    public static InvalidInputException tooLarge(String what, int mostMegabytes) {
        return new InvalidInputException(
                Fault.of(what + " unpacks to more than " + mostMegabytes + " MB", "Split the file."));
    }

    private ZipArchiveEntry member(String name) throws IOException {
        ZipArchiveEntry entry = members.get(name);
        if (entry == null) {
            throw new IOException("There is no member " + name);
        }
        return entry;
    }
}
