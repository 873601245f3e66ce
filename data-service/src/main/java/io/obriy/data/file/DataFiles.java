package io.obriy.data.file;

import io.obriy.kit.web.DecodedText;
import java.util.stream.Stream;

/** The way in for every data file: a format gives {@link Row}s, and a layout makes series of them. */
public final class DataFiles {

    private DataFiles() {}

    /** Reads a file, or throws an {@code InvalidInputException} with its faults. */
    public static FileContents read(byte[] bytes) {
        DecodedText decoded = DecodedText.of(bytes);
        var table = new WideTable();
        CsvRows.read(decoded.text(), table::add);
        FileContents contents = table.contents();
        return new FileContents(
                contents.databank(),
                Stream.concat(decoded.warning().stream(), contents.warnings().stream())
                        .toList());
    }
}
