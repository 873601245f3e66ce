package io.obriy.data.table;

import io.obriy.series.Databank;
import java.util.List;

/** The series in a file, and what the reader had to assume or leave out. */
public record FileContents(Databank databank, List<String> warnings) {

    public FileContents {
        warnings = List.copyOf(warnings);
    }
}
