package io.obriy.data.file;

import io.obriy.data.table.ReadingOptions;
import io.obriy.data.table.Sheet;
import io.obriy.data.table.Tables;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;

/** Makes series of a list of records: by the NBU's rules if it is the NBU's, and otherwise as of a table. */
final class Entries {

    /** Streams the records anew on each call, so that they are never all in memory. */
    interface Source {
        void forEach(Consumer<Entry> receiver);
    }

    private static final int MOST_FIELDS = 16_384;

    private Entries() {}

    static DataFile read(Source source, ReadingOptions options) {
        Set<String> fields = new LinkedHashSet<>();
        List<Entry> first = new ArrayList<>(1);
        source.forEach(entry -> {
            fields.addAll(entry.fields().keySet());
            if (fields.size() > MOST_FIELDS) {
                throw new InvalidInputException(
                        entry.fault("the records have more than " + MOST_FIELDS + " fields", "Split the file."));
            }
            if (first.isEmpty()) {
                first.add(entry);
            }
        });
        if (fields.isEmpty()) {
            throw Observations.noValues(List.of());
        }
        Entry sample = first.get(0);
        if (fields.size() == 1 && !sample.get("message", "error").isEmpty()) {
            throw errorReply(sample.get("message", "error"));
        }
        return NbuRecords.recognises(sample)
                ? NbuRecords.read(source, options)
                : asTable(source, List.copyOf(fields), options);
    }

    static InvalidInputException errorReply(String message) {
        return new InvalidInputException(Fault.of(
                "The file is a publisher's error message: " + message.substring(0, Math.min(message.length(), 300)),
                "Correct the request, and download it again."));
    }

    private static DataFile asTable(Source source, List<String> fields, ReadingOptions options) {
        Sheet.Builder builder = Sheet.named("");
        for (int column = 0; column < fields.size(); column++) {
            builder.text(0, column, fields.get(column));
        }
        source.forEach(entry -> {
            for (int column = 0; column < fields.size(); column++) {
                String cell = entry.fields().getOrDefault(fields.get(column), "");
                OptionalDouble number =
                        entry.numeric().contains(fields.get(column)) ? Figures.plain(cell) : OptionalDouble.empty();
                if (number.isPresent()) {
                    builder.number(entry.number(), column, number.getAsDouble());
                } else {
                    builder.text(entry.number(), column, cell);
                }
            }
        });
        Sheet sheet = builder.build();
        try {
            return SdmxTable.read(sheet, options).orElseGet(() -> DataFile.of(Tables.read(List.of(sheet), options)));
        } catch (InvalidInputException invalid) {
            throw new InvalidInputException(inRecords(invalid.faults(), source, fields));
        }
    }

    /** Moves faults from the cells of the table, which the sender has never seen, to the records. */
    private static List<Fault> inRecords(List<Fault> faults, Source source, List<String> fields) {
        List<Fault> moved = new ArrayList<>(faults);
        source.forEach(entry -> {
            for (int i = 0; i < faults.size(); i++) {
                Fault fault = faults.get(i);
                Integer line = fault.line();
                Integer column = fault.column();
                if (line != null && column != null && Math.max(1, line - 1) == entry.number()) {
                    String field = column <= fields.size() ? "field '" + fields.get(column - 1) + "': " : "";
                    moved.set(i, entry.fault(field + fault.cause().replaceFirst("^Cell \\w+: ", ""), fault.remedy()));
                }
            }
        });
        return moved;
    }
}
