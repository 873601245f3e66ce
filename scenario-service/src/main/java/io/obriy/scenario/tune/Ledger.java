package io.obriy.scenario.tune;

import io.obriy.kit.problem.ProblemException;
import io.obriy.scenario.round.ScenarioState;
import io.obriy.series.tune.Tune;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The tunes of a scenario and its ancestors at one revision, in order of submission.
 *
 * @param dropped the inherited ones that the scenario or an ancestor leaves out
 */
record Ledger(ScenarioState state, List<TuneHistory> all, Set<UUID> dropped) {

    List<TuneHistory> own() {
        return all.stream().filter(tune -> tune.belongsTo(state.scenario())).toList();
    }

    /** Whether it enters the scenario's forecast, unless a nearer tune overrides it. */
    boolean counts(TuneHistory tune) {
        return tune.isAccepted() && !isDropped(tune);
    }

    /** A drop holds for later versions too, or a team that revised its tune would undo the forecaster's choice. */
    boolean isDropped(TuneHistory tune) {
        return dropped.stream().anyMatch(id -> isOrSupersedes(tune, id));
    }

    boolean isOrSupersedes(TuneHistory tune, UUID id) {
        return tune.id().equals(id)
                || predecessors(tune).stream().anyMatch(earlier -> earlier.id().equals(id));
    }

    AppliedTunes applied() {
        return applied(this::counts, List.of());
    }

    AppliedTunes applied(Predicate<TuneHistory> counts, List<Tune> drafts) {
        return new AppliedTunes(state.lineage(), all.stream().filter(counts).toList(), drafts);
    }

    Optional<TuneHistory> lookUp(String id) {
        return all.stream()
                .filter(tune -> tune.id().toString().equalsIgnoreCase(id))
                .findFirst();
    }

    /** One of the scenario's own tunes. An inherited one is read and decided where it was submitted. */
    TuneHistory find(String id) {
        String cause = "The scenario '" + state.scenario().name() + "' has no tune '" + id + "'";
        TuneHistory found = lookUp(id)
                .orElseThrow(
                        () -> ProblemException.notFound(cause, "List its tunes at " + state.locate("tunes") + "."));
        if (!found.belongsTo(state.scenario())) {
            throw ProblemException.notFound(
                    cause,
                    "It belongs to the scenario '" + found.tune().scenario().name() + "'.");
        }
        return found;
    }

    /** The tune with this id, the one that it supersedes, and so on back. */
    List<TuneHistory> line(@Nullable UUID id) {
        List<TuneHistory> line = new ArrayList<>();
        for (UUID next = id; next != null; ) {
            TuneHistory tune = lookUp(next.toString()).orElseThrow();
            line.add(tune);
            next = tune.tune().supersedes();
        }
        return line;
    }

    List<TuneHistory> predecessors(TuneHistory tune) {
        return line(tune.tune().supersedes());
    }

    /** The live tune that has taken this one's place, or waits to. */
    Optional<TuneHistory> successor(TuneHistory tune) {
        return all.stream()
                .filter(other -> other.isLive() && predecessors(other).contains(tune))
                .findFirst();
    }

    /** The live tunes of its own scenario that set one of its periods too, other than its own versions. */
    List<TuneHistory> rivals(TuneHistory tune) {
        return all.stream()
                .filter(other -> other.isLive()
                        && other.belongsTo(tune.tune().scenario())
                        && !other.id().equals(tune.id()))
                .filter(other ->
                        !Contents.shared(tune.content(), other.content()).isEmpty())
                .filter(other -> !predecessors(tune).contains(other)
                        && !predecessors(other).contains(tune))
                .toList();
    }
}
