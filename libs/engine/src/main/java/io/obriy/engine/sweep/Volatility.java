package io.obriy.engine.sweep;

import io.obriy.engine.moments.Moments;
import io.obriy.engine.solve.Solution;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The unconditional mean and standard deviation by variable; null for one that is not stationary. */
public record Volatility(
        Map<String, @Nullable Double> mean,
        Map<String, @Nullable Double> std,
        List<String> varying,
        List<String> warnings) {

    public static Volatility of(Solution solution, List<String> variables) {
        Moments moments = Moments.of(solution, variables);
        Map<String, @Nullable Double> mean = new LinkedHashMap<>();
        Map<String, @Nullable Double> std = new LinkedHashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            mean.put(variables.get(i), Double.isFinite(moments.mean(i)) ? moments.mean(i) : null);
            std.put(variables.get(i), Double.isFinite(moments.std(i)) ? moments.std(i) : null);
        }
        List<String> varying = variables.stream()
                .filter(name -> moments.varies(variables.indexOf(name)))
                .toList();
        return new Volatility(mean, std, varying, moments.warnings());
    }

    /** Each standard deviation over the base's; null where either does not exist, or the base's is zero. */
    public Map<String, @Nullable Double> relativeTo(Volatility base) {
        Map<String, @Nullable Double> ratios = new LinkedHashMap<>();
        for (String name : std.keySet()) {
            Double own = std.get(name);
            Double divisor = base.varying.contains(name) ? base.std.get(name) : null;
            ratios.put(name, own == null || divisor == null ? null : own / divisor);
        }
        return ratios;
    }
}
