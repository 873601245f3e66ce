package io.obriy.scenario.archive;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.obriy.kit.web.Digest;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import java.util.Map;
import java.util.TreeMap;

/**
 * What an archive is, and what it holds.
 *
 * @param files the SHA-256 of every other file, by its path
 */
record Manifest(String format, int version, Map<String, String> files) {
    static final String PATH = "manifest.json";
    static final String FORMAT = "obriy-round";
    static final int VERSION = 1;

    static Manifest of(Map<String, byte[]> files) {
        Map<String, String> checksums = new TreeMap<>();
        files.forEach((path, content) -> checksums.put(path, Digest.sha256(content)));
        return new Manifest(FORMAT, VERSION, checksums);
    }

    /** The two fields that every version of the format has, which are read before anything else is assumed. */
    @JsonIgnoreProperties(ignoreUnknown = true)
    record Heading(String format, int version) {
        void check() {
            if (!format.equals(FORMAT) || version < 1) {
                throw Archive.refusal(PATH, "This is not the manifest of a round's archive");
            }
            if (version > VERSION) {
                throw new InvalidInputException(Fault.inField(
                        PATH,
                        "The archive is in format version " + version + ", and this release reads up to " + VERSION,
                        "Upgrade this installation."));
            }
        }
    }

    void verify(Map<String, byte[]> found) {
        var faults = new Faults();
        Map<String, String> actual = of(found).files();
        files.forEach((path, checksum) -> {
            if (!checksum.equals(actual.get(path))) {
                faults.add(Archive.fault(
                        path,
                        actual.containsKey(path) ? "The file does not match its checksum" : "The file is missing"));
            }
        });
        actual.keySet().stream()
                .filter(path -> !files.containsKey(path))
                .forEach(path -> faults.add(Archive.fault(path, "The manifest does not list this file")));
        faults.throwIfAny();
    }
}
