package io.obriy.scenario.tune.table;

import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One tune of a table, not yet checked, with the cell that each of its parts came from. */
public final class TabledTune {

    private final Cell variable;
    private final Map<Heading, Cell> settings;
    private final @Nullable Double std;
    private final Map<String, Double> values = new LinkedHashMap<>();
    private final Map<String, Cell> cells = new HashMap<>();
    private final Map<String, List<String>> periodsByReason = new LinkedHashMap<>();

    TabledTune(Cell variable, Map<Heading, Cell> settings, @Nullable Double std) {
        this.variable = variable;
        this.settings = settings;
        this.std = std;
        settings.forEach((heading, cell) -> cells.put(heading.field(), cell));
    }

    void add(Period period, double value, Cell cell, @Nullable Cell reason) {
        Cell earlier = cells.putIfAbsent("values." + period, cell);
        if (earlier != null) {
            throw new InvalidInputException(cell.fault(
                    variable() + " in " + period + " is also given at " + earlier.address(),
                    "Keep one of the values."));
        }
        values.put(period.toString(), value);
        if (reason != null && Figures.isNumber(reason)) {
            throw new InvalidInputException(reason.fault(
                    "The reason is the number " + reason.text(),
                    "Give it in words. In a comma-separated file, quote a number with a decimal comma."));
        }
        if (reason != null) {
            periodsByReason
                    .computeIfAbsent(reason.text(), unused -> new ArrayList<>())
                    .add(period.toString());
        }
    }

    public String variable() {
        return variable.text();
    }

    public Map<String, Double> values() {
        return Collections.unmodifiableMap(values);
    }

    public @Nullable Double std() {
        return std;
    }

    /** The text of a setting, by its name in a tune's JSON. */
    public Optional<String> setting(String field) {
        return Heading.of(field).map(settings::get).map(Cell::text);
    }

    /** The reason; of several, each after the periods for which it was given. */
    public Optional<String> reason() {
        return periodsByReason.entrySet().stream()
                .map(given -> (periodsByReason.size() == 1 ? "" : String.join(", ", given.getValue()) + ": ")
                        + given.getKey())
                .reduce((first, next) -> first + "\n" + next);
    }

    /** A fault in a field of the tune's JSON, moved to the cell that gave that field. */
    public Fault locate(Fault fault) {
        return cells.getOrDefault(Objects.toString(fault.field(), ""), variable).fault(fault.cause(), fault.remedy());
    }
}
