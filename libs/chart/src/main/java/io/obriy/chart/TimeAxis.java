package io.obriy.chart;

import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Time in years, from the start of one period to the end of another. A value stands in the middle of its period. */
record TimeAxis(Period first, Period last) implements Axis {

    private static final List<String> MONTHS =
            List.of("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec");

    /** Spans the values of the series at the finest of their frequencies; empty if they have none. */
    static Optional<TimeAxis> spanning(List<Series> all) {
        List<Series> drawn =
                all.stream().filter(Series::hasValues).map(Series::trimmed).toList();
        return drawn.stream()
                .map(Series::frequency)
                .max(Comparator.naturalOrder())
                .map(finest -> new TimeAxis(
                        Collections.min(drawn.stream()
                                .map(one -> one.start().firstIn(finest))
                                .toList()),
                        Collections.max(drawn.stream()
                                .map(one -> one.end().lastIn(finest))
                                .toList())));
    }

    static double start(Period period) {
        double parts = period.frequency() == Frequency.DAILY
                ? period.firstDay().lengthOfYear()
                : period.frequency().periodsPerYear();
        return period.year() + (period.positionInYear() - 1) / parts;
    }

    static double middle(Period period) {
        return (start(period) + start(period.plus(1))) / 2;
    }

    @Override
    public double low() {
        return start(first);
    }

    @Override
    public double high() {
        return start(last.plus(1));
    }

    @Override
    public Ruling ruled(double width) {
        double widthOfYear = width / (high() - low());
        boolean monthsHaveRoom = widthOfYear / 12 >= Lettering.AXIS.width("May 0000") * 2;
        if (first.frequency() == Frequency.DAILY && monthsHaveRoom) {
            Optional<List<Label>> days = days(width);
            if (days.isPresent()) {
                return named(Frequency.MONTHLY, month -> name(month) + " " + month.year(), days.get(), width);
            }
        }
        if (widthOfYear < Lettering.AXIS.width("0000") + 6) {
            return someYears(width);
        }
        return named(Frequency.ANNUAL, Period::toString, partsOfYears(width).orElse(List.of()), width);
    }

    /** Ticks between periods and their names in the middle, under a row of finer labels if there is one. */
    private Ruling named(Frequency frequency, Function<Period, String> name, List<Label> finer, double width) {
        List<Label> whole = new ArrayList<>();
        List<Label> all = new ArrayList<>();
        for (Period period : periods(frequency).toList()) {
            double from = Math.max(low(), start(period));
            double to = Math.min(high(), start(period.plus(1)));
            Label label = new Label((from + to) / 2, name.apply(period));
            all.add(label);
            if ((to - from) / (high() - low()) * width >= Lettering.AXIS.width(label.text()) + 4) {
                whole.add(label);
            }
        }
        List<Label> row = fit(all, width, 8) ? all : whole;
        List<Double> ticks = periods(frequency)
                .map(TimeAxis::start)
                .filter(at -> at >= low())
                .toList();
        return new Ruling(ticks, finer.isEmpty() ? List.of(row) : List.of(finer, row));
    }

    private Optional<List<Label>> days(double width) {
        return IntStream.of(1, 5, 10, 15)
                .mapToObj(step -> periods(Frequency.DAILY)
                        .filter(day -> day.firstDay().getDayOfMonth() % step == 0)
                        .map(day -> new Label(
                                middle(day), Integer.toString(day.firstDay().getDayOfMonth())))
                        .toList())
                .filter(labels -> !labels.isEmpty() && fit(labels, width, 7))
                .findFirst();
    }

    private Optional<List<Label>> partsOfYears(double width) {
        Stream<List<Label>> choices = switch (first.frequency()) {
            case ANNUAL -> Stream.empty();
            case QUARTERLY ->
                Stream.of(periods(Frequency.QUARTERLY)
                        .map(quarter -> new Label(middle(quarter), "Q" + quarter.positionInYear()))
                        .toList());
            case MONTHLY, DAILY ->
                IntStream.of(1, 2, 3, 6)
                        .mapToObj(step -> periods(Frequency.MONTHLY)
                                .filter(month -> (month.positionInYear() - 1) % step == 0)
                                .filter(month -> middle(month) > low() && middle(month) < high())
                                .map(month -> new Label(middle(month), name(month)))
                                .toList());
        };
        return choices.filter(labels -> fit(labels, width, 5)).findFirst();
    }

    /** Every second, fifth or tenth year and so on, with a tick where it begins, or at its value if it has only one. */
    private Ruling someYears(double width) {
        for (int power = 1; ; power *= 10) {
            for (int step : new int[] {2 * power, 5 * power, 10 * power}) {
                List<Label> labels = periods(Frequency.ANNUAL)
                        .filter(year -> year.year() % step == 0 && start(year) >= low())
                        .map(year -> new Label(
                                first.frequency() == Frequency.ANNUAL ? middle(year) : start(year), year.toString()))
                        .toList();
                if (fit(labels, width, 12)) {
                    return new Ruling(labels.stream().map(Label::at).toList(), List.of(labels));
                }
            }
        }
    }

    Stream<Period> periods(Frequency frequency) {
        Period end = last.lastIn(frequency);
        return Stream.iterate(first.firstIn(frequency), period -> !period.isAfter(end), period -> period.plus(1));
    }

    private static String name(Period month) {
        return MONTHS.get(month.positionInYear() - 1);
    }
}
