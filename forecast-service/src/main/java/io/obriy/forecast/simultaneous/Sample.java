package io.obriy.forecast.simultaneous;

import io.obriy.forecast.data.DataRequest;
import io.obriy.forecast.data.RunData;
import io.obriy.forecast.model.LoadedModel;
import io.obriy.forecast.model.SimulatedModel;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import io.obriy.series.tune.Tune;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The data of a run of a simultaneous model.
 *
 * @param from the first period with data
 * @param start the first period after history
 * @param data the endogenous variables before {@code start}, and the others over the horizon too
 * @param ahead all that the source holds over the horizon, under any name
 */
public record Sample(Period from, Period start, RunData data, Databank ahead, List<String> warnings) {

    /** Gets the data whose recipe sees nothing after a period, or everything. */
    @FunctionalInterface
    public interface Source {
        RunData get(DataRequest request, @Nullable Period until);
    }

    /**
     * Reads a recipe twice, so that later data cannot reach the endogenous variables through its filters.
     *
     * @param start null for the first period after the endogenous data
     */
    public static Sample read(
            SimulatedModel model, Source source, DataRequest request, @Nullable Period start, int horizon) {
        RunData past = source.get(request, start == null ? null : start.plus(-1));
        if (start == null) {
            Period after = lastEndogenous(model, past.databank()).plus(1);
            return read(model, source, past.pinned(), after, horizon);
        }
        // One period past the end is the cut that a round's archive holds.
        Period reach = horizon == 0 ? start.plus(-1) : start.plus(horizon);
        RunData whole = past.isFromRecipe() && horizon > 0 ? source.get(past.pinned(), reach) : past;
        List<Series> used = new ArrayList<>(own(model.equations().variables(), past.databank(), start, start.plus(-1)));
        Period lastUsed = past.isFromRecipe() || horizon == 0
                ? reach
                : reach.plus(start.frequency().periodsPerYear());
        used.addAll(own(model.exogenous(), whole.databank(), start, lastUsed));
        used.addAll(own(declaredResiduals(model), whole.databank(), start, lastUsed));
        Period from = Stream.concat(used.stream().map(Series::start), Stream.of(start))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        if (start.since(from) > LoadedModel.LONGEST_HISTORY) {
            throw new InvalidInputException(Fault.inField(
                    "data",
                    "History from " + from + " to " + start.plus(-1) + " is longer than the limit of "
                            + LoadedModel.LONGEST_HISTORY + " periods",
                    "Give less of it, or check the run's periods."));
        }
        return new Sample(
                from,
                start,
                whole.narrowedTo(Databank.of(used)),
                whole.databank().between(start, start.plus(horizon - 1)),
                warnings(model, past));
    }

    /** With the endogenous data of the horizon, which a static simulation takes its lags from. */
    public Sample withOutcomes(SimulatedModel model) {
        Period end = start.plus(LoadedModel.LONGEST_HISTORY);
        Databank outcomes = Databank.of(own(model.equations().variables(), ahead, start, end));
        return new Sample(from, start, data.narrowedTo(Overlay.of(data.databank(), outcomes)), ahead, warnings);
    }

    /** For how many periods from the start every exogenous variable has data or a fix, up to a limit. */
    public int periodsCovered(SimulatedModel model, List<Tune> tunes, int limit) {
        int covered = model.exogenous().stream()
                .flatMap(name -> Stream.concat(
                        data.databank().find(name).stream().map(Series::end),
                        tunes.stream()
                                .filter(tune -> tune instanceof Tune.Fix
                                        && tune.variable().equals(name))
                                .flatMap(tune -> tune.values().keySet().stream())
                                .map(period -> period.lastIn(start.frequency())))
                        .max(Comparator.naturalOrder())
                        .stream())
                .mapToInt(last -> last.since(start) + 1)
                .min()
                .orElse(limit);
        return covered < 1 ? limit : Math.min(covered, limit);
    }

    /** Those that the file only implies are set by tunes. */
    private static List<String> declaredResiduals(SimulatedModel model) {
        return model.equations().residuals().stream()
                .filter(model.linearised().series()::contains)
                .toList();
    }

    private static List<Series> own(List<String> names, Databank data, Period start, Period last) {
        List<Series> given = given(names, data);
        Faults faults = new Faults();
        given.stream()
                .filter(series -> series.frequency() != start.frequency())
                .forEach(series -> faults.add(Fault.inField(
                        "data",
                        "'" + series.name() + "' is " + series.frequency() + ", but the run is " + start.frequency(),
                        "Convert it first, as quarterly(x) does in a recipe.")));
        faults.throwIfAny();
        return given.stream()
                .map(series -> series.between(null, last).trimmed())
                .filter(Series::hasValues)
                .toList();
    }

    private static List<Series> given(List<String> names, Databank data) {
        return names.stream()
                .flatMap(name -> data.find(name).stream())
                .filter(Series::hasValues)
                .toList();
    }

    private static Period lastEndogenous(SimulatedModel model, Databank data) {
        List<String> variables = model.equations().variables();
        return given(variables, data).stream()
                .map(series -> series.trimmed().end())
                .max(Comparator.comparing(Period::lastDay))
                .orElseThrow(() -> new InvalidInputException(Fault.inField(
                        "data",
                        "The data have no value of an endogenous variable",
                        "The model has " + Names.list(variables) + "; the data hold "
                                + (data.isEmpty() ? "nothing" : Names.list(data.names())) + ".")));
    }

    /** A recipe may hold steps of its own, but a series that was sent was meant to be used. */
    private static List<String> warnings(SimulatedModel model, RunData data) {
        List<String> known = model.linearised().series();
        List<String> absent = known.stream()
                .filter(name -> data.databank().find(name).isEmpty())
                .toList();
        List<String> constants = model.equations().model().parameterNames().stream()
                .filter(name -> data.databank().find(name).isPresent())
                .toList();
        List<String> unused = data.databank().names().stream()
                .filter(name -> !data.isFromRecipe() && !known.contains(name) && !constants.contains(name))
                .map(name -> Names.nearest(name, absent)
                        .map(meant -> name + " (did you mean " + meant + "?)")
                        .orElse(name))
                .toList();
        List<String> warnings = new ArrayList<>(data.warnings());
        if (!unused.isEmpty()) {
            warnings.add("These series are not declared in the model: " + Names.list(unused) + ".");
        }
        if (!constants.isEmpty()) {
            warnings.add("These series are not used, as the model has them as parameters, which are constant: "
                    + Names.list(constants) + ". Declare one as exogenous for it to follow the data.");
        }
        return warnings;
    }
}
