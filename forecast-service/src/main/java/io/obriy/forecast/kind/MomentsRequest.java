package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.obriy.engine.model.Caveat;
import io.obriy.engine.model.Model;
import io.obriy.engine.model.ShockGrouping;
import io.obriy.engine.moments.Moments;
import io.obriy.engine.moments.VarianceShares;
import io.obriy.engine.solve.Solution;
import io.obriy.engine.story.ShockGroup;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The moments that a model implies, and the shocks to which its variances are due. */
@Yields({MomentsRequest.Figures.class, BvarMoments.Result.class})
final class MomentsRequest extends SharedRequest {

    private static final int MOST_LAGS = 200;
    private static final int MOST_HORIZONS = 40;

    /** Every map is by variable, and has null for one whose figure does not exist. */
    record Figures(
            Map<String, @Nullable Double> mean,
            Map<String, @Nullable Double> std,
            Map<String, @Nullable Map<String, Double>> correlations,
            Map<String, @Nullable List<Double>> autocorrelations,
            Shares varianceDecomposition,
            Map<Integer, Shares> forecastErrorDecomposition) {}

    /** For each variable, the percent of its variance that is due to each shock and to each group. */
    record Shares(
            Map<String, @Nullable Map<String, Double>> byShock, Map<String, @Nullable Map<String, Double>> byGroup) {}

    @Defaulted
    int lags = 5;

    /** Where to decompose the forecast error; 1 is the period of impact. */
    @Defaulted
    List<Integer> horizons = List.of();

    /** By default the model's. */
    @JsonProperty
    @Nullable
    Map<String, List<String>> groups;

    /** The estimation of a BVAR to use, in place of one on the request's data. */
    @JsonProperty
    @Nullable
    PosteriorChoice posterior;

    @Override
    @Nullable
    PosteriorChoice posterior() {
        return posterior;
    }

    @Override
    Caveat.Reach results() {
        return Caveat.Reach.MOMENTS;
    }

    @Override
    Resolved fillIn(Submission submission, ChosenModel chosen) {
        Faults faults = new Faults();
        Solution solution = chosen.solution(faults);
        checkOutputs(solution.variables(), faults);
        checkLagsAndHorizons(faults);
        faults.gather(() -> groupsOf(chosen));
        faults.throwIfAny();
        return withoutData(chosen);
    }

    void checkLagsAndHorizons(Faults faults) {
        if (lags < 0 || lags > MOST_LAGS) {
            faults.add(Fault.inField("lags", "There cannot be " + lags + " lags", "Give 0 to " + MOST_LAGS + "."));
        }
        if (horizons.size() > MOST_HORIZONS) {
            faults.add(Fault.inField(
                    "horizons", horizons.size() + " horizons are too many", "Give at most " + MOST_HORIZONS + "."));
            return;
        }
        for (int i = 0; i < horizons.size(); i++) {
            Integer horizon = horizons.get(i);
            if (horizon == null || horizon < 1 || horizon > Span.LONGEST_HORIZON) {
                faults.add(Fault.inField(
                        "horizons[" + i + "]",
                        "A horizon cannot be " + horizon,
                        "Give 1, the period of impact, to " + Span.LONGEST_HORIZON + "."));
            }
        }
    }

    @Override
    Outcome compute(Execution execution) {
        ChosenModel chosen = ChosenModel.of(execution.models(), this);
        Solution solution = chosen.solution();
        List<String> names = outputsAmong(solution.variables());
        Map<String, List<String>> grouping = groupsOf(chosen);
        Moments moments = Moments.of(solution, names);
        Map<Integer, Shares> byHorizon = new TreeMap<>();
        moments.forecastErrorShares(horizons)
                .forEach((horizon, shares) -> byHorizon.put(horizon, shares(names, shares, grouping)));
        double[][] correlations = moments.correlations();
        double[][] autocorrelations = moments.autocorrelations(lags);
        var figures = new Figures(
                byVariable(names, i -> finite(moments.mean(i))),
                byVariable(names, i -> finite(moments.std(i))),
                byVariable(names, i -> moments.varies(i) ? finiteByName(names, correlations[i]) : null),
                byVariable(
                        names,
                        i -> moments.varies(i)
                                ? Arrays.stream(autocorrelations[i]).boxed().toList()
                                : null),
                shares(names, moments.varianceShares(execution.progress()::reached), grouping),
                byHorizon);
        return new Outcome(figures, null, moments.warnings());
    }

    private Map<String, List<String>> groupsOf(ChosenModel chosen) {
        Model structure = chosen.loaded().structure();
        Map<String, List<String>> named = groups != null
                ? groups
                : structure.shockGroups().stream()
                        .findFirst()
                        .map(ShockGrouping::groups)
                        .orElse(Map.of());
        if (named.values().stream()
                .anyMatch(shocks -> shocks == null || shocks.stream().anyMatch(Objects::isNull))) {
            throw new InvalidInputException(
                    Fault.inField("groups", "A group or a shock is null", "Give each group a list of shocks."));
        }
        Map<String, List<String>> covering = new LinkedHashMap<>();
        if (!named.isEmpty()) {
            ShockGroup.covering(structure, named).forEach(group -> covering.put(group.name(), group.shocks()));
        }
        return covering;
    }

    private static Shares shares(List<String> names, VarianceShares shares, Map<String, List<String>> grouping) {
        return new Shares(
                byVariable(names, i -> shares.byShock(i).orElse(null)),
                grouping.isEmpty()
                        ? Map.of()
                        : byVariable(names, i -> shares.byGroup(i, grouping).orElse(null)));
    }

    private interface Figure<T> {
        @Nullable
        T of(int variable);
    }

    private static <T> Map<String, @Nullable T> byVariable(List<String> names, Figure<T> figure) {
        Map<String, @Nullable T> figures = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            figures.put(names.get(i), figure.of(i));
        }
        return figures;
    }

    private static Map<String, Double> finiteByName(List<String> names, double[] values) {
        Map<String, Double> finite = new LinkedHashMap<>();
        IntStream.range(0, values.length)
                .filter(i -> Double.isFinite(values[i]))
                .forEach(i -> finite.put(names.get(i), values[i]));
        return finite;
    }

    private static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
