package io.obriy.data.table;

import io.obriy.data.table.ReadingOptions.DateOrder;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.PeriodLabel;
import io.obriy.series.PeriodLabel.Form;
import io.obriy.series.fault.Fault;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns the labels along one axis into periods. What one label leaves open is settled by all of them together. */
final class Axis {

    /** A period, or the year up to its end. */
    record Slot(Period period, boolean toDate) {}

    /** Where a label stands. */
    record Cell(int row, int column) {}

    private final Grid grid;
    private final Map<PeriodLabel, Cell> labels;
    private final Reading reading;
    private final Map<PeriodLabel, Slot> slots = new HashMap<>();

    Axis(Grid grid, Map<PeriodLabel, Cell> labels, Reading reading) {
        this.grid = grid;
        this.labels = labels;
        this.reading = reading;
        refuseFiscalYears();
        readDays();
        readPartsOfYears();
        labels.keySet().stream()
                .filter(PeriodLabel::shortYear)
                .findFirst()
                .ifPresent(label -> reading.warn(cite(label) + " has no century, and is read as in " + label.year()));
    }

    /** Null if the label was reported as a fault. A date is still a day here. */
    @Nullable
    Slot slot(PeriodLabel label) {
        return slots.get(label);
    }

    /** 2009-10, 2010-11 and 2011-12 would pass for three months. */
    private void refuseFiscalYears() {
        if (labels.size() > 1
                && reading.options.frequency() != Frequency.MONTHLY
                && labels.keySet().stream()
                        .allMatch(label ->
                                label.day() == 0 && isMonth(label) && label.firstMonth() == (label.year() + 1) % 100)) {
            throw reading.stop(fault(
                    labels.keySet().iterator().next(),
                    "is ambiguous: it may be a month or a fiscal year",
                    "Give the option frequency=monthly, or write each fiscal year as one year."));
        }
    }

    private void readDays() {
        List<PeriodLabel> days =
                labels.keySet().stream().filter(label -> label.day() > 0).toList();
        boolean monthFirst = isMonthFirst(
                days.stream().filter(label -> label.form() != Form.PLAIN).toList());
        for (PeriodLabel label : days) {
            label.date(monthFirst && label.form() != Form.PLAIN)
                    .ifPresentOrElse(
                            date -> slots.put(label, new Slot(Period.day(date), false)),
                            () -> reading.report(fault(
                                    label,
                                    "is not a period: there is no such day",
                                    "Correct it, or give the option dateOrder=dmy or dateOrder=mdy.")));
        }
    }

    private boolean isMonthFirst(List<PeriodLabel> dates) {
        if (reading.options.dateOrder() != null) {
            return reading.options.dateOrder() == DateOrder.MDY;
        }
        long dayFirst = dates.stream().filter(date -> date.day() > 12).count();
        long monthFirst = dates.stream().filter(date -> date.firstMonth() > 12).count();
        PeriodLabel doubtful = dates.stream()
                .filter(date -> date.form() == Form.SLASHED && date.day() != date.firstMonth())
                .findFirst()
                .orElse(null);
        if (doubtful == null || dayFirst + monthFirst > 0) {
            // One slip among dotted dates must not turn all the others round.
            return monthFirst > dayFirst && (doubtful != null || 4 * monthFirst > dates.size());
        }
        boolean firstDays = dates.stream().allMatch(date -> date.day() == 1);
        boolean firstDaysSwapped = dates.stream().allMatch(date -> date.firstMonth() == 1);
        long years = dates.stream().map(PeriodLabel::year).distinct().count();
        if (years > 1 && dates.size() > 4 && firstDays != firstDaysSwapped) {
            reading.warn(cite(doubtful) + " and the other dates are read as first days of months, not as days of"
                    + " January; the option dateOrder says otherwise");
            return firstDaysSwapped;
        }
        throw reading.stop(fault(
                doubtful,
                "is ambiguous: the day or the month may come first",
                "Give the option dateOrder=dmy or dateOrder=mdy."));
    }

