package io.obriy.engine.simultaneous;

import io.obriy.series.Period;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** The periods of a sample in which an equation has all its data. */
final class Observations {

    private final Relation relation;
    private final List<Integer> rows = new ArrayList<>();
    private final List<Period> periods = new ArrayList<>();

    /** Refuses observations that are no more than the coefficients. */
    Observations(CompiledEquation equation, Grid grid, Grid.Span sample, int coefficients) {
        relation = equation.relation();
        Map<String, Integer> lacking = new LinkedHashMap<>();
        for (Period period = sample.first(); !period.isAfter(sample.last()); period = period.plus(1)) {
            int row = grid.row(period);
            if (equation.hasInputs(grid.cells(), row)) {
                rows.add(row);
                periods.add(period);
            }
            equation.inputs().stream()
                    .filter(input -> Double.isNaN(grid.cells()[row + input.offset()]))
                    .forEach(input -> lacking.merge(input.value().label(), 1, Integer::sum));
        }
        if (rows.size() <= coefficients) {
            List<String> missing = lacking.entrySet().stream()
                    .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                    .map(entry -> entry.getKey() + " in " + entry.getValue())
                    .toList();
            throw new InvalidInputException(relation.fault(
                    "From " + sample.first() + " to " + sample.last() + ", " + relation.label()
                            + " has too few observations: " + rows.size() + " for " + coefficients + " coefficients"
                            + (missing.isEmpty() ? "" : ". Periods are missing: " + Names.list(missing)),
                    "Give more data, or hold some coefficients fixed."));
        }
    }

    int[] rows() {
        return rows.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Names the periods left out: the gaps, and those that the request asked for. */
    List<String> warnings(RegressionSpec spec) {
        Period first = periods.get(0);
        Period last = periods.get(periods.size() - 1);
        List<String> warnings = new ArrayList<>();
        if (first.isAfter(Objects.requireNonNullElse(spec.from(), first))
                || last.isBefore(Objects.requireNonNullElse(spec.to(), last))) {
            warnings.add("The " + relation.label() + " has data only from " + first + " to " + last + ".");
        }
        Set<Period> kept = new HashSet<>(periods);
        List<String> gaps = IntStream.range(0, last.since(first))
                .mapToObj(first::plus)
                .filter(period -> !kept.contains(period))
                .map(Period::toString)
                .toList();
        if (!gaps.isEmpty()) {
            warnings.add("The " + relation.label() + " is estimated without these periods, which lack data: "
                    + Names.list(gaps) + ".");
        }
        return warnings;
    }
}
