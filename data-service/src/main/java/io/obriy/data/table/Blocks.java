package io.obriy.data.table;

import io.obriy.series.PeriodLabel;
import io.obriy.series.PeriodLabel.Form;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Walks down a table, dates its rows, and begins a new block wherever a title or a header interrupts them. */
final class Blocks {

    private static final Pattern SUMMARY = Pattern.compile(
            "(?iu)(total|sum|average|mean|(% ?)?change|усього|всього|разом|середн|всего|итого|средн|довідково).*");

    private final Grid grid;
    private final TimeColumns time;
    private final Reading reading;
    private final List<Integer> others;
    private final @Nullable NumberedQuarters numbering;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Integer> between = new ArrayList<>();
    private List<Integer> headerRows = List.of();
    private List<String> titles;
    private List<String> section;
    private IntStream.Builder rows = IntStream.builder();
    private List<PeriodLabel> labels = new ArrayList<>();
    private final Map<PeriodLabel, PeriodLabel> shared = new HashMap<>();
    private @Nullable PeriodLabel previous;
    private boolean descending;
    private int year;

    private Blocks(Grid grid, TimeColumns time, List<String> titles, Reading reading) {
        this.grid = grid;
        this.time = time;
        this.titles = titles;
        this.section = titles;
        this.reading = reading;
        this.others = time.others();
        this.numbering = NumberedQuarters.of(grid, time, reading.options);
    }

    static List<Block> split(Grid grid, TimeColumns time, List<String> titles, Reading reading) {
        return new Blocks(grid, time, titles, reading).split();
    }

    private List<Block> split() {
        for (int row = 0; row < grid.rows(); row++) {
            PeriodLabel label = row < time.firstRow() - 1 && time.from() == 0 ? null : label(row);
            if (label == null) {
                between.add(row);
                continue;
            }
            if (!between.isEmpty()) {
                interrupt(false);
            }
            rows.add(row);
            labels.add(shared.computeIfAbsent(label, same -> same));
            descending =
                    previous != null && previous.year() == label.year() && previous.firstMonth() > label.firstMonth();
            previous = label;
        }
        interrupt(true);
        close();
        return blocks;
    }

    private @Nullable PeriodLabel label(int row) {
        String text = grid.shown(row, time.main(), -1);
        PeriodLabel quarter = numbering == null ? null : numbering.label(text);
        if (quarter != null) {
            reading.tally("Numbered periods are read as quarters", () -> grid.cite(row, time.main()));
            return quarter;
        }
        PeriodLabel main = reading.labels.ofTime(text, time.heading() == Heading.TIME);
        if (main == null ? !text.isEmpty() : isHeaderWord(row, main)) {
            return null;
        }
        if (main != null && Labels.isSerial(text)) {
            reading.tally("Numbers are read as Excel's dates, counted from 1900", () -> grid.cite(row, time.main()));
        }
        if (main != null && Labels.mayMeanAnotherDay(text)) {
            reading.tally(
                    "A date is read as written, though 'as of' or a time zone may mean the period beside it",
                    () -> grid.cite(row, time.main()));
        }
        boolean carried = main == null || main.year() == 0;
        year = main == null || carried ? year : main.year();
        if (main != null && !carried && !main.isBareYear()) {
            return main;
        }
        PeriodLabel part = carried ? main : null;
        int day = 0;
        for (Map.Entry<Integer, Heading> column : time.parts().entrySet()) {
            String cell = grid.shown(row, column.getKey(), -1);
            if (column.getValue() == Heading.DAY && cell.matches("0?[1-9]|[1-3]\\d")) {
                day = Integer.parseInt(cell);
            } else if (!cell.isEmpty()) {
                PeriodLabel one = part(cell, column.getValue());
                if (one == null) {
                    if (row >= time.firstRow() && hasNumbers(row)) {
                        notPeriod(row, column.getKey());
                    }
                    return null;
                }
                part = part == null || span(one) < span(part) ? one : part;
            }
        }
        if (part == null) {
            return main;
        }
        if (year == 0 || (carried && part.year() == 0 && turnsYear(part))) {
            if (hasNumbers(row)) {
                reading.report(
                        grid.fault(row, time.main(), "leaves the year of its values open", "Write the year here."));
            }
            return null;
        }
        PeriodLabel dated = part.year() > 0 ? part : part.inYear(year);
        return day > 0 ? dated.onDay(day) : dated;
    }

    /** "Year" labels a row of annual values only if there are any. */
    private boolean isHeaderWord(int row, PeriodLabel label) {
        return label.year() == 0 && span(label) == 11 && (year == 0 || !hasNumbers(row));
    }

