package io.obriy.scenario.round;

import io.obriy.kit.security.Caller;
import io.obriy.scenario.upstream.AssumedPaths;
import io.obriy.scenario.upstream.DataService;
import io.obriy.scenario.upstream.ForecastService;
import io.obriy.scenario.upstream.ForecastSpec;
import io.obriy.scenario.upstream.Refusals;
import io.obriy.series.Databank;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import io.obriy.series.format.SeriesJson;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Turns the assumptions that a person states into the paths that are stored. */
@Component
public class Assuming {

    private static final String FIELD = "assumptions";

    private final ForecastService forecasts;
    private final DataService data;

    Assuming(ForecastService forecasts, DataService data) {
        this.forecasts = forecasts;
        this.data = data;
    }

    /** The assumptions with their recipe read, or null if they state nothing. */
    public @Nullable Assumptions resolve(
            Caller caller, @Nullable Assumptions stated, ForecastSpec inherited, Faults faults) {
        if (stated == null || stated.isEmpty()) {
            return null;
        }
        Assumptions read = read(caller, stated, inherited, faults);
        read.paths().stream()
                .filter(path -> !reaches(path, inherited))
                .forEach(path -> faults.add(Fault.inField(
                        FIELD + "." + path.name(),
                        "'" + path.name() + "' has no value in the " + inherited.horizon() + " periods from "
                                + inherited.start(),
                        "Give values for the forecast, or leave the series out.")));
        requireAmong(inherited.assumptions(), "without", Objects.requireNonNullElse(read.without(), List.of()), faults);
        if (read.shocks() != null) {
            requireAmong(
                    read.over(inherited.assumptions()),
                    "shocks",
                    List.copyOf(read.shocks().keySet()),
                    faults);
        }
        return read;
    }

    /** The assumptions with what their recipe, if they have one, gives as of the forecast's data. */
    public Assumptions read(Caller caller, Assumptions stated, ForecastSpec spec, Faults faults) {
        String recipe = stated.recipe();
        if (recipe == null) {
            return stated.withPaths(stated.paths(), null);
        }
        return Refusals.blaming(FIELD + ".recipe", faults, () -> data.paths(caller, recipe, spec.data()))
                .map(given -> stated.withPaths(
                        choose(caller, stated.names(), given.databank(), spec, faults), given.source()))
                .orElse(stated);
    }

    /** Whether a path has a value within a forecast's horizon. */
    public static boolean reaches(Series path, ForecastSpec spec) {
        return path.between(spec.start(), spec.start().plus(spec.horizon() - 1)).hasValues();
    }

    private List<Series> choose(
            Caller caller, @Nullable List<String> names, Databank given, ForecastSpec spec, Faults faults) {
        if (names != null) {
            names.stream()
                    .filter(name -> given.find(name).isEmpty())
                    .forEach(name -> faults.add(Fault.inField(
                            FIELD + ".names",
                            "The recipe has no series '" + name + "'",
                            Names.suggest(name, given.names()))));
        }
        List<String> wanted = names == null ? forecasts.seriesOf(caller, spec) : names;
        List<Series> chosen = given.series().stream()
                .filter(path -> wanted.contains(path.name()) && (names != null || reaches(path, spec)))
                .toList();
        if (chosen.isEmpty()) {
            faults.add(Fault.inField(
                    FIELD + ".recipe",
                    "The recipe gives no variable of the model from " + spec.start() + " on",
                    "Name a recipe whose series reach into the forecast."));
        }
        return chosen;
    }

    private static void requireAmong(@Nullable AssumedPaths paths, String field, List<String> names, Faults faults) {
        List<String> assumed = paths == null
                ? List.of()
                : SeriesJson.toDatabank(paths.series()).names();
        names.stream()
                .filter(name -> !assumed.contains(name))
                .forEach(name -> faults.add(Fault.inField(
                        FIELD + "." + field, "No path is assumed for '" + name + "'", Names.suggest(name, assumed))));
    }
}
