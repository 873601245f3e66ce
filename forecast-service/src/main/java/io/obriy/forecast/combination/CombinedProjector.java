package io.obriy.forecast.combination;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.obriy.engine.change.Conditions;
import io.obriy.engine.change.Part;
import io.obriy.engine.change.Projector;
import io.obriy.forecast.model.Member;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A combination in a comparison. Its weights stay as they are while data change, so finding them again is a part of its own. */
public record CombinedProjector(List<Seat> seats, Map<String, Weights> weights) implements Projector {

    /** A member, whose history begins in {@code from}. */
    public static final class Seat {
        private record Asked(Conditions conditions, boolean mixed) {}

        private final Member member;
        private final Projector projector;
        private final Period from;

        /** Most steps of a comparison change what only one member sees. */
        private final Cache<Asked, Databank> recent =
                Caffeine.newBuilder().maximumSize(4).build();

        public Seat(Member member, Projector projector, Period from) {
            this.member = member;
            this.projector = projector;
            this.from = from;
        }

        public Period from() {
            return from;
        }

        private Databank project(Conditions whole, boolean mixed) {
            Period first = Collections.max(List.of(whole.from(), from));
            var own = new Conditions(
                    first,
                    whole.start(),
                    whole.end(),
                    member.own(whole.data()).between(first, null),
                    RoutedTunes.of(member, whole.tunes()).tunes());
            return recent.get(
                    new Asked(own, mixed), asked -> mixed ? projector.projectMixed(own) : projector.project(own));
        }
    }

    @Override
    public Databank project(Conditions conditions) {
        return combine(conditions, false);
    }

    @Override
    public Databank projectMixed(Conditions conditions) {
        return combine(conditions, true);
    }

    private Databank combine(Conditions given, boolean mixed) {
        List<Series> all = new ArrayList<>();
        List<Databank> paths = new ArrayList<>();
        for (Seat seat : seats) {
            Member member = seat.member;
            Databank path = seat.project(given, mixed);
            paths.add(path);
            seat.projector.observed().forEach(name -> all.add(path.get(name).named(member.qualified(name))));
        }
        weights.forEach((variable, shares) -> all.add(shares.mean(
                variable,
                IntStream.range(0, seats.size())
                        .mapToObj(m -> paths.get(m).get(seats.get(m).member.nameOf(variable)))
                        .toList())));
        return Databank.of(all);
    }

    @Override
    public List<String> variables() {
        return List.copyOf(weights.keySet());
    }

    @Override
    public List<String> observed() {
        return seats.stream()
                .flatMap(seat -> seat.projector.observed().stream().map(seat.member::qualified))
                .toList();
    }

    /** Each member in turn, then the weights. */
    @Override
    public List<Stage> stagesTo(Projector other) {
        if (!(other instanceof CombinedProjector next) || !outline().equals(next.outline())) {
            return Projector.super.stagesTo(other);
        }
        List<Stage> stages = new ArrayList<>();
        List<Seat> reached = new ArrayList<>(seats);
        for (int m = 0; m < seats.size(); m++) {
            Seat before = seats.get(m);
            Seat after = next.seats.get(m);
            for (Stage stage : before.projector.stagesTo(after.projector)) {
                reached.set(m, new Seat(after.member, stage.reached(), before.from()));
                stages.add(
                        stage(after.member.qualified(String.valueOf(stage.part().subject())), reached));
            }
            reached.set(m, after);
            if (!before.from().equals(after.from())) {
                stages.add(stage(after.member.qualified("history-start"), reached));
            }
        }
        if (!weights.equals(next.weights)) {
            stages.add(new Stage(Part.of(Part.Kind.MODEL, "weights"), next));
        }
        return stages;
    }

    private Stage stage(String changed, List<Seat> reached) {
        return new Stage(Part.of(Part.Kind.MODEL, changed), new CombinedProjector(List.copyOf(reached), weights));
    }

    private List<List<Object>> outline() {
        return seats.stream()
                .map(seat -> List.<Object>of(seat.member.name(), seat.member.names()))
                .toList();
    }
}
