package io.obriy.data.table;

import io.obriy.series.PeriodLabel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The columns that date the rows of one table, which takes up the columns from {@code from} up to {@code to}.
 *
 * @param main the column of periods or of years
 * @param parts the columns of quarters, months and days that complete it, by what they count
 * @param all these and any that repeat them
 */
record TimeColumns(
        int firstRow, int from, int to, int main, Heading heading, Map<Integer, Heading> parts, Set<Integer> all) {

    private static final int SAMPLE = 400;
    private static final int MOST_HEADER_ROWS = 6;

    private record Survey(
            int column,
            Heading heading,
            int filled,
            int dated,
            int parts,
            int numbers,
            int distinct,
            boolean days,
            boolean years) {

        boolean isPeriods() {
            return 2 * dated > filled && (heading.isTime() || (2 * numbers < filled && !heading.isAttribute()));
        }

        boolean isValues() {
            return numbers > 0 && !isParts() && heading != Heading.CODE && heading != Heading.ASIDE;
        }

        boolean isParts() {
            boolean counted = heading.isTime() && heading != Heading.YEAR && heading != Heading.TIME;
            return !isPeriods() && filled > 0 && (counted || (2 * (parts + dated) > filled && parts > 0));
        }
    }

    /** One for each table that stands side by side with others. */
    static List<TimeColumns> find(Grid grid, int firstRow, Reading reading) {
        List<Survey> surveys = IntStream.range(0, grid.columns())
                .mapToObj(column -> survey(grid, firstRow, column, reading.labels))
                .toList();
        Survey leftmost = surveys.stream()
                .filter(survey -> survey.dated() > 0 && !survey.heading().isAttribute())
                .filter(survey -> reading.labels.of(grid.text(firstRow, survey.column())) != null)
                .findFirst()
                .orElse(null);
        boolean named = !grid.isTurned()
                && surveys.stream()
                        .anyMatch(
                                survey -> survey.isPeriods() && survey.heading().isTime())
                && (leftmost == null || leftmost.column() > 0 || leftmost.heading() == Heading.CODE);
        List<TimeColumns> tables = new ArrayList<>();
        List<Survey> periods = new ArrayList<>();
        int from = 0;
        boolean values = false;
        for (Survey survey : surveys) {
            if (survey.isPeriods() || (survey.equals(leftmost) && !named)) {
                boolean valuesFollow =
                        surveys.stream().skip(survey.column() + 1L).anyMatch(other -> other.numbers() > 0);
                if (values && valuesFollow && !grid.isTurned()) {
                    tables.add(of(grid, firstRow, surveys.subList(from, survey.column()), periods, reading));
                    from = survey.column();
                    periods = new ArrayList<>();
                    values = false;
                }
                periods.add(survey);
            } else {
                values |= !periods.isEmpty() && survey.isValues();
            }
        }
        if (!periods.isEmpty()) {
            tables.add(of(grid, firstRow, surveys.subList(from, surveys.size()), periods, reading));
        }
        return tables;
    }

    private static TimeColumns of(Grid grid, int firstRow, List<Survey> strip, List<Survey> periods, Reading reading) {
        Survey main = Collections.max(
                periods,
                Comparator.comparing((Survey survey) -> survey.heading().isTime() && survey.heading() != Heading.YEAR)
                        .thenComparingInt(Survey::distinct)
                        .thenComparing(survey -> !survey.days())
                        .thenComparingInt(survey -> -survey.column()));
        Map<Integer, Heading> parts = new LinkedHashMap<>();
        Set<Integer> all = new HashSet<>();
        for (Survey survey : strip) {
            boolean beside = Math.abs(survey.column() - main.column()) == 1;
            if (survey.isParts()
                    && !survey.equals(main)
                    && (survey.heading().isTime() || (beside && (main.numbers() > 0 || main.years())))) {
                parts.put(survey.column(), survey.heading());
                all.add(survey.column());
            }
        }
        for (Survey survey : periods) {
            all.add(survey.column());
            if (!survey.equals(main) && !survey.heading().isTime()) {
                reading.warn(grid.cite(firstRow, survey.column()) + " begins further dates, which are passed over");
            }
        }
        int from = strip.get(0).column();
        return new TimeColumns(firstRow, from, from + strip.size(), main.column(), main.heading(), parts, all);
    }

    private static Survey survey(Grid grid, int firstRow, int column, Labels labels) {
        Heading heading = IntStream.rangeClosed(1, MOST_HEADER_ROWS)
                .mapToObj(up -> grid.text(firstRow - up, column))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .map(Heading::of)
                .orElse(Heading.OTHER);
        int filled = 0;
        int dated = 0;
        int parts = 0;
        int numbers = 0;
        boolean days = false;
        Set<PeriodLabel> distinct = new HashSet<>();
        for (int row = firstRow; row < Math.min(grid.rows(), firstRow + SAMPLE); row++) {
            String text = grid.text(row, column);
            boolean number = Numerals.isNumber(text);
            PeriodLabel label = heading.isTime()
                    ? labels.candidate(text, heading == Heading.TIME)
                    : number && text.length() != 4 && column > 0 ? null : labels.of(text);
            filled += text.isEmpty() ? 0 : 1;
            numbers += number ? 1 : 0;
            if (label != null) {
                dated += label.year() > 0 ? 1 : 0;
                parts += label.year() > 0 ? 0 : 1;
                days |= label.day() > 0;
                distinct.add(label);
            }
        }
        if (column == 0 && heading.isAttribute() && 2 * dated > filled && firstRow > 1) {
            // Over a first column of periods stand the labels of the header's rows, such as "Unit".
            heading = Heading.OTHER;
        }
        boolean years = distinct.stream().anyMatch(PeriodLabel::isBareYear);
        return new Survey(column, heading, filled, dated, parts, numbers, distinct.size(), days, years);
    }

    List<Integer> others() {
        return IntStream.range(from, to).filter(c -> !all.contains(c)).boxed().toList();
    }
}
