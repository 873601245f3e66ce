package io.obriy.scenario.tune;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.scenario.round.Round;
import io.obriy.scenario.round.ScenarioState;
import io.obriy.scenario.round.Scenarios;
import io.obriy.scenario.upstream.ForecastSpec;
import io.obriy.scenario.upstream.PinnedData;
import io.obriy.scenario.upstream.Projections;
import io.obriy.scenario.upstream.PublishedData;
import io.obriy.series.Databank;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.format.DatabankJson;
import io.obriy.series.tune.Tune;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/**
 * Finds where a round's data have overtaken a tune. The answer follows each refresh of the data. A variable that is
 * not observed counts as published where a forecast from the data alone has no doubt of it. What such a forecast gave is
 * stored, since a reader may not start one.
 */
@Component
public class Overtaking {

    private static final Logger LOG = LoggerFactory.getLogger(Overtaking.class);

    /** A standard deviation below this share of the variable's own a year ahead is rounding. */
    private static final double CERTAIN = 1e-5;

    private static final double REVISION = 1e-9;
    private static final int LOOK_AHEAD = 4;
    private static final int MOST_CACHED = 64;

    private record Source(PinnedData data, Period until) {}

    private record Version(String model, int number) {}

    private record Inference(ForecastSpec round, Period start) {}

    private final PublishedData published;
    private final Projections projections;
    private final Nowcasts nowcasts;
    private final Scenarios scenarios;
    private final Tunes tunes;
    private final JdbcClient jdbc;
    private final Cache<Source, Databank> observed =
            Caffeine.newBuilder().maximumSize(MOST_CACHED).build();
    private final Cache<Inference, Databank> implied =
            Caffeine.newBuilder().maximumSize(MOST_CACHED).build();

    private final Cache<Version, Optional<List<String>>> simulated =
            Caffeine.newBuilder().maximumSize(MOST_CACHED).build();

    Overtaking(
            PublishedData published,
            Projections projections,
            Nowcasts nowcasts,
            Scenarios scenarios,
            Tunes tunes,
            JdbcClient jdbc) {
        this.published = published;
        this.projections = projections;
        this.nowcasts = nowcasts;
        this.scenarios = scenarios;
        this.tunes = tunes;
        this.jdbc = jdbc;
    }

    /** Makes the forecasts that the flags of the round's live tunes need, as far as they can be made. */
    public void prepareForReaders(Caller caller, Round round) {
        for (ScenarioState state : scenarios.all(round)) {
            ForecastSpec spec = state.forecast(List.of());
            try {
                tunes.ledger(state).all().stream()
                        .filter(TuneHistory::isLive)
                        .forEach(tune -> find(caller, spec, tune.content(), Origin.PLAIN));
            } catch (ProblemException failure) {
                // A flag changes no result, so it holds nothing up. Whoever reads the tune gets a warning.
                LOG.warn(
                        "The tunes of {} were not checked against the data: {}",
                        state.locate("tunes"),
                        failure.problem().detail());
            }
        }
    }

    /** It calls the other services, and throws what they refuse. The round's spec has no tunes. */
    List<Overtaken> find(Caller caller, ForecastSpec round, Tune tune, Origin origin) {
        PinnedData data = round.data();
        if (data == null) {
            return List.of();
        }
        List<Overtaken> found = new ArrayList<>();
        tune.values()
                .forEach((period, value) ->
                        find(caller, round, data, tune, period, value).ifPresent(found::add));
        if (origin.completions().stream().anyMatch(completion -> completion.definition() != null)) {
            nowcasts.monthsOf(caller, round, tune).ifPresent(months -> found.addAll(ofMonths(origin, months.values())));
        }
        return found;
    }

