package io.obriy.data.file;

import io.obriy.data.table.FileContents;
import io.obriy.data.vintage.SeriesRelease;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A file as it was read.
 *
 * @param withdrawn the periods that the file deletes, by the name of a series in the databank
 * @param warnings what the reader had to assume or leave out
 */
public record DataFile(Databank databank, Map<String, Set<Period>> withdrawn, List<String> warnings) {

    static DataFile of(FileContents contents) {
        return new DataFile(contents.databank(), Map.of(), contents.warnings());
    }

    public List<SeriesRelease> releases() {
        return databank.series().stream()
                .map(series -> new SeriesRelease(series, withdrawn.getOrDefault(series.name(), Set.of())))
                .toList();
    }

    DataFile warning(List<String> earlier) {
        return new DataFile(
                databank,
                withdrawn,
                Stream.concat(earlier.stream(), warnings.stream()).toList());
    }
}
