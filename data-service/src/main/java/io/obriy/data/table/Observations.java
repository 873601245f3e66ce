package io.obriy.data.table;

import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.Arrays;
import java.util.IntSummaryStatistics;

/** The values of one series as they are met, in any order. */
final class Observations {

    /** Told of a period that two rows give. */
    interface Repeats {
        void found(Period period, int row, int earlierRow);
    }

    private final Frequency frequency;
    private int[] periods = new int[16];
    private int[] rows = new int[16];
    private double[] values = new double[16];
    private int count;

    Observations(Frequency frequency) {
        this.frequency = frequency;
    }

    void add(Period period, double value, int row) {
        if (count == values.length) {
            periods = Arrays.copyOf(periods, 2 * count);
            rows = Arrays.copyOf(rows, 2 * count);
            values = Arrays.copyOf(values, 2 * count);
        }
        periods[count] = period.index();
        rows[count] = row;
        values[count++] = value;
    }

    Series series(Reading reading, Repeats repeats) {
        IntSummaryStatistics span = Arrays.stream(periods, 0, count).summaryStatistics();
        var start = new Period(frequency, span.getMin());
        double[] dense = reading.allot(start, new Period(frequency, span.getMax()));
        int[] givenBy = new int[dense.length];
        for (int i = 0; i < count; i++) {
            int offset = periods[i] - start.index();
            if (!Double.isNaN(dense[offset])) {
                repeats.found(start.plus(offset), rows[i], givenBy[offset]);
            }
            dense[offset] = values[i];
            givenBy[offset] = rows[i];
        }
        return Series.of("unnamed", start, dense);
    }
}
