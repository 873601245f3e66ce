package io.obriy.forecast.kind;

import io.obriy.engine.condition.ProjectionSpec;
import io.obriy.forecast.data.RunData;
import io.obriy.forecast.model.LoadedModel;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import io.obriy.series.tune.Tune;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Turns the series of external assumptions into fixed values over a forecast's horizon. */
final class AssumptionReader {

    private static final String FIELD = "assumptions";

    private final Assumptions request;
    private final LoadedModel model;
    private final Period start;
    private final Period end;
    private final Faults faults = new Faults();
    private final List<String> warnings = new ArrayList<>();

    AssumptionReader(Assumptions request, LoadedModel model, Period start, int horizon) {
        this.request = request;
        this.model = model;
        this.start = start;
        this.end = start.plus(horizon - 1);
    }

    Assumed read(RunData given) {
        warnings.addAll(given.warnings());
        List<Series> chosen = ofTheModel(chosen(given.databank()), given.isFromRecipe() && request.names() == null);
        checkShocks(given.databank());
        chosen.forEach(this::checkFrequency);
        faults.throwIfAny();
        List<Tune> tunes = chosen.stream()
                .map(this::fix)
                .filter(tune -> !tune.values().isEmpty())
                .toList();
        if (tunes.isEmpty()) {
            throw new InvalidInputException(Fault.inField(
                    FIELD,
                    "The assumptions have no value of a variable of the model from " + start + " to " + end,
                    "Give series that reach into the forecast, or leave the assumptions out."));
        }
        warn(
                "These assumptions do not cover " + start + " to " + end + ", so the model fills in the rest",
                chosen.stream().filter(this::hasGap).map(Series::name).toList());
        return new Assumed(tunes, given.vintages(), warnings);
    }

    private List<Series> chosen(Databank given) {
        List<String> names = request.names();
        try {
            return (names == null
                            ? given
                            : given.select(names.stream().map(String::valueOf).toList()))
                    .series();
        } catch (InvalidInputException unknown) {
            unknown.faults().forEach(fault -> faults.add(fault.under(FIELD + ".names")));
            return List.of();
        }
    }

    /** A recipe may hold steps of its own; a series that was given or named by itself must be the model's. */
    private List<Series> ofTheModel(List<Series> chosen, boolean mayHoldOthers) {
        List<String> known = model.tunable();
        List<String> others = chosen.stream()
                .map(Series::name)
                .filter(name -> !known.contains(name))
                .toList();
        if (mayHoldOthers) {
            warn("These series of the assumptions are not in the model and were not used", others);
        } else {
            others.forEach(name -> faults.add(Fault.inField(
                    FIELD + "." + name, "The model has no variable '" + name + "'", Names.suggest(name, known))));
        }
        return chosen.stream().filter(series -> known.contains(series.name())).toList();
    }

    private void checkShocks(Databank given) {
        request.shocks().forEach((name, shocks) -> {
            String field = FIELD + ".shocks." + name;
            if (given.find(name).isEmpty()) {
                faults.add(Fault.inField(
                        field, "The assumptions have no series '" + name + "'", Names.suggest(name, given.names())));
            } else if (shocks == null || shocks.stream().anyMatch(Objects::isNull)) {
                faults.add(Fault.inField(field, "A shock is null", "Give a list of the model's shocks."));
            }
        });
    }

    private void checkFrequency(Series series) {
        if (series.frequency().isFinerThan(start.frequency())) {
            faults.add(Fault.inField(
                    FIELD + "." + series.name(),
                    "'" + series.name() + "' is " + series.frequency() + ", but the run is " + start.frequency(),
                    "Convert it first, as quarterly(x) does in a recipe."));
        }
    }

    private Tune fix(Series series) {
        String name = series.name();
        List<String> shocks = request.shocks().getOrDefault(name, List.of()).stream()
                .distinct()
                .toList();
        boolean hasOwnShock = !shocks.isEmpty() || model.hasOwnShock(name);
        // Values past the horizon count wherever they move earlier periods, so a shorter horizon changes no number.
        boolean looksBack = request.anticipated() || !hasOwnShock;
        Period limit = looksBack ? end.plus(ProjectionSpec.MOST_PERIODS_BEYOND) : end;
        Series ahead = series.between(start, limit);
        Map<Period, Double> values = new TreeMap<>();
        for (int i = 0; i < ahead.length(); i++) {
            Period period = ahead.start().plus(i);
            if (!Double.isNaN(ahead.value(i))
                    && period.lastIn(start.frequency()).since(end) <= ProjectionSpec.MOST_PERIODS_BEYOND) {
                values.put(period, ahead.value(i));
            }
        }
        if (!request.anticipated() && !series.between(start, end).hasValues()) {
            values.clear();
        }
        return new Tune.Fix(name, values, shocks, request.anticipated());
    }

    private boolean hasGap(Series series) {
        return IntStream.rangeClosed(0, end.since(start))
                .anyMatch(ahead -> Double.isNaN(series.at(start.plus(ahead).firstIn(series.frequency()))));
    }

    private void warn(String what, List<String> names) {
        if (!names.isEmpty()) {
            warnings.add(what + ": " + Names.list(names) + ".");
        }
    }
}
