package io.obriy.forecast.kind;

import io.obriy.forecast.data.DataRequest;
import io.obriy.forecast.data.RunData;
import io.obriy.forecast.model.CombinationModel;
import io.obriy.forecast.model.LoadedModel;
import io.obriy.series.Databank;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The observations of a run, from {@code from} to the period before {@code start}. */
record History(Period from, Period start, RunData data, List<String> warnings) {

    static History of(Submission submission, LoadedModel model, DataRequest request, Span span) {
        if (model instanceof CombinationModel combination) {
            return CombinedHistory.of(submission, combination, request, span);
        }
        if (model.observables().isEmpty()) {
            throw new InvalidInputException(
                    Fault.inField("model", "The model observes no variable", "List the observed ones under varobs."));
        }
        Period start = span.start();
        RunData data = fetch(submission, model, request, start);
        if (start == null) {
            List<Series> given = observations(model, data.databank(), span, null);
            List<Series> endogenous = given.stream()
                    .filter(series -> !model.exogenous().contains(series.name()))
                    .toList();
            start = lastOf(endogenous.isEmpty() ? given : endogenous).plus(1);
            // Fetched again as the resolved request would fetch them, so that it gives the same numbers.
            data = data.isFromRecipe() ? fetch(submission, model, data.pinned(), start) : data;
        }
        List<Series> observed = observations(model, data.databank(), span, start);
        Period from = span.from() == null ? usualFrom(model, observed) : span.from();
        if (start.since(from) > LoadedModel.LONGEST_HISTORY) {
            throw new InvalidInputException(Fault.inField(
                    "from",
                    "History from " + from + " to " + start.plus(-1) + " is longer than the limit of "
                            + LoadedModel.LONGEST_HISTORY + " periods",
                    "Begin it later."));
        }
        Databank used = Databank.of(within(observed, from, start));
        return new History(from, start, data.narrowedTo(used), warnings(model, data, used, from, start));
    }

    private static RunData fetch(
            Submission submission, LoadedModel model, DataRequest request, @Nullable Period start) {
        Period until = start == null ? null : start.plus(-1);
        return submission
                .data()
                .get(submission.caller(), "data", request, model.settings().recipe(), until);
    }

    /** The observables that have values in the span; there is at least one, and all have the run's frequency. */
    private static List<Series> observations(LoadedModel model, Databank data, Span span, @Nullable Period start) {
        List<String> observables = model.observables();
        List<Series> given = observables.stream()
                .flatMap(name -> data.find(name).stream())
                .filter(Series::hasValues)
                .toList();
        span.frequency()
                .or(() -> Optional.ofNullable(model.settings().frequency()))
                .or(() -> given.stream().map(Series::frequency).min(Comparator.naturalOrder()))
                .ifPresent(frequency -> checkFrequency(given, frequency));
        List<Series> inSpan = within(given, span.from(), start);
        if (inSpan.isEmpty()) {
            throw new InvalidInputException(Fault.inField(
                    "data",
                    "The data have no value of an observed variable"
                            + (span.from() == null ? "" : " from " + span.from())
                            + (start == null ? "" : " before " + start),
                    "The model observes " + Names.list(observables) + "; the data hold "
                            + (data.isEmpty() ? "nothing" : Names.list(data.names())) + "."));
        }
        return inSpan;
    }

    private static void checkFrequency(List<Series> given, Frequency frequency) {
        Faults faults = new Faults();
        given.stream()
                .filter(series -> series.frequency() != frequency)
                .forEach(series -> faults.add(Fault.inField(
                        "data",
                        "'" + series.name() + "' is " + series.frequency() + ", but the run is " + frequency,
                        "Convert it first, as quarterly(x) does in a recipe.")));
        faults.throwIfAny();
    }

    private static List<Series> within(List<Series> all, @Nullable Period from, @Nullable Period start) {
        return all.stream()
                .map(series -> series.between(from, start == null ? null : start.plus(-1))
                        .trimmed())
                .filter(Series::hasValues)
                .toList();
    }

    /** The model's first period, where the data reach across it; else the first with data. */
    private static Period usualFrom(LoadedModel model, List<Series> observed) {
        Period first = observed.stream()
                .map(Series::start)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        Period usual = model.settings().from();
        return usual != null && usual.isAfter(first) && !usual.isAfter(lastOf(observed)) ? usual : first;
    }

    private static Period lastOf(List<Series> observed) {
        return observed.stream().map(Series::end).max(Comparator.naturalOrder()).orElseThrow();
    }

    private static List<String> warnings(LoadedModel model, RunData data, Databank used, Period from, Period start) {
        List<String> observables = model.observables();
        List<String> absent =
                observables.stream().filter(name -> used.find(name).isEmpty()).toList();
        List<String> unobserved = data.databank().names().stream()
                .filter(name -> !observables.contains(name))
                .map(name -> Names.nearest(name, absent)
                        .map(meant -> name + " (did you mean " + meant + "?)")
                        .orElse(name))
                .toList();
        List<String> warnings = new ArrayList<>(data.warnings());
        if (!unobserved.isEmpty()) {
            warnings.add(
                    "These series are not observed by the model and were not used: " + Names.list(unobserved) + ".");
        }
        if (!absent.isEmpty()) {
            warnings.add("These observed variables have no data from " + from + " to " + start.plus(-1) + ": "
                    + Names.list(absent) + ".");
        }
        Period last = lastOf(used.series());
        if (last.plus(1).isBefore(start)) {
            warnings.add("The data end in " + last + ", so history from " + last.plus(1) + " to " + start.plus(-1)
                    + " is the model's own projection.");
        }
        return warnings;
    }
}
