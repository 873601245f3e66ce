package io.obriy.engine.moments;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The percent of each variable's variance that is due to each shock; empty where that variance is zero or infinite. */
public final class VarianceShares {

    private final List<String> shocks;
    private final double[][] variances;
    private final double[] totals;

    /** The variances are by shock, then by variable; a variable with no shares has NaN for its total. */
    VarianceShares(List<String> shocks, double[][] variances, double[] totals) {
        this.shocks = shocks;
        this.variances = variances;
        this.totals = totals;
    }

    public Optional<Map<String, Double>> byShock(int variable) {
        if (Double.isNaN(totals[variable])) {
            return Optional.empty();
        }
        Map<String, Double> shares = new LinkedHashMap<>();
        for (int shock = 0; shock < variances.length; shock++) {
            shares.put(shocks.get(shock), 100 * (variances[shock][variable] / totals[variable]));
        }
        return Optional.of(shares);
    }

    public Optional<Map<String, Double>> byGroup(int variable, Map<String, List<String>> groups) {
        return byShock(variable).map(byShock -> {
            Map<String, Double> shares = new LinkedHashMap<>();
            groups.forEach((group, members) -> shares.put(
                    group,
                    members.stream()
                            .mapToDouble(shock -> byShock.getOrDefault(shock, 0.0))
                            .sum()));
            return shares;
        });
    }
}
