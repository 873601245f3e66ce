package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.obriy.forecast.backtest.BacktestResult;
import io.obriy.forecast.backtest.Concession;
import io.obriy.forecast.backtest.OriginForecast;
import io.obriy.forecast.backtest.Scoring;
import io.obriy.forecast.model.BacktestSettings;
import io.obriy.forecast.model.ChosenSet;
import io.obriy.forecast.model.CombinationModel;
import io.obriy.forecast.model.LoadedModel;
import io.obriy.forecast.model.Member;
import io.obriy.forecast.model.SamplerSettings;
import io.obriy.forecast.score.BenchmarkChoice;
import io.obriy.forecast.score.ScoreSheet;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Forecasts from a run of past origins, each from what was known then, and their scores. It serves every family. */
@Yields(BacktestResult.class)
final class BacktestRequest extends ModelRequest implements Divided {

    private static final int LONGEST_HORIZON = 120;
    private static final int LONGEST_DELAY = 3660;

    /** How a model's parameters are estimated at each origin. With no draws they are the mode, else the mean. */
    @Schema(name = "EstimationAtOrigin")
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Estimation(
            @Nullable Integer draws,
            @Nullable Integer chains,
            @Nullable Integer warmup,
            @Nullable Integer starts,
            @Nullable Integer presample,
            @Nullable Map<String, @Nullable GivenPrior> priors,
            @Nullable Boolean filePriors) {}

    /** An origin is the last observed period of its forecast. */
    @JsonProperty
    @Nullable
    Period firstOrigin;

    @JsonProperty
    @Nullable
    Period lastOrigin;

    @Defaulted
    int horizon = 8;

    /** Where each origin's history begins. */
    @JsonProperty
    @Nullable
    Period from;

    /** The last period scored. */
    @JsonProperty
    @Nullable
    Period to;

    @Defaulted
    String benchmark = BenchmarkChoice.RANDOM_WALK;

    @JsonProperty
    @Nullable
    Integer benchmarkLags;

    /** The bands whose coverage is scored, in percent. */
    @JsonProperty
    @Nullable
    List<Double> coverage;

    /** Outside forecasts to score beside the model's. */
    @Defaulted
    List<String> outside = List.of();

    /** Publication lags, by input of the recipe or series of the databank. */
    @Defaulted
    Map<String, Integer> lags = Map.of();

    /** Days from the end of an origin to its forecast; by default to the end of the next period. */
    @JsonProperty
    @Nullable
    Integer forecastDelay;

    @Defaulted
    List<Concession> concessions = List.of();

    @JsonProperty
    @Nullable
    List<String> foreign;

    @JsonProperty
    @Nullable
    List<String> trends;

    /** Whether conceded paths are known from the start of a forecast, rather than learnt period by period. */
    @Defaulted
    boolean anticipateConcessions;

    @Defaulted
    boolean judgments = true;

    @Defaulted
    List<String> withoutJudgments = List.of();

    @JsonProperty
    @Nullable
    Estimation estimation;

    @JsonProperty
    @Nullable
    PosteriorChoice posterior;

    @JsonProperty
    @Nullable
    SamplerSettings sampler;

    @JsonProperty
    @Nullable
    Integer paths;

    @Override
    public boolean takesLong() {
        return true;
    }

    @Override
    public List<UUID> sources() {
        return Stream.ofNullable(posterior)
                .map(choice -> Objects.requireNonNull(choice.run()))
                .toList();
    }

    @Override
    Resolved fillIn(Submission submission) {
        return new BacktestPlanning(this, submission).resolved();
    }

    /** Checks the fields that depend on neither the model nor the data. */
    void checkFields(Faults faults) {
        if (horizon < 1 || horizon > LONGEST_HORIZON) {
            faults.add(Fault.inField(
                    "horizon",
                    "A backtest cannot look " + horizon + " periods ahead",
                    "Give 1 to " + LONGEST_HORIZON + "."));
        }
        if (forecastDelay != null && (forecastDelay < 0 || forecastDelay > LONGEST_DELAY)) {
            faults.add(Fault.inField(
                    "forecastDelay",
                    "A forecast cannot be made " + forecastDelay + " days after its origin",
                    "Give 0 to " + LONGEST_DELAY + "."));
        }
        if (concessions.stream().anyMatch(Objects::isNull)) {
            faults.add(Fault.inField("concessions", "A concession is null", "Leave it out."));
        }
        faults.gather(() -> BenchmarkChoice.of(benchmark, benchmarkLags));
        faults.gather(() -> coverage = ScoreSheet.levels(coverage));
        faults.gather(() -> BacktestSettings.checkLags(lags));
    }

