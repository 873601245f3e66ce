package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.engine.bvar.BvarSpec;
import io.obriy.engine.bvar.select.Candidate;
import io.obriy.engine.bvar.select.Chib;
import io.obriy.engine.bvar.select.Ranking;
import io.obriy.forecast.model.BvarParameters;
import io.obriy.series.Period;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The result of a grid search.
 *
 * @param from the first period that every point explains
 * @param current the model as it stands
 * @param profiles by axis
 */
record GridSearchResult(
        Period from,
        Period to,
        int points,
        Point winner,
        Point current,
        List<Point> best,
        Map<String, Profile> profiles,
        Held held) {

    /** Its {@code rank} on the closed form is from 1. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Point(
            @Nullable Integer rank,
            Map<String, Double> parameters,
            double closedForm,
            @Nullable Chib chib) {}

    record Profile(List<Double> values, List<Double> closedForm) {}

    /** What the closed form holds fixed. The steady state is by regime, then by variable. */
    record Held(List<String> variables, List<List<Double>> covariance, List<List<Double>> steadyState) {}

    static GridSearchResult of(Ranking ranking, Period from, Period to) {
        List<Point> best = IntStream.range(0, ranking.best().size())
                .mapToObj(i -> point(i + 1, ranking.best().get(i)))
                .toList();
        Map<String, Profile> profiles = new LinkedHashMap<>();
        ranking.profiles()
                .forEach(each -> profiles.put(each.axis().label(), new Profile(each.values(), each.closedForm())));
        return new GridSearchResult(
                from,
                to,
                ranking.points(),
                best.get(ranking.winner()),
                point(null, ranking.current()),
                best,
                profiles,
                new Held(
                        ranking.current().spec().names(),
                        lists(ranking.held().covariance()),
                        lists(ranking.held().steadyState())));
    }

    private static Point point(@Nullable Integer rank, Candidate candidate) {
        return new Point(rank, settings(candidate.spec()), candidate.closedForm(), candidate.chib());
    }

    /** The parameters that a grid can vary. */
    private static Map<String, Double> settings(BvarSpec spec) {
        Map<String, Double> settings = new LinkedHashMap<>(BvarParameters.of(spec));
        settings.keySet().removeIf(name -> !name.matches("lags|lambda\\d|own_lag_.+"));
        return settings;
    }

    private static List<List<Double>> lists(double[][] matrix) {
        return Arrays.stream(matrix)
                .map(row -> Arrays.stream(row).boxed().toList())
                .toList();
    }
}