    private void readPartsOfYears() {
        List<PeriodLabel> written =
                labels.keySet().stream().filter(label -> label.day() == 0).toList();
        boolean romanMonths = (reading.options.frequency() == Frequency.MONTHLY
                        && written.stream().noneMatch(label -> label.form() == Form.PLAIN && isMonth(label)))
                || written.stream().anyMatch(label -> label.form() == Form.ROMAN && label.lastMonth() > 4);
        boolean quarterRuns = written.stream()
                .anyMatch(label -> label.form() == Form.RUN && label.firstMonth() > 1 && isQuarter(label));
        Map<PeriodLabel, PeriodLabel> meant = new LinkedHashMap<>();
        for (PeriodLabel label : written) {
            int last = label.lastMonth();
            PeriodLabel part = switch (label.form()) {
                case ROMAN ->
                    romanMonths
                            ? PeriodLabel.months(Form.PLAIN, last, last)
                            : PeriodLabel.months(Form.PLAIN, 3 * last - 2, 3 * last);
                case RUN -> quarterRuns && isQuarter(label) ? PeriodLabel.months(Form.PLAIN, last - 2, last) : label;
                default -> PeriodLabel.months(Form.PLAIN, label.firstMonth(), last);
            };
            meant.put(label, part.inYear(label.year()));
        }
        List<PeriodLabel> runs =
                meant.values().stream().filter(part -> part.form() == Form.RUN).toList();
        // In "January, January-February, ..., year" the first and the last are cumulative too.
        boolean allToDate = !runs.isEmpty() && meant.values().stream().allMatch(part -> part.firstMonth() <= 1);
        boolean byQuarter = (allToDate ? meant.values() : runs).stream().allMatch(part -> part.lastMonth() % 3 == 0);
        meant.forEach((label, part) -> {
            if (part.form() == Form.RUN && part.firstMonth() > 1) {
                reading.report(fault(
                        label,
                        "is not a period: it is no month, quarter or year to date",
                        "Leave it out with the option range."));
            } else if (part.form() == Form.RUN || (allToDate && !part.isBareYear())) {
                Period end = Period.month(part.year(), part.lastMonth());
                slots.put(label, new Slot(byQuarter ? end.firstIn(Frequency.QUARTERLY) : end, true));
                reading.tally(
                        "Cumulative periods are kept as year-to-date series, named with _ytd and dated by their end",
                        () -> cite(label));
            } else {
                part.period().ifPresent(period -> slots.put(label, new Slot(period, false)));
            }
        });
    }

    private static boolean isMonth(PeriodLabel label) {
        return label.firstMonth() > 0 && label.firstMonth() == label.lastMonth();
    }

    private static boolean isQuarter(PeriodLabel label) {
        return label.lastMonth() % 3 == 0 && label.lastMonth() - label.firstMonth() == 2;
    }

    /** What these dates stand for; {@code first} is the label to blame. */
    Frequency frequencyOf(Collection<Period> days, PeriodLabel first) {
        Frequency given = reading.options.frequency();
        if (given != null) {
            return given;
        }
        List<LocalDate> dates = days.stream().map(Period::firstDay).toList();
        int[] months = days.stream()
                .mapToInt(day -> day.firstIn(Frequency.MONTHLY).index())
                .distinct()
                .toArray();
        if (months.length < dates.size()) {
            return Frequency.DAILY;
        }
        boolean exact = dates.stream().allMatch(date -> date.getDayOfMonth() == 1)
                || dates.stream().allMatch(date -> date.getDayOfMonth() == date.lengthOfMonth());
        boolean workingDays = dates.size() > 2
                && (dates.stream().allMatch(date -> date.getDayOfMonth() <= 4)
                        || dates.stream().allMatch(date -> date.getDayOfMonth() > date.lengthOfMonth() - 4));
        boolean sameDay =
                dates.stream().map(LocalDate::getDayOfMonth).distinct().count() == 1;
        if (dates.size() == 1 || !(exact || workingDays || sameDay)) {
            reading.warn(cite(first) + " is read as a day. If it stands for more, give the option frequency");
            return Frequency.DAILY;
        }
        boolean years = Arrays.stream(months).allMatch(month -> (month - months[0]) % 12 == 0);
        boolean halves = Arrays.stream(months).allMatch(month -> (month - months[0]) % 6 == 0);
        boolean quarters = Arrays.stream(months).allMatch(month -> (month - months[0]) % 3 == 0);
        if (!(exact || workingDays) || (halves && !years)) {
            throw reading.stop(fault(
                    first,
                    "is ambiguous: no month has more than one date, so the dates may stand for months, quarters or years",
                    "Give the option frequency=daily, monthly, quarterly or annual."));
        }
        Frequency found = years ? Frequency.ANNUAL : quarters ? Frequency.QUARTERLY : Frequency.MONTHLY;
        Period any = days.iterator().next();
        Period whole = any.firstIn(found);
        boolean atEdge =
                whole.firstDay().equals(any.firstDay()) || whole.lastDay().equals(any.firstDay());
        if (!exact || !atEdge || dates.size() == 2) {
            reading.warn(cite(first) + " and the other dates are read as " + found
                    + "; the option frequency says otherwise");
        }
        return found;
    }

    private Fault fault(PeriodLabel label, String cause, String remedy) {
        Cell cell = Objects.requireNonNull(labels.get(label));
        return grid.fault(cell.row(), cell.column(), cause, remedy);
    }

    private String cite(PeriodLabel label) {
        Cell cell = Objects.requireNonNull(labels.get(label));
        return grid.cite(cell.row(), cell.column());
    }
}
