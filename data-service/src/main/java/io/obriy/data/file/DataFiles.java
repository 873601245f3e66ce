package io.obriy.data.file;

import io.obriy.data.table.DelimitedText;
import io.obriy.data.table.FileContents;
import io.obriy.data.table.ReadingOptions;

/** The way in for every data file. */
public final class DataFiles {

    private DataFiles() {}

    public static FileContents read(byte[] bytes) {
        return read(bytes, ReadingOptions.NONE);
    }

    /** Reads a file, or throws an {@code InvalidInputException} with its faults. */
    public static FileContents read(byte[] bytes, ReadingOptions options) {
        return DelimitedText.read(bytes, options).contents(options);
    }
}
