package io.obriy.engine.condition;

import io.obriy.engine.dense.CovarianceFactor;
import io.obriy.engine.dense.Rows;
import io.obriy.engine.solve.Solution;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The shocks' standard deviations in each period, and their correlations, which do not change. */
final class ShockSizes {

    private final double[] usual;
    private final double[][] correlationFactor;
    private final Map<Integer, double[]> unusual = new HashMap<>();

    ShockSizes(Solution solution, ProjectionSpec spec, Faults faults) {
        double[][] covariance = Rows.of(solution.shockCovariance());
        int count = covariance.length;
        usual = new double[count];
        Arrays.setAll(usual, s -> Math.sqrt(covariance[s][s]));
        double[][] correlation = new double[count][count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                correlation[i][j] = i == j ? 1 : covariance[i][j] == 0 ? 0 : covariance[i][j] / (usual[i] * usual[j]);
            }
        }
        correlationFactor = CovarianceFactor.of(correlation);
        new TreeMap<>(spec.shockSizes()).forEach((name, sizes) -> {
            int shock = solution.shocks().indexOf(name);
            if (shock < 0) {
                faults.add(Fault.inField(
                        "shockSizes." + name,
                        "The model has no shock '" + name + "'",
                        Names.suggest(name, solution.shocks())));
            } else {
                // Coarser periods sort first, so a quarter's size overrides its year's.
                new TreeMap<>(sizes).forEach((period, size) -> set(spec, name, shock, period, size, faults));
            }
        });
    }

    private void set(ProjectionSpec spec, String name, int shock, Period period, double size, Faults faults) {
        Frequency frequency = spec.start().frequency();
        String field = "shockSizes." + name + "." + period;
        if (period.frequency().isFinerThan(frequency)) {
            faults.add(Fault.inField(
                    field,
                    period + " is finer than the run's periods",
                    "Give a size for " + period.firstIn(frequency) + "."));
        } else if (!Double.isFinite(size) || size < 0) {
            faults.add(Fault.inField(
                    field, "A shock's size cannot be " + size, "Give a standard deviation of zero or more."));
        } else {
            int last = period.lastIn(frequency).since(spec.from());
            for (int t = period.firstIn(frequency).since(spec.from()); t <= last; t++) {
                unusual.computeIfAbsent(t, unused -> usual.clone())[shock] = size;
            }
        }
    }

    double std(int shock, int period) {
        return unusual.getOrDefault(period, usual)[shock];
    }

    /** Empty if the sizes are the usual ones. */
    List<Double> unusualIn(int period) {
        double[] sizes = unusual.get(period);
        return sizes == null ? List.of() : Arrays.stream(sizes).boxed().toList();
    }

    boolean areUsualIn(int period) {
        return !unusual.containsKey(period);
    }

    /** The shocks that each of some independent unit innovations brings in a period. */
    double[][] innovations(int period) {
        return scaledBy(unusual.getOrDefault(period, usual));
    }

    double[][] usualInnovations() {
        return scaledBy(usual);
    }

    private double[][] scaledBy(double[] sizes) {
        double[][] innovations = Rows.copy(correlationFactor);
        for (double[] innovation : innovations) {
            Arrays.setAll(innovation, s -> innovation[s] * sizes[s]);
        }
        return innovations;
    }
}
