package io.obriy.standalone.accuracy;

import io.obriy.series.Period;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** The backtests behind a page. Each is run when it is first asked for. */
final class Results {

    private record Run(Entrant entrant, Exercise exercise) {}

    private final BiFunction<Entrant, Exercise, Backtest> runner;
    private final Map<Run, Backtest> done = new LinkedHashMap<>();

    Results(BiFunction<Entrant, Exercise, Backtest> runner) {
        this.runner = runner;
    }

    Backtest of(Entrant entrant, Exercise exercise) {
        return done.computeIfAbsent(new Run(entrant, exercise), run -> runner.apply(entrant, exercise));
    }

    /** What a reader must know of the backtests that have been run so far. */
    String remarks() {
        var vintaged = new TreeSet<Period>();
        done.values().stream()
                .flatMap(backtest -> backtest.origins().stream())
                .filter(origin -> !Objects.requireNonNullElse(origin.trueVintages(), List.of())
                        .isEmpty())
                .forEach(origin -> vintaged.add(origin.origin()));
        String failures = done.entrySet().stream()
                .filter(run -> !run.getValue().failedOrigins().isEmpty())
                .map(run -> run.getKey().entrant().label + " at "
                        + listed(run.getValue().failedOrigins()))
                .distinct()
                .collect(Collectors.joining("; "));
        return "The page rests on " + done.size() + " backtests. "
                + (failures.isEmpty()
                        ? "No origin failed."
                        : "These forecasts failed, and are not scored: " + failures + ".")
                + (vintaged.isEmpty()
                        ? " No origin had a true vintage."
                        : "\nThe origins with a true vintage of some series are " + listed(List.copyOf(vintaged))
                                + ".");
    }

    private static String listed(List<Period> periods) {
        return periods.stream().map(Period::toString).collect(Collectors.joining(", "));
    }
}
