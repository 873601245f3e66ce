package io.obriy.engine.moments;

import io.obriy.engine.dense.Rows;
import io.obriy.engine.solve.Solution;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The model's shocks as independent ones of unit variance, by the Cholesky factor in the order of declaration. As in
 * Dynare, what correlated shocks share goes to the one declared first.
 */
public final class OrthogonalShocks {

    private static final double NEGLIGIBLE_SHARE = 1e-13;

    private final List<String> names;
    /** For each shock, what one standard deviation of it brings of every shock. */
    private final double[][] impulses;

    private OrthogonalShocks(List<String> names, double[][] impulses) {
        this.names = names;
        this.impulses = impulses;
    }

    /** Unlike a library's factorisation, this keeps the order and allows shocks with no variance of their own. */
    public static OrthogonalShocks of(Solution solution) {
        double[][] impulses = Rows.of(solution.shockCovariance());
        for (int shock = 0; shock < impulses.length; shock++) {
            double[] rest = impulses[shock];
            double variance = rest[shock];
            for (int earlier = 0; earlier < shock; earlier++) {
                Rows.add(rest, -impulses[earlier][shock], impulses[earlier]);
            }
            Arrays.fill(rest, 0, shock, 0);
            boolean hasOwn = rest[shock] > NEGLIGIBLE_SHARE * variance;
            impulses[shock] = Rows.scaled(rest, hasOwn ? 1 / Math.sqrt(rest[shock]) : 0);
        }
        return new OrthogonalShocks(solution.shocks(), impulses);
    }

    /** The shocks that so many standard deviations of some of the model's amount to. */
    public Map<String, Double> inOwnUnits(Map<String, Double> deviations) {
        Faults faults = new Faults();
        double[] sum = new double[names.size()];
        deviations.forEach((name, count) -> {
            int shock = names.indexOf(name);
            if (impulses[shock][shock] == 0) {
                faults.add(Fault.inField(
                        "shocks." + name,
                        "'" + name + "' has no standard deviation of its own",
                        "Give it one as the parameter std_" + name + ", or give the size in its own units."));
            }
            Rows.add(sum, count, impulses[shock]);
        });
        faults.throwIfAny();
        Map<String, Double> sizes = new LinkedHashMap<>();
        for (int shock = 0; shock < sum.length; shock++) {
            if (sum[shock] != 0 || deviations.containsKey(names.get(shock))) {
                sizes.put(names.get(shock), sum[shock]);
            }
        }
        return sizes;
    }

    /** For each shock, the effect of one standard deviation on quantities that have these loadings. */
    double[][] effects(double[][] loadings) {
        return Rows.multiply(impulses, Rows.transpose(loadings, names.size()), loadings.length);
    }
}
