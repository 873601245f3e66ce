package io.obriy.forecast.kind;

import io.obriy.engine.evaluate.CombinationWeights;
import io.obriy.engine.evaluate.Prediction;
import io.obriy.forecast.combination.Weights;
import io.obriy.forecast.model.CombinationModel;
import io.obriy.forecast.model.Judgment;
import io.obriy.forecast.model.LoadedModel;
import io.obriy.forecast.model.Member;
import io.obriy.forecast.model.PastErrors;
import io.obriy.forecast.model.SamplerSettings;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Weighs the members of a combination by the errors of forecasts that they make again from earlier origins. It reads
 * nothing but the run's own data, which end before its start, so no later outcome can reach the weights.
 */
final class PastForecasts {
    /** Only the central path of a past forecast counts, for which a short chain does. */
    private static final SamplerSettings SHORT_CHAIN = new SamplerSettings(1, 250, 100, 1, null);

    private static final int PATHS = 250;

    private final CombinedForecast whole;
    private final PastErrors rule;
    private final Execution execution;
    private final Period start;

    PastForecasts(CombinedForecast whole, PastErrors rule, Execution execution) {
        this.whole = whole;
        this.rule = rule;
        this.execution = execution;
        start = Objects.requireNonNull(whole.request().start);
    }

    Map<String, Weights> weights(List<String> variables, List<String> warnings) {
        String common = rule.variable();
        List<String> scored = common == null ? variables : List.of(common);
        List<Paths> present = forecastsFrom(start, scored);
        Map<Period, List<Paths>> past = new TreeMap<>();
        List<String> skipped = new ArrayList<>();
        String reason = "";
        for (int back = rule.origins(); back >= 1; back--) {
            Period first = start.plus(-back);
            try {
                past.put(first.plus(-1), forecastsFrom(first, scored));
            } catch (InvalidInputException tooEarly) {
                skipped.add(first.plus(-1).toString());
                reason = tooEarly.faults().get(0).cause();
            }
            execution.progress().reached(1 - 0.5 * back / rule.origins());
        }
        if (!skipped.isEmpty()) {
            warnings.add("The weights leave out the origins " + Names.list(skipped)
                    + ", from which not every member could forecast. " + reason + ".");
        }
        Map<String, Weights> weights = new LinkedHashMap<>();
        variables.forEach(variable -> weights.put(variable, weigh(common == null ? variable : common, present, past)));
        List<String> unweighed = variables.stream()
                .filter(variable ->
                        Objects.requireNonNull(weights.get(variable)).basis().equals("equal"))
                .toList();
        if (!unweighed.isEmpty()) {
            warnings.add("Fewer than " + rule.minErrors() + " past errors are known, so the weights are equal for "
                    + Names.list(unweighed) + ".");
        }
        return weights;
    }

    private Weights weigh(String variable, List<Paths> present, Map<Period, List<Paths>> past) {
        List<Member> members = whole.model().members();
        List<List<Prediction>> predictions = new ArrayList<>();
        for (int m = 0; m < members.size(); m++) {
            List<Prediction> own = new ArrayList<>();
            for (Map.Entry<Period, List<Paths>> made : past.entrySet()) {
                Series path = made.getValue().get(m).centre().get(members.get(m).nameOf(variable));
                for (int ahead = 1; ahead <= rule.horizon(); ahead++) {
                    Period period = made.getKey().plus(ahead);
                    own.add(new Prediction(made.getKey(), period, path.at(period), null));
                }
            }
            predictions.add(own);
        }
        // No error is of the horizon asked for, so those of all horizons are pooled.
        CombinationWeights found = CombinationWeights.inverseMse(
                predictions, outcomes(variable, present), start.plus(-1), rule.horizon() + 1, rule.minErrors());
        boolean weighed = found.basis() != CombinationWeights.Basis.EQUAL;
        return new Weights(found.weights(), weighed ? "past-errors" : "equal", found.errors());
    }

    /** In each period, the value of the first member whose data leave no doubt of it. */
    private Series outcomes(String variable, List<Paths> present) {
        Period first = start.plus(-rule.origins());
        double[] values = new double[rule.origins()];
        Arrays.fill(values, Double.NaN);
        for (int m = present.size() - 1; m >= 0; m--) {
            String name = whole.model().members().get(m).nameOf(variable);
            Paths paths = present.get(m);
            Series centre = paths.centre().get(name);
            Series std = paths.std().find(name).orElseGet(() -> paths.stdOfLog().get(name));
            for (int t = 0; t < values.length; t++) {
                if (SimulatedSeries.isCertain(centre.at(first.plus(t)), std.at(first.plus(t)))) {
                    values[t] = centre.at(first.plus(t));
                }
            }
        }
        return Series.of(variable, first, values);
    }

    /** Without tunes, and with the data, judgments and estimates that there were before {@code first}. */
    private List<Paths> forecastsFrom(Period first, List<String> variables) {
        List<Paths> all = new ArrayList<>();
        for (MemberForecast forecast : whole.forecasts(List.of(), variables)) {
            Execution own = forecast.restore(execution, Execution.Progress.UNWATCHED);
            ForecastRequest request = forecast.request();
            request.start = first;
            request.horizon = rule.horizon();
            request.realTime = true;
            Inputs.OfMember earlier = rewound(
                    forecast.member().model(),
                    new Inputs.OfMember(request.from, request.sampler, request.paths, own.inputs()),
                    request);
            request.sampler = earlier.sampler();
            request.paths = earlier.paths();
            request.shockSizes = Map.of();
            var then = new Execution(
                    own.models(),
                    earlier.inputs(),
                    own.data().between(null, first.plus(-1)),
                    own.runs(),
                    own.posteriors(),
                    own.progress());
            all.add(Objects.requireNonNull(
                    forecast.ask(own.models(), method -> method.execute(then)).paths()));
        }
        return all;
    }

    private static Inputs.OfMember rewound(LoadedModel model, Inputs.OfMember settled, ForecastRequest then) {
        Period first = Objects.requireNonNull(then.start);
        Period from = settled.from();
        if (from != null && !from.isBefore(first)) {
            throw new InvalidInputException(Fault.of("A member's history begins in " + from, "Use fewer origins."));
        }
        Inputs inputs = settled.inputs();
        var standing = new StandingJudgments(
                model.settings().judgments(), model.settings().announcements(), then);
        List<Judgment> judgments = new ArrayList<>(from == null ? List.of() : standing.within(from, first));
        judgments.addAll(standing.ahead(first, then.horizon, List.of()));
        Map<String, Inputs.OfMember> members = new LinkedHashMap<>();
        if (model instanceof CombinationModel inner) {
            inner.members()
                    .forEach(member -> members.put(
                            member.name(),
                            rewound(
                                    member.model(),
                                    Objects.requireNonNull(inputs.members().get(member.name())),
                                    then)));
        }
        SamplerSettings sampler = settled.sampler();
        return new Inputs.OfMember(
                from,
                sampler == null ? null : SHORT_CHAIN.over(sampler),
                settled.paths() == null ? null : PATHS,
                new Inputs(inputs.parameters(), judgments, List.of(), List.of(), List.of(), members));
    }
}
