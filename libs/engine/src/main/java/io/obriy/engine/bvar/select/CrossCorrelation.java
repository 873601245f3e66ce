package io.obriy.engine.bvar.select;

import io.obriy.engine.bvar.BvarData;
import io.obriy.engine.dense.Rows;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The correlations of one variable with another's past and future, as EViews gives them: about the means of the whole
 * sample, and over its variances.
 *
 * @param lag with the other's value 0, 1, 2... periods earlier
 * @param lead with its value so many periods later
 */
public record CrossCorrelation(List<Double> lag, List<Double> lead) {

    private static final int MOST_LAGS = 120;

    /** Refuses a sample that is too short, or in which a variable is constant. */
    public static void check(List<String> names, BvarData data, int maxLag) {
        Faults faults = new Faults();
        int most = Math.min(MOST_LAGS, data.length() - 1);
        if (maxLag < 0 || maxLag > most) {
            faults.add(Fault.inField(
                    "maxLags", "Correlations cannot go to lag " + maxLag, "Give from 0 to " + most + "."));
        }
        IntStream.range(0, names.size())
                .filter(i -> Arrays.stream(data.rows()).allMatch(row -> row[i] == data.rows()[0][i]))
                .forEach(i -> faults.add(Fault.inField(
                        "data", "'" + names.get(i) + "' is constant, so it has no correlations", "Widen the sample.")));
        faults.throwIfAny();
    }

    /** Of two columns of a sample that has been checked. */
    public static CrossCorrelation of(BvarData data, int variable, int other, int maxLag) {
        double[] one = standardised(data, variable);
        double[] two = standardised(data, other);
        return new CrossCorrelation(withPast(one, two, maxLag), withPast(two, one, maxLag));
    }

    private static List<Double> withPast(double[] present, double[] past, int maxLag) {
        return IntStream.rangeClosed(0, maxLag)
                .mapToObj(lag -> Rows.dot(Arrays.copyOfRange(present, lag, present.length), past))
                .toList();
    }

    private static double[] standardised(BvarData data, int column) {
        double mean = Arrays.stream(data.rows())
                .mapToDouble(row -> row[column])
                .average()
                .orElseThrow();
        double[] centred = Arrays.stream(data.rows())
                .mapToDouble(row -> row[column] - mean)
                .toArray();
        return Rows.scaled(centred, 1 / Math.sqrt(Rows.dot(centred, centred)));
    }
}
