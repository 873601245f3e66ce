package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.obriy.engine.evaluate.Prediction;
import io.obriy.forecast.data.DataRequest;
import io.obriy.forecast.score.BenchmarkChoice;
import io.obriy.forecast.score.Contestant;
import io.obriy.forecast.score.Evaluation;
import io.obriy.forecast.score.ScoreSheet;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** How good forecasts that were already made have turned out to be. */
@Yields(EvaluationRequest.EvaluationResult.class)
final class EvaluationRequest extends RunRequest {

    /** Its {@code scores} are by label, then by variable. */
    record EvaluationResult(String benchmark, Map<String, Map<String, ScoreSheet>> scores) {}

    private static final int LONGEST_HORIZON = 200;

    /** Forecast runs, by the label under which they are scored together. */
    @Defaulted
    Map<String, List<UUID>> forecasts = Map.of();

    @Defaulted
    List<String> outside = List.of();

    /** Whose recipe and identities give the outcomes; by default the first run's. */
    @JsonProperty
    @Nullable
    String model;

    @JsonProperty
    @Nullable
    Integer modelVersion;

    @JsonProperty
    @Nullable
    DataRequest data;

    @JsonProperty
    @Nullable
    List<String> variables;

    @JsonProperty
    @Nullable
    Period firstOrigin;

    @JsonProperty
    @Nullable
    Period lastOrigin;

    /** Where the benchmark's history begins. */
    @JsonProperty
    @Nullable
    Period from;

    /** The last period scored. */
    @JsonProperty
    @Nullable
    Period to;

    @JsonProperty
    @Nullable
    Integer horizon;

    @JsonProperty
    @Nullable
    String benchmark;

    @JsonProperty
    @Nullable
    Integer benchmarkLags;

    /** A label whose forecasts are the benchmark. */
    @JsonProperty
    @Nullable
    String against;

    @JsonProperty
    @Nullable
    List<Double> coverage;

    @Override
    public @Nullable String model() {
        return model;
    }

    @Override
    public @Nullable Integer modelVersion() {
        return modelVersion;
    }

    @Override
    public List<UUID> sources() {
        return forecasts.values().stream().flatMap(List::stream).distinct().toList();
    }

    @Override
    Resolved fillIn(Submission submission) {
        var faults = new Faults();
        checkSettings(faults);
        List<String> references = outside;
        outside = List.of();
        faults.gather(() -> outside = submission.runs().outside().pin(references, "outside"));
        List<GivenForecasts> read = new ArrayList<>();
        faults.gather(() -> read.add(new GivenForecasts(forecasts, outside, submission.runs())));
        faults.throwIfAny();
        GivenForecasts given = read.get(0);

        ScoredData outcomes = ScoredData.of(submission, this, given.runs());
        checkAgainst(given, faults);
        List<String> chosen =
                chooseVariables(given.variables(), outcomes.series().names(), faults);
        faults.throwIfAny();
        List<String> warnings = new ArrayList<>(outcomes.warnings());
        List<String> unscored = given.contestants().stream()
                .filter(contestant -> variables == null && !forecasts.containsKey(contestant.label()))
                .flatMap(contestant -> contestant.variables().stream())
                .filter(name -> !chosen.contains(name))
                .distinct()
                .toList();
        if (!unscored.isEmpty()) {
            warnings.add("The data give no outcomes of " + Names.list(unscored) + ".");
        }
        model = outcomes.model();
        modelVersion = outcomes.modelVersion();
        data = outcomes.pinned();
        variables = chosen;
        horizon = horizon == null ? longestHorizon(given, outcomes.series().select(chosen)) : horizon;
        return new Resolved(this, outcomes.inputs(), outcomes.series().select(chosen), warnings);
    }

    @Override
    public Outcome execute(Execution execution) {
        var evaluation = new Evaluation(
                new GivenForecasts(forecasts, outside, execution.runs()).contestants(),
                new Evaluation.Rules(
                        BenchmarkChoice.of(benchmark, benchmarkLags),
                        against,
                        Objects.requireNonNull(horizon),
                        ScoreSheet.levels(coverage),
                        this::counts));
        List<Series> outcomes = execution.data().series();
        for (int i = 0; i < outcomes.size(); i++) {
            evaluation.score(outcomes.get(i).between(from, to));
            execution.progress().reached((i + 1.0) / outcomes.size());
        }
        return new Outcome(
                new EvaluationResult(Objects.requireNonNullElse(against, benchmark), evaluation.scores()),
                null,
                evaluation.warnings());
    }

