package io.obriy.engine.change;

import io.obriy.series.Period;
import io.obriy.series.tune.Tune;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The order in which one forecast's inputs are exchanged for another's. */
final class Chain {

    /** Which of the earlier tunes stay on while the model and the data change. Routes are tried in this order. */
    enum Route {
        /** Those in periods that both forecasts tune, and overtaken ones until data stand in for them. */
        USUAL,
        /** All, for tunes that can be replaced but not left out. */
        TUNES_LAST,
        /** Only those that are the same in both, for old values that the new model or data contradict. */
        TUNES_OFF,
        /** The same, for old data that the new model contradicts. */
        MODEL_LAST,
        /** As {@link #TUNES_OFF}, but whatever is refused joins the next step, so it cannot fail. */
        JOINED
    }

    private final Forecast from;
    private final Forecast to;
    private final Route route;
    private final List<TunePair> pairs;
    private final Cells laterData;
    private final Walk walk;

    Chain(Forecast from, Forecast to, Window window, Route route, Runnable onProjection) {
        this.from = from;
        this.to = to;
        this.route = route;
        pairs = TunePair.match(from, to);
        laterData = Cells.of(to.data());
        var first = new Position(from.model(), from.from(), from.start(), Cells.of(from.data()), Map.of());
        for (TunePair pair : pairs) {
            first = first.withTune(pair.number(), pair.before());
        }
        Period end = Collections.max(List.of(from.end(), to.end()));
        walk = new Walk(window, first, from.series(), end, route == Route.JOINED, onProjection);
    }

    /** Throws an {@link InvalidInputException} if the route leads through a projection that is refused. */
    Map<Part, double[][]> contributions() {
        takeOff(pair -> switch (route) {
            case USUAL -> pair.sharedOrOvertaken();
            case TUNES_LAST -> pair.before();
            case TUNES_OFF, MODEL_LAST, JOINED -> pair.ifUnaffected();
        });
        if (route != Route.MODEL_LAST) {
            changeModel();
        }
        moveHistoryStart();
        moveStart(Collections.max(List.of(from.start(), to.start())));
        changeData();
        moveStart(to.start());
        if (route == Route.MODEL_LAST) {
            changeModel();
        }
        walk.inAnyOrder(setting(TunePair::after));
        walk.arriveAt(to.series());
        return walk.booked();
    }

    private void changeModel() {
        // Coming last, the new model brings the series that only it observes.
        walk.inOrder(from.model().stagesTo(to.model()).stream()
                .map(stage -> new Walk.Move(
                        stage.part(),
                        position -> position.withModel(stage.reached())
                                .withData(route == Route.MODEL_LAST ? laterData : position.data())))
                .toList());
    }

    private void moveHistoryStart() {
        if (!from.from().equals(to.from())) {
            Cells earlier = laterData.where(cell -> cell.period().isBefore(from.from()));
            walk.together(List.of(new Walk.Move(
                    Part.of(Part.Kind.MODEL, "history-start"),
                    position -> position.withSpan(to.from(), Collections.max(List.of(position.start(), to.from())))
                            .withData(position.data()
                                    .where(cell -> !cell.period().isBefore(to.from()))
                                    .with(earlier)))));
        }
    }

    /** Tunes that depend on the start are lifted over the move, so that each bears its own part of it. */
    private void moveStart(Period start) {
        if (walk.position().start().equals(start)) {
            return;
        }
        Map<Integer, Tune> held = walk.position().tunes();
        takeOff(pair -> pair.dependsOnStart() ? null : held.get(pair.number()));
        walk.together(List.of(new Walk.Move(
                Part.of(Part.Kind.MODEL, "forecast-start"), position -> position.withSpan(position.from(), start))));
        walk.inAnyOrder(setting(pair -> held.get(pair.number())));
    }

    private void changeData() {
        var change = new DataChange(walk, laterData, to.start());
        if (route == Route.USUAL) {
            change.bySeries(() -> takeOff(TunePair::shared));
        } else if (route != Route.JOINED || change.canBeSplit()) {
            change.bySeries(() -> {});
        } else {
            change.atOnce();
        }
    }

    /** Last on, first off: a tune that comes off and goes back on meets the same company both times. */
    private void takeOff(Function<TunePair, @Nullable Tune> left) {
        List<Walk.Move> moves = new ArrayList<>(setting(left));
        Collections.reverse(moves);
        walk.inAnyOrder(moves);
    }

    /** Standing judgments, then assumptions, then tunes. */
    private List<Walk.Move> setting(Function<TunePair, @Nullable Tune> wanted) {
        return pairs.stream()
                .sorted(Comparator.comparing(pair -> pair.part().kind()))
                .map(pair ->
                        new Walk.Move(pair.part(), position -> position.withTune(pair.number(), wanted.apply(pair))))
                .toList();
    }
}
