package io.obriy.scenario.tune.table;

import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import java.util.Optional;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/**
 * A cell that is not empty, with its row and column from 0.
 *
 * @param sheet empty in a text file
 * @param number its value, if a workbook stores it as a number
 */
record Cell(
        String sheet,
        int row,
        int column,
        String text,
        @Nullable Double number) {

    Fault fault(String cause, String remedy) {
        return new Fault(address(), row + 1, column + 1, cause, remedy);
    }

    String address() {
        return (sheet.isEmpty() ? "" : sheet + "!") + CellReference.convertNumToColString(column) + (row + 1);
    }

    Optional<Period> period() {
        return Period.tryParse(text);
    }

    boolean isHeading(Heading heading) {
        return Heading.of(text).equals(Optional.of(heading));
    }
}