    /** History is read as the round's runs read it, cut at the start, since later data move seasonal adjustment. */
    private Optional<Overtaken> find(
            Caller caller, ForecastSpec round, PinnedData data, Tune tune, Period period, double value) {
        Frequency frequency = round.start().frequency();
        Period last = period.lastIn(frequency);
        Period until = round.start().plus(last.isBefore(round.start()) ? -1 : round.horizon());
        Databank databank = observed.get(new Source(data, until), unused -> published.series(caller, data, until));
        // A simultaneous model's data also hold assumptions, which are not outcomes.
        Optional<List<String>> endogenous = simulated.get(
                new Version(round.model(), round.modelVersion()), unused -> projections.simulated(caller, round));
        Optional<Period> end = databank.series().stream()
                .filter(series ->
                        endogenous.map(names -> names.contains(series.name())).orElse(true))
                .filter(series -> series.frequency() == frequency && series.hasValues())
                .map(series -> series.trimmed().end())
                .max(Comparator.naturalOrder())
                .map(latest -> latest.isAfter(until) ? until : latest);
        if (end.isEmpty() || last.isAfter(end.get())) {
            return Optional.empty();
        }
        Function<Databank, Optional<Double>> measure = source -> source.find(tune.variable())
                .filter(series -> series.frequency() == frequency)
                .map(series -> measure(caller, round, tune, series, period))
                .filter(Double::isFinite);
        return measure.apply(databank)
                .map(figure -> new Overtaken(period, value, figure, Overtaken.Basis.OBSERVED))
                .or(() -> endogenous.isPresent()
                        ? Optional.empty()
                        : measure.apply(implied.get(
                                        new Inference(
                                                round.with(new TreeMap<>(round.parameters()), null),
                                                end.get().plus(1)),
                                        asked -> recallOrInfer(caller, asked, data)))
                                .map(figure -> new Overtaken(period, value, figure, Overtaken.Basis.IMPLIED)));
    }

    /** What the tune's value measures, on a series: NaN unless all that it needs is known. */
    private double measure(Caller caller, ForecastSpec round, Tune tune, Series series, Period period) {
        List<Period> parts = Contents.parts(period, series.frequency());
        double mean = parts.stream().mapToDouble(series::at).average().orElseThrow();
        if (tune.transform() == null || Double.isNaN(mean)) {
            return mean;
        }
        int year = series.frequency().periodsPerYear();
        double before = parts.stream()
                .mapToDouble(part -> series.at(part.plus(-year)))
                .average()
                .orElseThrow();
        return projections.isLogVariable(caller, round, tune.variable()) ? 100 * (mean / before - 1) : mean - before;
    }

    private Databank recallOrInfer(Caller caller, Inference asked, PinnedData data) {
        JsonMapper json = JsonMapper.shared();
        byte[] inputs = json.writeValueAsBytes(asked);
        Optional<String> stored = jdbc.sql("select series from implied_data where inputs_sha256 = sha256(?)")
                .param(inputs)
                .query(String.class)
                .optional();
        if (stored.isPresent()) {
            return json.readValue(stored.get(), DatabankJson.class).toDatabank();
        }
        Databank certain = infer(caller, asked, data);
        jdbc.sql("insert into implied_data (inputs_sha256, series) values (sha256(?), ?) on conflict do nothing")
                .params(inputs, json.writeValueAsString(DatabankJson.of(certain)))
                .update();
        return certain;
    }

    /** Each variable where it is certain. One that is certain ahead too owes that to the model, not to the data. */
    private Databank infer(Caller caller, Inference asked, PinnedData data) {
        UUID run = projections.submitUnjudged(caller, asked.round(), data, asked.start(), LOOK_AHEAD);
        UUID id = projections.await(caller, run).id();
        Databank doubts = projections.series(caller, id, "std");
        List<Series> certain = new ArrayList<>();
        for (Series path : projections.series(caller, id, null).series()) {
            doubts.find(path.name()).ifPresent(doubt -> {
                double ahead = doubt.at(asked.start().plus(LOOK_AHEAD - 1));
                double[] values = IntStream.range(0, path.length())
                        .mapToDouble(i -> doubt.at(path.start().plus(i)) < CERTAIN * ahead ? path.value(i) : Double.NaN)
                        .toArray();
                certain.add(Series.of(path.name(), path.start(), values));
            });
        }
        return Databank.of(certain);
    }

    private static List<Overtaken> ofMonths(Origin origin, Series months) {
        List<Overtaken> found = new ArrayList<>();
        for (Origin.Completion completion : origin.completions()) {
            completion.given().forEach((month, value) -> {
                if (!Double.isNaN(months.at(month))) {
                    found.add(new Overtaken(month, value, months.at(month), Overtaken.Basis.OBSERVED));
                }
            });
            completion.published().forEach((month, value) -> {
                if (Math.abs(months.at(month) - value) > REVISION * Math.max(1, Math.abs(value))) {
                    found.add(new Overtaken(month, value, months.at(month), Overtaken.Basis.REVISED));
                }
            });
        }
        return found;
    }
}
