package io.obriy.series.format;

import io.obriy.series.Databank;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The series of one frequency side by side, with a row for every period from the first to the last. */
record PeriodTable(Frequency frequency, List<Series> columns) {

    static final String PERIOD_HEADING = "period";

    /** A table for each frequency that the databank has, the coarsest first. */
    static List<PeriodTable> of(Databank databank) {
        List<PeriodTable> tables = new ArrayList<>();
        for (Frequency frequency : Frequency.values()) {
            List<Series> columns = databank.series().stream()
                    .filter(series -> series.frequency() == frequency)
                    .toList();
            if (!columns.isEmpty()) {
                tables.add(new PeriodTable(frequency, columns));
            }
        }
        return tables;
    }

    List<Period> periods() {
        List<Series> filled =
                columns.stream().filter(series -> series.length() > 0).toList();
        if (filled.isEmpty()) {
            return List.of();
        }
        Period first = filled.stream()
                .map(Series::start)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        Period last =
                filled.stream().map(Series::end).max(Comparator.naturalOrder()).orElseThrow();
        return IntStream.rangeClosed(0, last.since(first)).mapToObj(first::plus).toList();
    }
}