    /** The variables that the request lists for a concession. */
    @Nullable
    List<String> listed(Concession concession) {
        return switch (concession) {
            case ACTUAL_FOREIGN -> foreign;
            case FINAL_TRENDS -> trends;
        };
    }

    /** An ordinary forecast of the model, not yet resolved. */
    ForecastRequest forecastAfter(Period origin) {
        ForecastRequest forecast = sharing(new ForecastRequest());
        forecast.start = origin.plus(1);
        forecast.horizon = horizon;
        forecast.variables = variables;
        forecast.posterior = posterior;
        forecast.sampler = sampler;
        forecast.paths = paths;
        return forecast;
    }

    EstimationRequest estimationTo(Period origin, Estimation settings) {
        EstimationRequest request = sharing(new EstimationRequest());
        request.to = origin;
        request.draws = Objects.requireNonNullElse(settings.draws(), 0);
        request.chains = settings.chains();
        request.warmup = settings.warmup();
        request.starts = settings.starts();
        request.presample = Objects.requireNonNullElse(settings.presample(), 0);
        request.priors = Objects.requireNonNullElse(settings.priors(), request.priors);
        request.filePriors = !Boolean.FALSE.equals(settings.filePriors());
        return request;
    }

    private <T extends ProjectionRequest> T sharing(T request) {
        request.model = model;
        request.modelVersion = modelVersion;
        request.parameterSet = parameterSet;
        request.parameterSetVersion = parameterSetVersion;
        request.parameters = parameters;
        request.data = data;
        request.seed = seed;
        request.from = from;
        request.judgments = judgments;
        request.withoutJudgments = withoutJudgments;
        request.realTime = true;
        return request;
    }

    @Override
    public Outcome execute(Execution execution) {
        return assemble(
                execution,
                execution.origins().get().stream()
                        .map(origin -> origin.forecast(execution))
                        .toList());
    }

    @Override
    public Outcome assemble(Execution execution, List<OriginForecast> forecasts) {
        List<Origin> origins = execution.origins().get();
        var scoring = new Scoring(
                IntStream.range(0, origins.size())
                        .mapToObj(i -> new Scoring.Ended(
                                origins.get(i).plan().knowledge(),
                                origins.get(i).history(),
                                forecasts.get(i)))
                        .toList(),
                execution.data(),
                BenchmarkChoice.of(benchmark, benchmarkLags),
                horizon);
        List<Concession.Made> made = concessions.stream()
                .map(concession -> new Concession.Made(concession, Objects.requireNonNull(listed(concession))))
                .toList();
        BacktestResult result = scoring.result(
                outside.stream().map(execution.runs().outside()::read).toList(),
                ScoreSheet.levels(coverage),
                made,
                hindsightOfSet(execution));
        return new Outcome(
                result,
                null,
                Stream.concat(result.hindsight().stream(), scoring.warnings().stream())
                        .toList());
    }

    private List<String> hindsightOfSet(Execution execution) {
        Chosen chosen = Chosen.of(execution.models(), this);
        return hindsightOfSet(execution, chosen.name(), chosen.loaded(), chosen.set());
    }

    private List<String> hindsightOfSet(Execution execution, String name, LoadedModel loaded, ChosenSet set) {
        List<Member> members = loaded instanceof CombinationModel combination ? combination.members() : List.of();
        Stream<String> ofMembers = members.stream()
                .flatMap(member ->
                        hindsightOfSet(execution, member.pin().model(), member.model(), member.set()).stream());
        Stream<String> own = execution.models().sourceOf(name, set).stream()
                .flatMap(run -> lastSeenBy(execution.runs().get(run)).stream())
                .filter(this::isAfterFirstOrigin)
                .map(seen -> "The parameter set '" + set.name() + "' was estimated on data to " + seen
                        + ", which earlier origins could not know.");
        return Stream.concat(own, ofMembers).toList();
    }

    /** The last period of an estimation's sample. */
    static Optional<Period> lastSeenBy(EarlierRun run) {
        return run.request() instanceof EstimationRequest estimation
                ? Optional.ofNullable(estimation.to)
                : Optional.empty();
    }

    boolean isAfterFirstOrigin(Period period) {
        return period.lastDay().isAfter(Objects.requireNonNull(firstOrigin).lastDay());
    }
}