    private boolean turnsYear(PeriodLabel part) {
        if (previous == null || previous.year() != year || span(part) != span(previous)) {
            return false;
        }
        PeriodLabel closing = descending ? part : previous;
        PeriodLabel opening = descending ? previous : part;
        return opening.firstMonth() == 1
                && closing.firstMonth() > 1
                && closing.lastMonth() == (part.form() == Form.ROMAN && closing.lastMonth() == 4 ? 4 : 12);
    }

    private static int span(PeriodLabel part) {
        return part.lastMonth() - part.firstMonth();
    }

    private @Nullable PeriodLabel part(String cell, Heading heading) {
        String counted = heading == Heading.QUARTER ? "Q" + cell : heading == Heading.MONTH ? "M" + cell : "";
        PeriodLabel label = reading.labels.of(counted);
        if (label == null) {
            label = reading.labels.of(cell);
        }
        if (label == null && SUMMARY.matcher(cell).matches()) {
            return PeriodLabel.months(Form.PLAIN, 1, 12);
        }
        return label != null && label.form() == Form.ROMAN && heading == Heading.MONTH
                ? PeriodLabel.months(Form.PLAIN, label.firstMonth(), label.lastMonth())
                : label;
    }

    /** Sorts the undated rows that have gathered into headers, titles, notes and faults. */
    private void interrupt(boolean atEnd) {
        boolean atTop = previous == null;
        List<Integer> headers = new ArrayList<>();
        List<String> lines = new ArrayList<>();
        for (int row : between) {
            List<String> cells = grid.texts(row, time.from(), time.to());
            if (cells.stream().allMatch(cell -> Numerals.isMissing(cell, reading.options))) {
                continue;
            }
            String stub = grid.text(row, time.main());
            boolean spoilt = cells.size() > 1 && stub.matches("\\d{4}.{0,8}") && !(grid.isTurned() && atTop);
            if (spoilt || (hasNumbers(row) && !isHeaderWithNumbers(row, atTop, headers.isEmpty()))) {
                if (SUMMARY.matcher(stub.isEmpty() ? cells.get(0) : stub).matches()
                        || (grid.isTurned() && Heading.of(stub).isAttribute())) {
                    reading.tally("Totals and other undated values are passed over", () -> grid.cite(row, time.main()));
                } else if (time.parts().isEmpty() || reading.labels.of(stub) == null) {
                    notPeriod(row, time.main());
                }
            } else if (atEnd || (!atTop && cells.get(0).startsWith("#"))) {
                reading.tally("Notes are passed over", () -> grid.cite(row, firstFilled(row)));
            } else if (cells.size() == 1 && firstFilled(row) <= time.main() && !(grid.isTurned() && atTop)) {
                lines.add(cells.get(0));
            } else {
                headers.add(row);
            }
        }
        between.clear();
        if (!headers.isEmpty() || !lines.isEmpty()) {
            close();
            headerRows = headers.isEmpty() ? headerRows : headers;
            section = lines.isEmpty() && atTop ? titles : lines;
            titles = atTop && !lines.isEmpty() ? lines : titles;
        }
    }

    /** Codes, weights and column numbers may stand in a header. */
    private boolean isHeaderWithNumbers(int row, boolean atTop, boolean first) {
        String stub = grid.text(row, time.main());
        Heading heading = Heading.of(stub);
        if (!atTop) {
            return heading.isTime();
        }
        if (grid.isTurned()
                || heading != Heading.OTHER
                || (first && stub.chars().noneMatch(Character::isDigit))) {
            return true;
        }
        List<String> cells = grid.texts(row, time.main() + 1, time.to());
        boolean numbering = cells.size() > 1
                && stub.length() < 2
                && IntStream.range(0, cells.size())
                        .allMatch(i -> cells.get(i).equals(String.valueOf(i + (stub.equals("1") ? 2 : 1))));
        return numbering || (row < time.firstRow() - 1 && stub.chars().noneMatch(Character::isDigit));
    }

    private void close() {
        if (!labels.isEmpty()) {
            blocks.add(new Block(
                    grid, time, headerRows, titles, section, rows.build().toArray(), labels));
            reading.checkSeriesCount(blocks.size());
            rows = IntStream.builder();
            labels = new ArrayList<>();
        }
    }

    private int firstFilled(int row) {
        return IntStream.range(time.from(), time.to())
                .filter(column -> !grid.text(row, column).isEmpty())
                .findFirst()
                .orElse(time.from());
    }

    private boolean hasNumbers(int row) {
        return others.stream().anyMatch(column -> Numerals.isNumber(grid.text(row, column)));
    }

    private void notPeriod(int row, int column) {
        reading.report(grid.fault(
                row,
                column,
                "is not a period",
                "Write it as 2019, 2019-Q3, 2019-07 or 2019-07-31, or leave it out with the option range or sheet."));
    }
}
