package io.obriy.scenario.tune;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.obriy.kit.security.Caller;
import io.obriy.scenario.upstream.ForecastSpec;
import io.obriy.scenario.upstream.PinnedData;
import io.obriy.scenario.upstream.Projections;
import io.obriy.scenario.upstream.PublishedData;
import io.obriy.series.Databank;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.tune.Tune;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;

/**
 * Finds where a round's data have overtaken a tune. Nothing is stored, so the answer follows each refresh of the data.
 * A variable that is not observed counts as published where a forecast from the data alone has no doubt of it.
 */
@Component
class Overtaking {

    /** A standard deviation below this share of the variable's own a year ahead is rounding. */
    private static final double CERTAIN = 1e-5;

    private static final double REVISION = 1e-9;
    private static final int LOOK_AHEAD = 4;
    private static final int MOST_CACHED = 64;

    private record Source(PinnedData data, Period until) {}

    private record Inference(ForecastSpec round, Period start) {}

    private final PublishedData published;
    private final Projections projections;
    private final Nowcasts nowcasts;
    private final Cache<Source, Databank> observed =
            Caffeine.newBuilder().maximumSize(MOST_CACHED).build();
    private final Cache<Inference, Databank> implied =
            Caffeine.newBuilder().maximumSize(MOST_CACHED).build();

    Overtaking(PublishedData published, Projections projections, Nowcasts nowcasts) {
        this.published = published;
        this.projections = projections;
        this.nowcasts = nowcasts;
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
        Optional<Period> end = databank.series().stream()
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
                .or(() -> measure.apply(implied.get(
                                new Inference(
                                        round.with(round.parameters(), null),
                                        end.get().plus(1)),
                                asked -> infer(caller, asked, data)))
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
