package io.obriy.scenario.report;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.obriy.scenario.report.document.Numbers;
import io.obriy.series.Databank;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * A variable as people read it.
 *
 * @param level for annual growth, the variable that holds 100 times the log of what grows
 */
record Indicator(
        String variable,
        String label,
        String unit,
        Transform transform,
        Annual annual,
        @Nullable String level,
        @JsonProperty("decimals") @Nullable Integer statedDecimals,
        boolean headline) {

    private static final int USUAL_DECIMALS = 2;
    private static final int MOST_DECIMALS = 6;

    enum Annual {
        @JsonProperty("average")
        AVERAGE,
        @JsonProperty("end")
        END,
        @JsonProperty("sum")
        SUM,
        @JsonProperty("growth")
        GROWTH
    }

    int decimals() {
        return Objects.requireNonNullElse(statedDecimals, USUAL_DECIMALS);
    }

    /** Unless they are stated, with the decimals that give three digits to the range of its values in these periods. */
    Indicator fitted(Databank run, List<Period> periods) {
        DoubleSummaryStatistics values = periods.stream()
                .mapToDouble(period -> at(run, period))
                .filter(Double::isFinite)
                .summaryStatistics();
        double range = values.getMax() - values.getMin();
        if (statedDecimals != null || range < Math.pow(10, -MOST_DECIMALS)) {
            return this;
        }
        int fitting = Math.max(0, Math.min(MOST_DECIMALS, 2 - (int) Math.floor(Math.log10(range))));
        return new Indicator(variable, label, unit, transform, annual, level, fitting, headline);
    }

    /** NaN where the run has no value. */
    double at(Databank run, Period period) {
        return transform.apply(raw(run, variable, period));
    }

    static double raw(Databank run, String name, Period period) {
        return run.find(name).map(series -> series.at(period)).orElse(Double.NaN);
    }

    /** The periods are transformed first, so an average is that of the figures shown. NaN unless the year is whole. */
    double inYear(Databank run, Period year, Frequency frequency) {
        List<Period> periods = periodsOf(year, frequency);
        double sum = periods.stream().mapToDouble(period -> at(run, period)).sum();
        return switch (annual) {
            case AVERAGE -> sum / periods.size();
            case SUM -> sum;
            case END -> at(run, year.lastIn(frequency));
            case GROWTH -> 100 * (total(run, periods) / total(run, periodsOf(year.plus(-1), frequency)) - 1);
        };
    }

    private double total(Databank run, List<Period> periods) {
        return periods.stream()
                .mapToDouble(period -> Transform.EXP.apply(raw(run, Objects.requireNonNull(level), period)))
                .sum();
    }

    private static List<Period> periodsOf(Period year, Frequency frequency) {
        return Span.periods(year.firstIn(frequency), year.lastIn(frequency));
    }

    String annualUnit(String periodName) {
        String shown = unit.isEmpty() ? "" : unit + ", ";
        return switch (annual) {
            case AVERAGE -> shown + "average of the " + periodName + "s";
            case SUM -> shown + "sum of the " + periodName + "s";
            case END -> shown + "last " + periodName + " of the year";
            case GROWTH -> "%, whole year on the year before";
        };
    }

    /** The unit of a difference: that between two percentages is in points. */
    String differenceUnit() {
        return unit.startsWith("%") ? "percentage points" : unit;
    }

    String labelWithUnit() {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }

    /** A value in a sentence, which has no room for what follows a comma in the unit. */
    String inWords(double value) {
        return Numbers.fixed(value, decimals())
                + (unit.isEmpty() ? "" : unit.startsWith("%") ? "%" : " " + StringUtils.substringBefore(unit, ","));
    }

    String differenceInWords(double difference) {
        return (Numbers.fixed(Math.abs(difference), differenceDecimals()) + " "
                        + StringUtils.substringBefore(differenceUnit(), ","))
                .strip();
    }

    int differenceDecimals() {
        return decimals() == 1 ? 2 : decimals();
    }

    /** Whether a difference would be printed as other than zero. */
    boolean shows(double difference) {
        return Math.abs(difference) >= 0.5 * Math.pow(10, -differenceDecimals());
    }
}
