package io.obriy.forecast.chart;

import io.obriy.chart.Chart;
import io.obriy.chart.DensityChart;
import io.obriy.chart.PanelChart;
import io.obriy.chart.Size;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a request asks of a chart.
 *
 * @param target a number, a variable or {@code none}; null for the model's own
 * @param bands the probabilities in percent; null for the chart's usual ones
 */
record ChartQuery(
        List<String> variables,
        @Nullable Period from,
        @Nullable Period to,
        @Nullable Period since,
        @Nullable String groups,
        @Nullable Integer periods,
        @Nullable List<Double> bands,
        @Nullable String target,
        @Nullable Double targetBand,
        boolean inModelUnits,
        @Nullable String title,
        int width,
        @Nullable Integer height,
        int scale) {

    static final List<String> COMMON = List.of("variable", "title", "width", "height", "scale");
    static final String NONE = "none";

    private static final int LONGEST_SIDE = 4000;
    private static final int MOST_BANDS = 9;
    private static final int LONGEST_TITLE = 300;
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?");

    /** Adds every fault that it finds, and stands a default in for what was faulty. */
    static ChartQuery read(HttpServletRequest request, Faults faults) {
        Reader given = new Reader(request, faults);
        Period from = given.period("from");
        Period to = given.period("to");
        if (from != null && to != null && from.firstDay().isAfter(to.lastDay())) {
            faults.add(Fault.inField("from", from + " is after " + to, "Swap from and to."));
        }
        String units = Objects.requireNonNullElse(given.text("units"), "report");
        if (!List.of("report", "model").contains(units)) {
            faults.add(Fault.inField("units", "There are no units '" + units + "'", "Use report or model."));
        }
        String title = request.getParameter("title");
        if (title != null && title.length() > LONGEST_TITLE) {
            faults.add(Fault.inField("title", "The title is too long", "Keep it to " + LONGEST_TITLE + " characters."));
        }
        return new ChartQuery(
                given.list("variable"),
                from,
                to,
                given.period("since"),
                given.text("groups"),
                given.whole("periods", 1, 100_000),
                given.bands(),
                given.text("target"),
                given.targetBand(),
                units.equals("model"),
                title,
                Objects.requireNonNullElse(given.whole("width", Size.LEAST_WIDTH, LONGEST_SIDE), Size.DEFAULT.width()),
                given.whole("height", Size.LEAST_HEIGHT, LONGEST_SIDE),
                Objects.requireNonNullElse(given.whole("scale", 1, 4), 1));
    }

    static Optional<Double> number(String text) {
        return Optional.of(text)
                .filter(NUMBER.asMatchPredicate())
                .map(Double::valueOf)
                .filter(Double::isFinite);
    }

    /** Refuses a range that misses the series, which would give an empty picture in silence. */
    Series cut(Series series) {
        Series part = series.between(from, to);
        if (part.length() == 0 && series.length() > 0) {
            boolean late = from != null && from.firstDay().isAfter(series.end().lastDay());
            throw new InvalidInputException(Fault.inField(
                    late ? "from" : "to",
                    "The run has nothing in that range",
                    "It spans " + series.start() + " to " + series.end() + "."));
        }
        return part;
    }

    /** Unless a height is given, panels take the room that they need. */
    Size sizeOf(Chart chart) {
        if (height != null) {
            return chart.drawnSize(new Size(width, height));
        }
        if (chart instanceof PanelChart panels) {
            return panels.naturalSize(width);
        }
        return chart instanceof DensityChart panels
                ? panels.naturalSize(width)
                : chart.drawnSize(new Size(width, Math.max(280, width * Size.DEFAULT.height() / Size.DEFAULT.width())));
    }

    private record Reader(HttpServletRequest request, Faults faults) {

        @Nullable
        String text(String name) {
            String[] values = request.getParameterValues(name);
            String text = values == null ? "" : String.join(",", values).strip();
            return text.isEmpty() ? null : text;
        }

        List<String> list(String name) {
            return Stream.of(Objects.requireNonNullElse(text(name), "").split(",", -1))
                    .map(String::strip)
                    .filter(item -> !item.isEmpty())
                    .distinct()
                    .toList();
        }

        @Nullable
        Period period(String name) {
            String text = text(name);
            try {
                return text == null ? null : Period.parse(text);
            } catch (InvalidInputException invalid) {
                invalid.faults().forEach(fault -> faults.add(fault.under(name)));
                return null;
            }
        }

        @Nullable
        Integer whole(String name, int least, int most) {
            Double value = checked(
                    name,
                    text(name),
                    one -> one >= least && one <= most && one % 1 == 0,
                    "a whole number from " + least + " to " + most);
            return value == null ? null : value.intValue();
        }

        @Nullable
        Double targetBand() {
            return checked(
                    "targetBand",
                    text("targetBand"),
                    one -> one >= 0,
                    "the distance on each side of the target, 0 or more");
        }

        @Nullable
        List<Double> bands() {
            List<String> items = list("bands");
            if (items.size() > MOST_BANDS) {
                faults.add(Fault.inField("bands", "There are more than " + MOST_BANDS + " bands", "Ask for fewer."));
                return null;
            }
            return items.isEmpty()
                    ? null
                    : items.stream()
                            .filter(item -> !item.equals(NONE))
                            .flatMap(item -> Stream.ofNullable(checked(
                                    "bands",
                                    item,
                                    one -> one >= 1 && one <= 99.9,
                                    "percentages from 1 to 99.9, as in 50,90, or none")))
                            .distinct()
                            .toList();
        }

        private @Nullable Double checked(String name, @Nullable String text, Predicate<Double> valid, String wanted) {
            Optional<Double> value =
                    Optional.ofNullable(text).flatMap(ChartQuery::number).filter(valid);
            if (text != null && value.isEmpty()) {
                faults.add(Fault.inField(name, "'" + text + "' is not a valid " + name, "Give " + wanted + "."));
            }
            return value.orElse(null);
        }
    }
}
