package io.obriy.engine.condition;

import io.obriy.engine.language.ModelReader;
import io.obriy.engine.model.Model;
import io.obriy.engine.solve.Solver;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.tune.Tune;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A model file with four quarters of data, to try tunes on. */
record Economy(Model model, Databank data) {

    static final Period FROM = Period.quarter(2025, 1);
    static final Period START = Period.quarter(2026, 1);

    static final Economy SMALL = of(
            """
            var y (shock='e_y') pi (shock='e_pi') i (shock='e_i') p (shock='e_pi') real;
            varexo e_y e_pi e_i;
            model(linear);
            y = 0.6*y(-1) + 0.2*y(+1) - 0.2*(i - pi(+1) - 1) + e_y;
            pi = 0.6*pi(-1) + 0.4*pi(+1) + 0.1*y + e_pi;
            i = 0.5*i(-1) + 0.5*(3 + 1.8*(pi(+1) - 2) + 0.5*y) + e_i;
            p = p(-1) + pi/4;
            real = i - pi;
            end;
            shocks; var e_y; stderr 0.5; var e_pi; stderr 1; var e_i; stderr 0.25; end;
            varobs y p i;
            """,
            Series.of("y", FROM, 0.2, -0.4, 0.1, 1),
            Series.of("p", FROM, 100, 100.6, 101.5, 102.5),
            Series.of("i", FROM, 3, 3.2, 3.5, 4));

    static Economy of(String source, Series... data) {
        return new Economy(ModelReader.read(source), Databank.of(data));
    }

    /** Values in consecutive quarters; quarter 1 is the first of the forecast. */
    static Map<Period, Double> path(int quarter, double... values) {
        Map<Period, Double> path = new TreeMap<>();
        for (int i = 0; i < values.length; i++) {
            path.put(quarter(quarter + i), values[i]);
        }
        return path;
    }

    static Period quarter(int quarter) {
        return START.plus(quarter - 1);
    }

    static Tune.Fix fix(String variable, Map<Period, Double> values, String... shocks) {
        return new Tune.Fix(variable, values, List.of(shocks), false);
    }

    static Tune.Fix announce(int quarter, String variable, Map<Period, Double> values) {
        return new Tune.Fix(variable, values, List.of(), true, quarter(quarter), null);
    }

    static double[] ahead(Databank result, String name) {
        return result.get(name).between(START, null).values();
    }

    ProjectionResult forecast(Tune... tunes) {
        return forecast(8, Map.of(), tunes);
    }

    ProjectionResult forecast(int horizon, Map<String, Map<Period, Double>> shockSizes, Tune... tunes) {
        List<Observable> observables = model.observables().stream()
                .map(name -> new Observable(name, 0))
                .toList();
        return Projection.of(
                Solver.solve(model, Map.of()),
                new ProjectionSpec(
                        FROM, START, horizon, data, observables, model.pairedShocks(), List.of(tunes), shockSizes));
    }
}
