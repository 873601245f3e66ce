package io.obriy.forecast.kind;

import io.obriy.engine.condition.Projection;
import io.obriy.engine.condition.ProjectionResult;
import io.obriy.engine.condition.ProjectionSpec;
import io.obriy.engine.condition.TunedShock;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.fault.Names;
import io.obriy.series.tune.Tune;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The shocks that a request's tunes and assumptions needed, and which of them are implausibly large. */
record NeededShocks(List<TunedShock> shocks) {

    private static final double PLAUSIBLE_DEVIATIONS = 2;
    private static final double ROUNDING = 1e-9;
    /** An observation moves every shock of history a little; smaller moves than this many deviations are not listed. */
    private static final double NOTICEABLE_DEVIATIONS = 0.01;

    private static final int MOST_WARNINGS = 5;

    private record Cell(String shock, Period period) {}

    /**
     * Ahead, every shock is the tunes' doing. On history a shock that a tune names counts whole, and where a tune is an
     * observation, the others count by how far they are from those of the run without the request's tunes.
     */
    static NeededShocks of(Replay run, TuneList tunes, ProjectionResult projection) {
        ProjectionSpec spec = run.spec();
        Set<Cell> named = new HashSet<>();
        boolean observes = false;
        for (Tune tune : tunes.requested()) {
            for (Period period : tune.values().keySet()) {
                Period first = period.firstIn(spec.start().frequency());
                Period last = period.lastIn(spec.start().frequency());
                boolean pastAverage =
                        !(tune instanceof Tune.Shock) && first.isBefore(last) && last.isBefore(spec.start());
                List<String> own = pastAverage ? List.of() : ownShocks(tune, run);
                observes |= own.isEmpty() && first.isBefore(spec.start());
                for (int offset = 0; offset <= last.since(first); offset++) {
                    Period covered = first.plus(offset);
                    own.forEach(shock -> named.add(new Cell(shock, covered)));
                }
            }
        }
        List<TunedShock> needed = new ArrayList<>(projection.tunedShocks());
        needed.removeIf(tuned ->
                tuned.period().isBefore(spec.start()) && !named.contains(new Cell(tuned.shock(), tuned.period())));
        if (observes) {
            Databank untuned = Projection.of(run.solution(), spec.withTunes(tunes.standing()), Projecting.HISTORIES)
                    .series();
            projection.pastShocksBeyond(untuned, NOTICEABLE_DEVIATIONS).stream()
                    .filter(moved -> !named.contains(new Cell(moved.shock(), moved.period())))
                    .forEach(needed::add);
        }
        List<String> order = run.solution().shocks();
        needed.sort(Comparator.comparingInt((TunedShock tuned) -> order.indexOf(tuned.shock()))
                .thenComparing(TunedShock::period));
        return new NeededShocks(needed);
    }

    private static List<String> ownShocks(Tune tune, Replay run) {
        if (tune instanceof Tune.Soft) {
            return List.of();
        }
        if (tune instanceof Tune.Fix fix && !fix.shocks().isEmpty()) {
            return fix.shocks();
        }
        return run.solution().shocks().contains(tune.variable())
                ? List.of(tune.variable())
                : Stream.ofNullable(run.spec().pairedShocks().get(tune.variable()))
                        .toList();
    }

    /** One for each of the worst shocks, and one for the rest. */
    List<String> warnings() {
        Map<String, List<TunedShock>> large = shocks.stream()
                .filter(tuned -> deviations(tuned) > PLAUSIBLE_DEVIATIONS + ROUNDING)
                .sorted(Comparator.comparingDouble(NeededShocks::deviations).reversed())
                .collect(Collectors.groupingBy(TunedShock::shock, LinkedHashMap::new, Collectors.toList()));
        List<String> warnings = new ArrayList<>();
        large.values().stream().limit(MOST_WARNINGS).forEach(worstFirst -> warnings.add(describe(worstFirst)));
        if (large.size() > MOST_WARNINGS) {
            warnings.add("The tunes also need more than 2 standard deviations of "
                    + Names.list(large.keySet().stream().skip(MOST_WARNINGS).toList()) + ".");
        }
        return warnings;
    }

    private static String describe(List<TunedShock> worstFirst) {
        TunedShock worst = worstFirst.get(0);
        List<Period> periods =
                worstFirst.stream().map(TunedShock::period).sorted().toList();
        return String.format(
                Locale.ROOT,
                "The tunes need %s = %.4g in %s, which is %.1f standard deviations%s.",
                worst.shock(),
                worst.value(),
                worst.period(),
                deviations(worst),
                periods.size() == 1
                        ? ""
                        : "; it is past 2 in " + periods.size() + " periods from " + periods.get(0) + " to "
                                + periods.get(periods.size() - 1));
    }

    private static double deviations(TunedShock tuned) {
        return Math.abs(Objects.requireNonNullElse(tuned.standardDeviations(), 0.0));
    }
}
