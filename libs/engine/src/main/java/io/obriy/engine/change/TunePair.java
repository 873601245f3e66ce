package io.obriy.engine.change;

import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.tune.Tune;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One judgment as the two forecasts have it.
 *
 * @param overtaken the periods that it has lost because they are now history
 * @param dependsOnStart whether the earlier tune means something else at the other forecast's start
 */
record TunePair(
        int number,
        Part part,
        @Nullable Tune before,
        @Nullable Tune after,
        Set<Period> overtaken,
        boolean dependsOnStart) {

    /** From the surest sign that two tunes are one judgment to the weakest. A carried tune may have a new id. */
    private static final List<BiPredicate<Judged, Judged>> LIKENESS = List.of(
            (old, now) -> old.tune().equals(now.tune()),
            (old, now) -> old.part().tune() != null
                    && old.part().tune().equals(now.part().tune()),
            (old, now) -> old.part().name().equals(now.part().name())
                    && (old.part().kind() != Part.Kind.TUNE
                            || !Collections.disjoint(
                                    old.tune().values().keySet(),
                                    now.tune().values().keySet())));

    static List<TunePair> match(Forecast from, Forecast to) {
        List<Judged> unmatched = new ArrayList<>(from.tunes());
        Map<Integer, Judged> earlier = new HashMap<>();
        for (BiPredicate<Judged, Judged> alike : LIKENESS) {
            for (int i = 0; i < to.tunes().size(); i++) {
                for (int j = 0; j < unmatched.size() && !earlier.containsKey(i); j++) {
                    if (alike.test(unmatched.get(j), to.tunes().get(i))) {
                        earlier.put(i, unmatched.remove(j));
                    }
                }
            }
        }
        List<TunePair> pairs = new ArrayList<>();
        for (int i = 0; i < to.tunes().size(); i++) {
            Judged old = earlier.get(i);
            Judged now = to.tunes().get(i);
            pairs.add(next(pairs, now.part(), old == null ? null : old.tune(), now.tune(), from, to));
        }
        for (Judged old : unmatched) {
            pairs.add(next(pairs, old.part(), old.tune(), null, from, to));
        }
        return pairs;
    }

    private static TunePair next(
            List<TunePair> pairs, Part part, @Nullable Tune before, @Nullable Tune after, Forecast from, Forecast to) {
        Set<String> taken = pairs.stream().map(pair -> pair.part.name()).collect(Collectors.toSet());
        String name = part.name();
        for (int n = 2; taken.contains(name); n++) {
            name = part.name() + "." + n;
        }
        if (before == null) {
            return new TunePair(pairs.size(), part.as(name, Part.Status.ADDED), null, after, Set.of(), false);
        }
        Set<Period> overtaken = before.values().keySet().stream()
                .filter(period -> after == null || !after.values().containsKey(period))
                .filter(period -> isOvertaken(before.variable(), period, from, to))
                .collect(Collectors.toSet());
        Part.Status status;
        if (before.equals(after)) {
            status = Part.Status.REDATED;
        } else if (Objects.equals(cut(before, period -> !overtaken.contains(period)), after)) {
            status = Part.Status.OVERTAKEN;
        } else {
            status = after == null ? Part.Status.DROPPED : Part.Status.CHANGED;
        }
        return new TunePair(
                pairs.size(),
                part.as(name, status),
                before,
                after,
                overtaken,
                dependsOnStart(before, from.start(), to.start()));
    }

    private static boolean isOvertaken(String variable, Period period, Forecast from, Forecast to) {
        Period last = period.lastIn(to.start().frequency());
        return last.isBefore(to.start())
                && (!last.isBefore(from.start()) || (hasDatum(to, variable, last) && !hasDatum(from, variable, last)));
    }

    private static boolean hasDatum(Forecast forecast, String variable, Period period) {
        return forecast.data()
                .find(variable)
                .filter(series -> !Double.isNaN(series.at(period)))
                .isPresent();
    }

    /** An announcement is made at the start, and an average is steered only in the periods from the start on. */
    private static boolean dependsOnStart(Tune tune, Period one, Period other) {
        if (one.equals(other)) {
            return false;
        }
        Period early = Collections.min(List.of(one, other));
        Period late = Collections.max(List.of(one, other));
        Frequency frequency = one.frequency();
        Period announced = tune.announced();
        boolean announcedAtStart = tune.anticipated() && (announced == null || announced.isBefore(late));
        return tune.values().keySet().stream()
                .filter(period -> !period.lastIn(frequency).isBefore(early))
                .anyMatch(period -> announcedAtStart
                        || (tune instanceof Tune.Fix
                                && period.frequency() != frequency
                                && period.firstIn(frequency).isBefore(late)));
    }

    /** The earlier values in the periods that both forecasts tune. */
    @Nullable
    Tune shared() {
        return before == null ? null : cut(before, this::isTunedAfter);
    }

    @Nullable
    Tune sharedOrOvertaken() {
        return before == null ? null : cut(before, period -> isTunedAfter(period) || overtaken.contains(period));
    }

    @Nullable
    Tune ifUnaffected() {
        return Objects.equals(before, after) && !dependsOnStart ? before : null;
    }

    private boolean isTunedAfter(Period period) {
        return after != null && after.values().containsKey(period);
    }

    private static @Nullable Tune cut(Tune tune, Predicate<Period> kept) {
        Map<Period, Double> values = new TreeMap<>(tune.values());
        values.keySet().removeIf(kept.negate());
        return values.isEmpty() ? null : tune.withValues(values);
    }
}
