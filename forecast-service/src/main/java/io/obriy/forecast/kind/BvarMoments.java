package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.obriy.engine.bvar.forecast.MovingAverage;
import io.obriy.engine.bvar.forecast.Quantities;
import io.obriy.engine.bvar.forecast.VarianceDecomposition;
import io.obriy.forecast.kind.MomentsRequest.Shares;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A BVAR's variance decomposition by horizon, as a mean over its draws, and its unconditional moments. Those are taken
 * at the posterior mean, since one draw near a unit root would swamp any average of variances.
 */
record BvarMoments(MomentsRequest request, ChosenBvar chosen) implements Method {

    private static final List<Integer> USUAL_HORIZONS = List.of(1, 4, 8, 20);
    private static final String UNGROUPED = "other shocks";

    @Schema(name = "BvarMoments")
    record Result(@JsonUnwrapped MomentsRequest.Figures figures, BvarBasis.Used posterior) {}

    @Override
    public Resolved fillIn(Submission submission) {
        Faults faults = new Faults();
        ChosenBvar under = BvarBasis.settle(request, chosen, submission, faults);
        under.spec(faults);
        request.checkOutputs(under.loaded().file().outputs(), faults);
        request.checkLagsAndHorizons(faults);
        groups(faults);
        faults.throwIfAny();
        request.horizons = request.horizons.isEmpty() ? USUAL_HORIZONS : request.horizons;
        return BvarBasis.resolve(request, under, submission);
    }

    @Override
    public Outcome execute(Execution execution) {
        BvarBasis.Drawn posterior = BvarBasis.of(request, chosen, execution.data(), execution.runs())
                .draw(execution, request.posterior, 0.8);
        Quantities quantities = chosen.quantities();
        List<String> names = request.outputsAmong(chosen.loaded().file().outputs());
        Map<String, Map<String, List<Double>>> decomposition =
                VarianceDecomposition.of(quantities, posterior.draws(), Collections.max(request.horizons));
        Map<Integer, Shares> byHorizon = new TreeMap<>();
        for (int horizon : request.horizons) {
            byHorizon.put(horizon, shares(names, name -> {
                Map<String, Double> percent = new LinkedHashMap<>();
                Objects.requireNonNull(decomposition.get(name))
                        .forEach((shock, path) -> percent.put(shock, 100 * path.get(horizon - 1)));
                return percent;
            }));
        }
        Optional<MovingAverage> weights =
                MovingAverage.of(quantities, posterior.draws().mean());
        var figures = new MomentsRequest.Figures(
                byName(names, name -> weights.map(known -> known.mean(name)).orElse(null)),
                byName(names, name -> weights.map(known -> known.std(name)).orElse(null)),
                byName(
                        names,
                        name -> weights.map(known -> known.correlations(name, names))
                                .orElse(null)),
                byName(
                        names,
                        name -> weights.map(known -> known.autocorrelations(name, request.lags))
                                .orElse(null)),
                shares(names, name -> weights.map(known -> known.shares(name)).orElse(null)),
                byHorizon);
        List<String> warnings = new ArrayList<>(posterior.warnings());
        if (weights.isEmpty()) {
            warnings.add(
                    "At its posterior mean the model is explosive or too near a unit root to have unconditional moments.");
        }
        return new Outcome(new Result(figures, posterior.used()), null, warnings);
    }

    private Shares shares(List<String> names, Function<String, @Nullable Map<String, Double>> byShock) {
        Map<String, String> groupOf = groups(new Faults());
        Function<String, @Nullable Map<String, Double>> byGroup = name -> {
            Map<String, Double> shares = byShock.apply(name);
            if (shares == null) {
                return null;
            }
            Map<String, Double> sums = new LinkedHashMap<>();
            shares.forEach((shock, share) -> sums.merge(groupOf.getOrDefault(shock, UNGROUPED), share, Double::sum));
            return sums;
        };
        return new Shares(byName(names, byShock), groupOf.isEmpty() ? Map.of() : byName(names, byGroup));
    }

    /** The group of each shock that the request puts in one. */
    private Map<String, String> groups(Faults faults) {
        List<String> known = chosen.loaded().file().shocks();
        Map<String, String> groupOf = new HashMap<>();
        Objects.requireNonNullElse(request.groups, Map.<String, List<String>>of())
                .forEach((group, shocks) -> {
                    String field = "groups." + group;
                    if (shocks == null) {
                        faults.add(Fault.inField(field, "The group is null", "Give it a list of shocks."));
                        return;
                    }
                    for (String shock : shocks) {
                        if (shock == null || !known.contains(shock)) {
                            faults.add(Fault.inField(
                                    field,
                                    "The model has no shock '" + shock + "'",
                                    Names.suggest(String.valueOf(shock), known)));
                        } else if (groupOf.put(shock, group) != null) {
                            faults.add(Fault.inField(field, "'" + shock + "' is listed twice", "Put it in one group."));
                        }
                    }
                });
        return groupOf;
    }

    private static <T> Map<String, @Nullable T> byName(List<String> names, Function<String, @Nullable T> figure) {
        Map<String, @Nullable T> figures = new LinkedHashMap<>();
        names.forEach(name -> figures.put(name, figure.apply(name)));
        return figures;
    }
}
