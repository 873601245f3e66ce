package io.obriy.forecast.kind;

import io.obriy.engine.condition.TunedShock;
import io.obriy.forecast.combination.Weights;
import io.obriy.forecast.model.Member;
import io.obriy.forecast.simultaneous.SimulationResult;
import io.obriy.kit.web.ImportedName;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The {@code result} of a combination's forecast.
 *
 * @param weights how each variable's weights came about
 * @param tunedShocks those of all members, as {@code member.shock}
 */
record CombinedResult(List<MemberResult> members, Map<String, WeightBasis> weights, List<TunedShock> tunedShocks) {

    /** One member, by combined variable. Its {@code paths} and their {@code std} begin at the forecast's start. */
    record MemberResult(
            String name,
            String model,
            int modelVersion,
            Map<String, Double> weights,
            Map<String, List<Double>> paths,
            Map<String, List<@Nullable Double>> std) {}

    record WeightBasis(String basis, int errors) {}

    static CombinedResult of(List<Member> members, List<Outcome> outcomes, Map<String, Weights> weights, Period start) {
        List<MemberResult> results = new ArrayList<>();
        List<TunedShock> shocks = new ArrayList<>();
        for (int m = 0; m < members.size(); m++) {
            Member member = members.get(m);
            Paths own = Objects.requireNonNull(outcomes.get(m).paths());
            Map<String, Double> shares = new LinkedHashMap<>();
            Map<String, List<Double>> paths = new LinkedHashMap<>();
            Map<String, List<@Nullable Double>> std = new LinkedHashMap<>();
            for (Map.Entry<String, Weights> variable : weights.entrySet()) {
                String name = variable.getKey();
                shares.put(name, variable.getValue().shares().get(m));
                paths.put(name, ahead(own.centre().get(member.nameOf(name)), start));
                List<@Nullable Double> spread = new ArrayList<>();
                ahead(own.std().get(member.nameOf(name)), start)
                        .forEach(value -> spread.add(value.isNaN() ? null : value));
                std.put(name, spread);
            }
            results.add(new MemberResult(
                    member.name(),
                    ImportedName.original(member.pin().model()),
                    member.pin().version(),
                    shares,
                    paths,
                    std));
            tunedShocks(outcomes.get(m).result())
                    .forEach(shock -> shocks.add(new TunedShock(
                            member.qualified(shock.shock()),
                            shock.period(),
                            shock.value(),
                            shock.standardDeviations())));
        }
        Map<String, WeightBasis> bases = new LinkedHashMap<>();
        weights.forEach((name, found) -> bases.put(name, new WeightBasis(found.basis(), found.errors())));
        return new CombinedResult(results, bases, shocks);
    }

    private static List<Double> ahead(Series series, Period start) {
        return Arrays.stream(series.between(start, null).values()).boxed().toList();
    }

    private static List<TunedShock> tunedShocks(Record result) {
        if (result instanceof Projecting.Result structural) {
            return structural.tunedShocks();
        }
        if (result instanceof SimulationResult simulated) {
            return simulated.tunedShocks();
        }
        if (result instanceof BvarForecast.Result bvar) {
            return bvar.tunedShocks();
        }
        return result instanceof CombinedResult inner ? inner.tunedShocks() : List.of();
    }
}
