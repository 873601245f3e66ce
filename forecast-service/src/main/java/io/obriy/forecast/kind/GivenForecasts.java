package io.obriy.forecast.kind;

import io.obriy.forecast.outside.OutsideForecast;
import io.obriy.forecast.score.Contestant;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The forecast runs and outside forecasts that an evaluation names, read and checked. */
final class GivenForecasts {

    private static final int MOST_LABELS = 100;
    private static final int MOST_RUNS = 2000;

    /** A forecast run. */
    record Made(UUID id, ForecastRequest request, Paths paths) {

        Period origin() {
            return Objects.requireNonNull(request.start).plus(-1);
        }

        boolean has(String variable) {
            return paths.centre().find(variable).isPresent();
        }
    }

    private final Map<UUID, Made> runs = new LinkedHashMap<>();
    private final List<Contestant> contestants = new ArrayList<>();
    private final EarlierRuns stored;
    private final Faults faults = new Faults();

    /** The outside forecasts must be pinned. */
    GivenForecasts(Map<String, List<UUID>> groups, List<String> outside, EarlierRuns stored) {
        this.stored = stored;
        if (groups.size() + outside.size() > MOST_LABELS
                || groups.values().stream()
                                .filter(Objects::nonNull)
                                .mapToLong(List::size)
                                .sum()
                        > MOST_RUNS) {
            throw new InvalidInputException(Fault.inField(
                    "forecasts",
                    "There are more than " + MOST_LABELS + " labels or " + MOST_RUNS + " runs",
                    "Score them in several evaluations."));
        }
        groups.forEach(this::addGroup);
        for (String reference : outside) {
            OutsideForecast forecast = stored.outside().read(reference);
            if (groups.containsKey(forecast.name())) {
                faults.add(Fault.inField(
                        "forecasts." + forecast.name(), "An outside forecast has this name too", "Use another label."));
            }
            contestants.add(new Contestant(forecast.name(), forecast.variables(), forecast::predictions));
        }
        faults.throwIfAny();
    }

    List<Contestant> contestants() {
        return contestants;
    }

    /** Each once, in the order of the request. */
    List<Made> runs() {
        return List.copyOf(runs.values());
    }

    List<String> variables() {
        return contestants.stream()
                .flatMap(contestant -> contestant.variables().stream())
                .distinct()
                .toList();
    }

    private void addGroup(String label, @Nullable List<UUID> ids) {
        if (ids == null || ids.isEmpty() || label.isBlank() || label.chars().anyMatch(Character::isISOControl)) {
            faults.add(Fault.inField(
                    "forecasts." + label,
                    "The label is blank, holds a control character or has no runs",
                    "Give a name, and under it a list of ids of forecast runs."));
            return;
        }
        Map<Period, Made> byOrigin = new LinkedHashMap<>();
        for (int i = 0; i < ids.size(); i++) {
            try {
                Made run = read(ids.get(i));
                Made rival = byOrigin.putIfAbsent(run.origin(), run);
                if (rival != null) {
                    throw new InvalidInputException(Fault.of(
                            "The runs " + rival.id() + " and " + run.id() + " both start in " + run.request().start,
                            "Keep one for each start, or give them different labels."));
                }
            } catch (InvalidInputException unfit) {
                String field = "forecasts." + label + "[" + i + "]";
                unfit.faults().forEach(fault -> faults.add(fault.under(field)));
            }
        }
        List<Made> group = List.copyOf(byOrigin.values());
        contestants.add(new Contestant(
                label,
                group.stream()
                        .flatMap(run -> run.paths().centre().names().stream())
                        .distinct()
                        .toList(),
                variable -> group.stream()
                        .filter(run -> run.has(variable))
                        .flatMap(run -> run.paths().predictions(variable, run.origin()).stream())
                        .toList()));
    }

    private Made read(@Nullable UUID id) {
        String remedy = "Give the id of a run of kind forecast.";
        if (id == null) {
            throw new InvalidInputException(Fault.of("The id is missing", remedy));
        }
        return runs.computeIfAbsent(id, unread -> {
            EarlierRun run = stored.get(id);
            if (!(run.request() instanceof ForecastRequest request)) {
                throw new InvalidInputException(Fault.of("The run " + id + " is not a forecast", remedy));
            }
            return new Made(id, request, run.paths());
        });
    }
}
