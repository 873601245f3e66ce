package io.obriy.data.file;

import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The first row of a wide table: a cell above the periods, then the name of each series. */
final class WideHeader {

    static final String SHAPE =
            "Send comma-separated text with a header such as period,cpi,gdp and a row for each period.";

    private static final int MOST_SERIES = 20_000;
    private static final int LONGEST_NAME = 200;

    private WideHeader() {}

    /** The name above each column; empty for the periods and where there is none. */
    static List<String> names(Row header, Consumer<Fault> faults) {
        requireHeader(header);
        List<String> names = new ArrayList<>(List.of(""));
        Map<String, Integer> columns = new HashMap<>();
        for (int i = 1; i < header.cells().size(); i++) {
            String name = header.cells().get(i).replaceAll("\\s+", " ");
            names.add(name);
            Integer earlier = name.isEmpty() ? null : columns.putIfAbsent(name, i + 1);
            if (earlier != null) {
                faults.accept(header.fault(
                        i,
                        header.quote(i) + " is also the name of column " + earlier,
                        "Give each series its own name."));
            } else if (name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
                faults.accept(header.fault(
                        i,
                        "The name has a control character or more than " + LONGEST_NAME + " characters",
                        "Give the series a short, plain name."));
            }
        }
        return names;
    }

    /** Without a header, every later row would only add noise to the reply. */
    private static void requireHeader(Row header) {
        List<String> cells = header.cells();
        if (cells.stream().skip(1).allMatch(String::isEmpty)) {
            throw new InvalidInputException(header.fault(
                    0, "The first row, " + header.quote(0) + ", has no names of series after a comma", SHAPE));
        }
        if (cells.size() > MOST_SERIES + 1) {
            throw new InvalidInputException(header.fault(
                    MOST_SERIES + 1, "The file has more than " + MOST_SERIES + " series", "Split it into several."));
        }
        for (int i = 0; i < cells.size(); i++) {
            if (Period.tryParse(cells.get(i)).isPresent()) {
                throw new InvalidInputException(header.fault(
                        i, "The first row must name the series, but " + header.quote(i) + " is a period", SHAPE));
            }
        }
    }
}