    private boolean counts(Prediction forecast) {
        return isInOrder(firstOrigin, forecast.origin()) && isInOrder(forecast.origin(), lastOrigin);
    }

    /** The periods may differ in frequency, and one that is not given is no bound. */
    private static boolean isInOrder(@Nullable Period first, @Nullable Period last) {
        return first == null || last == null || !first.firstDay().isAfter(last.lastDay());
    }

    private void checkSettings(Faults faults) {
        if (forecasts.isEmpty() && outside.isEmpty()) {
            faults.add(Fault.inField(
                    "forecasts",
                    "There is nothing to score",
                    "Give forecasts as {\"label\": [ids of forecast runs]}, or name outside forecasts in outside."));
        }
        if (horizon != null && (horizon < 1 || horizon > LONGEST_HORIZON)) {
            faults.add(Fault.inField("horizon", "The horizon is " + horizon, "Give 1 to " + LONGEST_HORIZON + "."));
        }
        if (!isInOrder(firstOrigin, lastOrigin)) {
            faults.add(Fault.inField("lastOrigin", "It is before firstOrigin", "Put them in order."));
        }
        if (!isInOrder(from, to)) {
            faults.add(Fault.inField("to", "It is before from", "Put them in order."));
        }
        if (against != null && benchmark != null) {
            faults.add(Fault.inField("against", "There is a benchmark too", "Keep one of the two."));
        }
        faults.gather(() -> BenchmarkChoice.of(benchmark, benchmarkLags));
        faults.gather(() -> coverage = ScoreSheet.levels(coverage));
        if (against == null && benchmark == null) {
            benchmark = BenchmarkChoice.RANDOM_WALK;
        }
        if (BenchmarkChoice.AR.equals(benchmark) && benchmarkLags == null) {
            benchmarkLags = 1;
        }
    }

    private void checkAgainst(GivenForecasts given, Faults faults) {
        List<String> labels =
                given.contestants().stream().map(Contestant::label).toList();
        if (against != null && !labels.contains(against)) {
            faults.add(Fault.inField("against", "There is no label '" + against + "'", Names.suggest(against, labels)));
        }
    }

    private List<String> chooseVariables(List<String> forecast, List<String> observed, Faults faults) {
        List<String> chosen = variables == null
                ? forecast.stream().filter(observed::contains).toList()
                : variables.stream().map(String::valueOf).toList();
        if (chosen.isEmpty()) {
            throw new InvalidInputException(Fault.inField(
                    variables == null ? "data" : "variables",
                    "There is no variable to score",
                    "The forecasts are of " + Names.list(forecast) + ", and the data give outcomes of "
                            + (observed.isEmpty() ? "nothing" : Names.list(observed)) + "."));
        }
        for (int i = 0; i < chosen.size(); i++) {
            String name = chosen.get(i);
            String field = "variables[" + i + "]";
            if (!forecast.contains(name)) {
                faults.add(Fault.inField(field, "No forecast has '" + name + "'", Names.suggest(name, forecast)));
            } else if (!observed.contains(name)) {
                faults.add(Fault.inField(
                        field,
                        "'" + name + "' has no outcomes: it is not in the data, and no identity gives it from them",
                        "Add a series of that name to the data, or leave it out."));
            }
        }
        return chosen.stream().distinct().toList();
    }

    private int longestHorizon(GivenForecasts given, Databank outcomes) {
        int longest = given.runs().stream()
                .mapToInt(run -> run.request().horizon)
                .max()
                .orElse(1);
        for (Contestant contestant : given.contestants()) {
            for (Series series : forecasts.containsKey(contestant.label()) ? List.<Series>of() : outcomes.series()) {
                longest = contestant.predictions().apply(series.name()).stream()
                        .filter(forecast -> forecast.period().frequency() == series.frequency())
                        .mapToInt(Prediction::horizon)
                        .reduce(longest, Math::max);
            }
        }
        return Math.min(longest, LONGEST_HORIZON);
    }
}
