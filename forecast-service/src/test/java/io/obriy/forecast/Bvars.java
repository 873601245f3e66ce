package io.obriy.forecast;

import static io.obriy.forecast.Forecasts.API;

import java.util.Arrays;
import java.util.Random;

/** A small BVAR, and 200 quarters to 2019-Q4 simulated from known values. */
final class Bvars {

    static final String FILE = """
            family: bvar
            description: Foreign and domestic inflation
            frequency: quarterly
            lags: 1
            minnesota: {lambda1: 1, lambda2: 1}
            regimes:
              - {name: before}
              - {name: target, from: 1995-Q1}
            variables:
              - name: x
                exogenous: true
                steadyState: {mean: 2, std: 5}
              - name: pi
                description: Inflation
                ownLag: 0.5
                steadyState: {before: {mean: 8, std: 5}, target: {interval: [0, 12]}}
                yearOnYear: {name: pi4, description: Inflation over a year}
            episodes:
              - {name: storm, from: 2030-Q1, scales: [3], decay: 0.5}
            sampler: {chains: 2, draws: 500, warmup: 100, rejectExplosive: true}
            """;

    static final int LENGTH = 200;
    /** An AR(1) with 0.7 around 2. */
    static final double[] X = new double[LENGTH];
    /** Around 10 and then 5, with 0.5 on its own lag and 0.3 on that of x. Both shocks have size 1. */
    static final double[] PI = new double[LENGTH];

    static {
        var random = new Random(7);
        double x = 0;
        double pi = 0;
        for (int t = 0; t < LENGTH; t++) {
            pi = 0.5 * pi + 0.3 * x + random.nextGaussian();
            x = 0.7 * x + random.nextGaussian();
            X[t] = 2 + x;
            PI[t] = (t < 100 ? 10 : 5) + pi;
        }
        API.putText("/api/v1/models/var", FILE).expect(201);
    }

    private Bvars() {}

    static String data(double[] x, double[] pi) {
        return "'data': {'series': [{'name': 'x', 'start': '1970-Q1', 'values': " + Arrays.toString(x)
                + "}, {'name': 'pi', 'start': '1970-Q1', 'values': " + Arrays.toString(pi) + "}]}";
    }

    /** A request on the model and all the data, with more fields. */
    static String request(String kind, String fields) {
        return "{'kind': '" + kind + "', 'model': 'var', " + data(X, PI) + (fields.isEmpty() ? "" : ", " + fields)
                + "}";
    }
}
