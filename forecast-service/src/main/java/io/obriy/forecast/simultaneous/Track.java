package io.obriy.forecast.simultaneous;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.forecast.model.SimulatedModel;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import io.obriy.series.format.SeriesJson;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The path on which add-factors are to put the behavioural variables.
 *
 * @param series by default the run's own data
 * @param prefix what stands before a variable's name among those series
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Track(
        @Nullable List<SeriesJson> series, @Nullable String prefix) {

    /** The same path as series under the model's own names, so that a run needs nothing else. */
    public Track pinned(SimulatedModel model, Sample sample, Period end) {
        Databank source = series == null ? sample.ahead() : path();
        String before = Objects.requireNonNullElse(prefix, "");
        List<String> variables = model.equations().variables();
        Faults faults = new Faults();
        List<Series> path = new ArrayList<>();
        for (Series given : source.series()) {
            String name = given.name().startsWith(before) ? given.name().substring(before.length()) : "";
            if (!variables.contains(name)) {
                if (series != null && prefix == null && !model.series().contains(name)) {
                    faults.add(Fault.inField(
                            "track", "The model has no variable '" + name + "'", Names.suggest(name, variables)));
                }
            } else if (given.frequency() != end.frequency()) {
                faults.add(Fault.inField(
                        "track",
                        "'" + given.name() + "' is " + given.frequency() + ", but the run is " + end.frequency(),
                        "Reach averages by fix tunes, and keep the add-factors of that run."));
            } else if (given.between(sample.start(), end).hasValues()) {
                path.add(given.between(sample.start(), end).named(name));
            }
        }
        faults.throwIfAny();
        if (path.isEmpty()) {
            throw new InvalidInputException(Fault.inField(
                    "track",
                    "The path has no value of an endogenous variable from " + sample.start() + " to " + end,
                    "Give series that reach into the forecast, or leave 'track' out."));
        }
        return new Track(SeriesJson.listOf(Databank.of(path)), null);
    }

    public Databank path() {
        try {
            return SeriesJson.toDatabank(Objects.requireNonNull(series));
        } catch (InvalidInputException invalid) {
            throw new InvalidInputException(
                    invalid.faults().stream().map(fault -> fault.under("track")).toList());
        }
    }
}
