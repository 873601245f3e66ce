package io.obriy.engine.change;

import io.obriy.engine.dense.Rows;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Goes from one projection to the next, and books each difference to its cause. */
final class Walk {

    /** Differences below this, plus a few digits of the value's own precision, are rounding. */
    private static final double ROUNDING = 1e-9;

    private static final double RELATIVE_ROUNDING = 1e-13;

    record Move(Part part, UnaryOperator<Position> change) {}

    private final Window window;
    private final Period end;
    private final boolean joinsRefused;
    private final Runnable onProjection;
    private final Map<Part, double[][]> booked = new LinkedHashMap<>();

    /** The causes changed since the last projection that could be computed. */
    private final List<Part> unbooked = new ArrayList<>();

    private Position position;
    private Databank projection;
    private double[][] level;

    /** With {@code joinsRefused}, a change that is refused waits for the next; without, the refusal is thrown. */
    Walk(Window window, Position first, Databank stored, Period end, boolean joinsRefused, Runnable onProjection) {
        this.window = window;
        this.end = end;
        this.joinsRefused = joinsRefused;
        this.onProjection = onProjection;
        position = first;
        level = window.read(stored);
        projection = project(first);
        arriveAt(projection);
    }

    Position position() {
        return position;
    }

    /** The latest projection that could be computed. */
    Databank projection() {
        return projection;
    }

    boolean isStalled() {
        return !unbooked.isEmpty();
    }

    Databank project(Position other) {
        onProjection.run();
        return other.model().project(other.until(end));
    }

    /** Makes moves that commute, in their order, except that one which is refused waits until others allow it. */
    void inAnyOrder(List<Move> moves) {
        List<Move> waiting = new ArrayList<>(moves);
        waiting.removeIf(move -> move.change.apply(position).equals(position));
        int next = 0;
        while (next < waiting.size()) {
            if (attempt(waiting.get(next))) {
                waiting.remove(next);
                next = 0;
            } else {
                next++;
            }
        }
        together(waiting);
    }

    /** Makes moves in their order; one that is refused joins the next. */
    void inOrder(List<Move> moves) {
        List<Move> waiting = new ArrayList<>();
        for (Move move : moves) {
            waiting.add(move);
            if (attempt(waiting)) {
                waiting.clear();
            }
        }
        together(waiting);
    }

    void together(List<Move> moves) {
        if (moves.isEmpty()) {
            return;
        }
        try {
            make(moves);
        } catch (InvalidInputException refused) {
            if (!joinsRefused) {
                throw refused;
            }
            position = after(moves);
            moves.forEach(move -> unbooked.add(move.part));
        }
    }

    /**
     * Gives new values to cells that already have one, part by part. The smoother's weights depend on which cells are
     * observed and not on their values, so each part's effect is the same in any order. A log-variable's effects are
     * found in logs and scaled by the logarithmic mean of its two levels (Ang 2005), which keeps that property.
     */
    void exchange(Map<Part, Cells> values) {
        double[][] first = level;
        Map<Part, double[][]> effects = new LinkedHashMap<>();
        Projector model = position.model();
        for (Map.Entry<Part, Cells> part : values.entrySet()) {
            position = position.withData(position.data().with(part.getValue()));
            onProjection.run();
            Conditions conditions = position.until(end);
            projection =
                    effects.size() + 1 == values.size() ? model.project(conditions) : model.projectMixed(conditions);
            double[][] reached = window.read(projection);
            effects.put(part.getKey(), window.difference(level, reached, model::isInLogs));
            level = reached;
        }
        effects.forEach((part, effect) -> {
            window.scaleToLevels(effect, first, level, model::isInLogs);
            book(part, effect);
        });
    }

    /** Changes inputs in a way that should move nothing, and books it only if it does. */
    void quietly(Part part, Position next) {
        Databank reached = project(next);
        position = next;
        projection = reached;
        bookUnlessRounding(part, window.read(reached));
    }

    /** Books what lies between a run as stored and as computed now. */
    void arriveAt(Databank series) {
        if (isStalled()) {
            // The last position is that of a run which succeeded, so only another engine can refuse it.
            project(position);
        }
        bookUnlessRounding(Part.of(Part.Kind.MODEL, "engine"), window.read(series));
    }

    Map<Part, double[][]> booked() {
        return booked;
    }

    private boolean attempt(Move move) {
        return attempt(List.of(move));
    }

    private boolean attempt(List<Move> moves) {
        try {
            make(moves);
            return true;
        } catch (InvalidInputException refused) {
            return false;
        }
    }

    private void make(List<Move> moves) {
        Position next = after(moves);
        projection = project(next);
        position = next;
        moves.forEach(move -> unbooked.add(move.part));
        Part part = Part.joint(unbooked);
        unbooked.clear();
        double[][] reached = window.read(projection);
        if (part.kind() == Part.Kind.MODEL) {
            bookUnlessRounding(part, reached);
        } else {
            advance(part, reached);
        }
    }

    private Position after(List<Move> moves) {
        Position next = position;
        for (Move move : moves) {
            next = move.change.apply(next);
        }
        return next;
    }

    private void bookUnlessRounding(Part part, double[][] reached) {
        for (int row = 0; row < level.length; row++) {
            for (int t = 0; t < level[row].length; t++) {
                if (Math.abs(reached[row][t] - level[row][t])
                        > ROUNDING + RELATIVE_ROUNDING * Math.abs(level[row][t])) {
                    advance(part, reached);
                    return;
                }
            }
        }
    }

    private void advance(Part part, double[][] reached) {
        book(part, window.difference(level, reached, variable -> false));
        level = reached;
    }

    private void book(Part part, double[][] effect) {
        double[][] earlier = booked.putIfAbsent(part, effect);
        for (int row = 0; earlier != null && row < effect.length; row++) {
            Rows.add(earlier[row], 1, effect[row]);
        }
    }
}
