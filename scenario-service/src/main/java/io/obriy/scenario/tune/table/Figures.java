package io.obriy.scenario.tune.table;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.format.WrittenNumbers;
import java.util.List;

/** A table's numbers, whether a workbook stores them as such or they are written as text. */
final class Figures {

    private final WrittenNumbers written;

    Figures(List<Cell> numbers) {
        written = new WrittenNumbers(numbers.stream()
                .filter(cell -> cell.number() == null)
                .map(Cell::text)
                .toList());
    }

    static boolean isAbsent(Cell cell) {
        return WrittenNumbers.isAbsent(cell.text());
    }

    static boolean isNumber(Cell cell) {
        return WrittenNumbers.isNumber(cell.text());
    }

    double read(Cell cell) {
        Double stored = cell.number();
        try {
            return stored != null ? stored : written.read(cell.text());
        } catch (InvalidInputException unreadable) {
            Fault fault = unreadable.faults().get(0);
            throw new InvalidInputException(cell.fault(fault.cause(), fault.remedy()));
        }
    }
}
