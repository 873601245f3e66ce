package io.obriy.engine.bvar.forecast;

import io.obriy.engine.bvar.BvarDraw;
import io.obriy.engine.bvar.BvarDraws;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The share of each shock in the variance of a BVAR's forecast errors, outside episodes of high volatility. */
public final class VarianceDecomposition {

    private VarianceDecomposition() {}

    /** The posterior means of the shares, from 0 to 1: by variable or rate, then by shock, then by horizon. */
    public static Map<String, Map<String, List<Double>>> of(Quantities quantities, BvarDraws posterior, int periods) {
        Responses.checkPeriods(periods);
        List<Reading> readings = quantities.outcomes();
        List<String> shocks = quantities.shocks();
        List<BvarDraw> parameters = Responses.affordable(posterior, periods * readings.size());
        double[][][] sums = new double[readings.size()][shocks.size()][periods];
        for (BvarDraw draw : parameters) {
            Structure structure = new Structure(draw);
            double[][][] unit = structure.responses(periods);
            for (int series = 0; series < sums.length; series++) {
                addShares(sums[series], readings.get(series), structure, unit);
            }
        }
        Map<String, Map<String, List<Double>>> shares = new LinkedHashMap<>();
        for (int series = 0; series < sums.length; series++) {
            Map<String, List<Double>> byShock = new LinkedHashMap<>();
            for (int shock = 0; shock < shocks.size(); shock++) {
                byShock.put(
                        shocks.get(shock),
                        Arrays.stream(sums[series][shock])
                                .map(sum -> sum / parameters.size())
                                .boxed()
                                .toList());
            }
            shares.put(readings.get(series).name(), byShock);
        }
        return shares;
    }

    private static void addShares(double[][] sums, Reading reading, Structure structure, double[][][] unit) {
        double[] variances = new double[sums.length];
        double total = 0;
        for (int step = 0; step < unit.length; step++) {
            for (int shock = 0; shock < variances.length; shock++) {
                int struck = shock;
                double response = structure.shockSize(shock)
                        * reading.at(step, (when, variable) -> when < 0 ? 0 : unit[when][variable][struck]);
                variances[shock] += response * response;
                total += response * response;
            }
            for (int shock = 0; shock < variances.length; shock++) {
                sums[shock][step] += variances[shock] / Responses.finite(total);
            }
        }
    }
}
