package io.obriy.engine.bvar;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A balanced sample, whose first periods serve only as lags.
 *
 * @param rows by period and variable
 */
@SuppressWarnings("ArrayRecordComponent")
public record BvarData(Period start, double[][] rows) {

    /** The span, within the limits given, from the first to the last period in which every variable has a value. */
    public static BvarData of(BvarSpec spec, Databank bank, @Nullable Period from, @Nullable Period to) {
        List<Series> series = DataCheck.series(spec, bank, from, to);
        Period start = Collections.max(series.stream().map(Series::start).toList());
        Period end = Collections.min(series.stream().map(Series::end).toList());
        double[][] rows = new double[Math.max(0, end.since(start) + 1)][];
        Arrays.setAll(
                rows,
                t -> series.stream().mapToDouble(each -> each.at(start.plus(t))).toArray());
        int first = 0;
        int after = rows.length;
        while (first < after && isIncomplete(rows[first])) {
            first++;
        }
        while (first < after && isIncomplete(rows[after - 1])) {
            after--;
        }
        if (first == after) {
            throw new InvalidInputException(Fault.inField(
                    "data",
                    "In no period do all the variables have a value",
                    "Give series that overlap: these cover "
                            + Names.list(series.stream()
                                    .map(each -> each.name() + " " + each.start() + " to " + each.end())
                                    .toList())
                            + "."));
        }
        var data = new BvarData(start.plus(first), Arrays.copyOfRange(rows, first, after));
        DataCheck.complete(spec, data);
        return data;
    }

    private static boolean isIncomplete(double[] row) {
        return Arrays.stream(row).anyMatch(Double::isNaN);
    }

    public int length() {
        return rows.length;
    }

    public Period end() {
        return start.plus(rows.length - 1);
    }

    /** Refuses a sample on which the model cannot be estimated. */
    public void check(BvarSpec spec) {
        DataCheck.complete(spec, this);
        DataCheck.longEnough(spec, this);
        DataCheck.independent(spec, this);
    }

    /** A variable at a lag, over the periods that are explained. */
    double[] column(int variable, int lag, int lags) {
        double[] column = new double[length() - lags];
        Arrays.setAll(column, t -> rows[t + lags - lag][variable]);
        return column;
    }

    /** The inverse scale of the shocks in the periods that are explained. */
    double[] inverseScales(BvarSpec spec) {
        double[] inverses = new double[length() - spec.lags()];
        Arrays.setAll(inverses, t -> 1 / spec.scaleAt(start.plus(t + spec.lags())));
        return inverses;
    }
}
