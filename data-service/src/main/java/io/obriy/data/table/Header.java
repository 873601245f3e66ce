package io.obriy.data.table;

import io.obriy.series.PeriodLabel;
import io.obriy.series.PeriodLabel.Form;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the rows above a block say of each column of values: facets of its series, and perhaps a part of the year. */
final class Header {

    private static final Pattern UNIT = Pattern.compile(
            "(?iu)\\(.*\\)|\\[.*]|(?:in |у |в )?(?:%|(?:per ?cent|млн|млрд|тис|тыс|грн|відсотк\\p{L}+|mln|bn|millions?"
                    + "|billions?|thousands?)(?!\\p{L})).*|.*\\d{4} ?= ?100\\)?|index|індекс");

    private final Block block;
    private final Grid grid;
    private final List<Integer> columns;
    private final Map<Integer, List<Facet>> facets = new HashMap<>();
    private final Map<Integer, PeriodLabel> parts = new HashMap<>();
    private final List<String> preamble = new ArrayList<>();
    private final List<Integer> rows = new ArrayList<>();

    Header(Block block, List<Integer> columns, Reading reading) {
        this.block = block;
        this.grid = block.grid();
        this.columns = columns;
        chooseRows();
        List<Integer> partRows = new ArrayList<>();
        if (block.labels().stream().allMatch(PeriodLabel::isBareYear)) {
            rows.stream().filter(row -> readParts(row, reading)).forEach(partRows::add);
        }
        readFacets(partRows, false);
        if (columns.stream()
                        .map(c -> List.of(facets(c), Optional.ofNullable(part(c))))
                        .distinct()
                        .count()
                < columns.size()) {
            readFacets(partRows, true);
        }
    }

    static boolean isUnit(String text) {
        return text.length() < 200 && UNIT.matcher(text).matches();
    }

    List<Facet> facets(int column) {
        return facets.getOrDefault(column, List.of());
    }

    @Nullable
    PeriodLabel part(int column) {
        return parts.get(column);
    }

    boolean splitsYears() {
        return !parts.isEmpty();
    }

    List<String> preamble() {
        return preamble;
    }

    /** The row to blame for a column's name. */
    int row() {
        return rows.isEmpty() ? block.rows()[0] : rows.get(rows.size() - 1);
    }

    /** Going up, the header ends at a gap or at prose once it has named the columns. */
    private void chooseRows() {
        boolean named = false;
        boolean ended = false;
        boolean timeHeaded = false;
        for (int i = block.headerRows().size() - 1; i >= 0; i--) {
            int row = block.headerRows().get(i);
            List<String> cells =
                    grid.texts(row, block.time().from(), block.time().to());
            String stub = grid.text(row, block.time().main());
            Heading heading = Heading.of(stub);
            ended |= named && grid.texts(row + 1).isEmpty();
            long covered = columns.stream()
                    .filter(column ->
                            !grid.shown(row, column, block.time().main()).isEmpty())
                    .count();
            boolean lone = cells.size() <= (stub.isEmpty() ? 1 : 2) && columns.size() > 1 && covered < 2;
            boolean prose = named
                    && (lone
                            || (timeHeaded
                                    && heading == Heading.OTHER
                                    && !stub.isEmpty()
                                    && cells.size() <= columns.size()));
            if (!grid.isTurned() && (ended || prose || (stub.startsWith("#") && named))) {
                preamble.add(0, String.join(stub.startsWith("#") ? ", " : ": ", cells));
            } else {
                rows.add(0, row);
                timeHeaded |= heading.isTime();
                named |= !heading.isAttribute()
                        && columns.stream()
                                .map(c -> grid.text(row, c))
                                .anyMatch(text -> !text.isEmpty() && !isUnit(text));
            }
        }
    }

    private boolean readParts(int row, Reading reading) {
        List<String> texts =
                columns.stream().map(column -> grid.text(row, column)).toList();
        Heading stub = Heading.of(grid.text(row, block.time().main()));
        boolean twelve = texts.size() >= 12
                && texts.size() <= 13
                && IntStream.range(0, 12).allMatch(i -> texts.get(i).matches("0?" + (i + 1)));
        String prefix = stub == Heading.QUARTER ? "Q" : twelve || stub == Heading.MONTH ? "M" : "";
        Map<Integer, PeriodLabel> found = new HashMap<>();
        for (int column : columns) {
            String text = grid.text(row, column);
            PeriodLabel part = reading.labels.of(Numerals.isPlain(text) ? prefix + text : text);
            if (part != null && part.year() == 0) {
                found.put(column, part);
            }
        }
        // M1 and M2 are money, and I and X are investment and exports, unless their fellows are there too.
        long months = texts.stream()
                .filter(text -> text.matches("(?i)m\\d"))
                .distinct()
                .count();
        List<Integer> numerals = found.values().stream()
                .filter(part -> part.form() == Form.ROMAN)
                .map(PeriodLabel::firstMonth)
                .toList();
        if (Set.copyOf(found.values()).size() < 2
                || (months > 0 && months < 6)
                || (!numerals.isEmpty() && !numerals.contains(2))) {
            return false;
        }
        if (twelve) {
            reading.warn(grid.cite(row, columns.get(0)) + " and the numbers up to 12 are read as months");
        }
        parts.putAll(found);
        return true;
    }

    /** A group's name may stand only over its first column, so {@code spread} carries it to the right. */
    private void readFacets(List<Integer> partRows, boolean spread) {
        facets.clear();
        for (int row : rows) {
            String title = grid.text(row, block.time().main());
            Heading heading = heading(row, title);
            String carried = "";
            for (int column : columns) {
                String text = grid.shown(row, column, block.time().main());
                text = text.isEmpty() && spread && row != row() ? carried : text;
                carried = text;
                boolean time = parts.containsKey(column)
                        && (partRows.contains(row) || Heading.of(text).isTime());
                Facet facet = Facet.of(heading, title, time ? "" : text);
                List<Facet> known = facets.computeIfAbsent(column, absent -> new ArrayList<>());
                if (!facet.text().isEmpty() && !known.contains(facet)) {
                    known.add(facet);
                }
            }
        }
    }

    private Heading heading(int row, String title) {
        Heading heading = Heading.of(title);
        if (heading.isTime()
                && !grid.isTurned()
                && rows.indexOf(row) > 1
                && row == row()
                && Heading.of(grid.text(rows.get(0), block.time().main())).isAttribute()) {
            // Under a list of particulars, the row that heads the periods holds the series' codes.
            return Heading.CODE;
        }
        if (row == rows.get(0) || (heading != Heading.OTHER && !heading.isTime())) {
            return heading.isTime() || rows.size() == 1 ? Heading.OTHER : heading;
        }
        List<String> texts = columns.stream()
                .map(column -> grid.text(row, column))
                .filter(text -> !text.isEmpty())
                .toList();
        if (2 * texts.stream().filter(Header::isUnit).count() > texts.size()) {
            return Heading.UNIT;
        }
        return texts.stream().allMatch(Numerals::isNumber) ? Heading.ASIDE : Heading.OTHER;
    }
}
