package io.obriy.engine.change;

import io.obriy.series.Period;
import io.obriy.series.fault.InvalidInputException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Takes a walk from one set of data to another, by series. New values count by their news, the distance from what was
 * expected of them (Banbura and Modugno 2014), and values that are taken away by the news that they had brought.
 */
final class DataChange {

    /** What observing more or fewer cells does when none of them holds news: nothing, in a plain smoother. */
    private static final Part COVERAGE = new Part("new-data", Part.Kind.NEW_DATA, null, null, null, null, List.of());

    private final Walk walk;
    private final Cells target;
    private final Period targetStart;
    private final Cells withdrawn;
    private final Cells revised;
    private final Cells added;

    DataChange(Walk walk, Cells target, Period targetStart) {
        this.walk = walk;
        this.target = target;
        this.targetStart = targetStart;
        Set<String> observed = Set.copyOf(walk.position().model().observed());
        Cells old = walk.position().data().where(cell -> observed.contains(cell.series()));
        withdrawn = old.where(cell -> !target.has(cell));
        revised = target.where(cell -> old.has(cell)
                && !Objects.equals(old.values().get(cell), target.values().get(cell)));
        added = target.where(cell -> observed.contains(cell.series()) && !old.has(cell));
    }

    /** {@code onceExpected} runs while the new cells hold what was expected of them, where no tune can clash with them. */
    void bySeries(Runnable onceExpected) {
        if (!withdrawn.values().isEmpty()) {
            Position without = walk.position().withData(walk.position().data().where(cell -> !withdrawn.has(cell)));
            walk.exchange(split(withdrawn.expectedBy(walk.project(without)), this::causeOfWithdrawal));
            walk.quietly(COVERAGE, without);
        }
        walk.exchange(split(revised, cell -> Part.Kind.REVISION));
        if (!added.values().isEmpty()) {
            Cells expected = added.expectedBy(walk.projection());
            walk.quietly(
                    COVERAGE, walk.position().withData(walk.position().data().with(expected)));
        }
        onceExpected.run();
        walk.exchange(split(added, cell -> Part.Kind.NEW_DATA));
    }

    void atOnce() {
        walk.together(Stream.of(
                        split(withdrawn, this::causeOfWithdrawal),
                        split(revised, cell -> Part.Kind.REVISION),
                        split(added, cell -> Part.Kind.NEW_DATA))
                .flatMap(parts -> parts.keySet().stream())
                .map(part -> new Walk.Move(part, position -> position.withData(target)))
                .toList());
    }

    /** Whether {@link #bySeries} will find every projection that it needs, but for the mixed ones. */
    boolean canBeSplit() {
        if (walk.isStalled()) {
            return false;
        }
        Cells rest = walk.position().data().where(cell -> !withdrawn.has(cell));
        try {
            Stream.of(rest, rest.with(revised), target)
                    .forEach(data -> walk.project(walk.position().withData(data)));
            return true;
        } catch (InvalidInputException refused) {
            return false;
        }
    }

    /** Going back to an earlier forecast undoes new data. */
    private Part.Kind causeOfWithdrawal(Cells.Cell cell) {
        return cell.period().isBefore(targetStart) ? Part.Kind.REVISION : Part.Kind.NEW_DATA;
    }

    private static Map<Part, Cells> split(Cells cells, Function<Cells.Cell, Part.Kind> kind) {
        Map<Part, Cells> parts = new TreeMap<>(Comparator.comparing(Part::name));
        cells.values()
                .forEach((cell, value) -> parts.computeIfAbsent(
                                Part.of(kind.apply(cell), cell.series()), part -> new Cells(new HashMap<>()))
                        .values()
                        .put(cell, value));
        return parts;
    }
}
