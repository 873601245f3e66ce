package io.obriy.scenario.tune;

import io.obriy.scenario.round.Author;
import io.obriy.scenario.round.Revision;
import io.obriy.scenario.round.Scenario;
import io.obriy.series.tune.Tune;
import java.util.List;
import java.util.Objects;
import java.util.UUID;

/** A tune and all that has happened to it, from its proposal on. */
record TuneHistory(Tune content, Origin origin, List<TuneEvent> events) {

    static TuneHistory of(List<TuneEvent> events) {
        StoredTune tune = events.get(0).tune();
        return new TuneHistory(tune.content(), tune.origin(), events);
    }

    StoredTune tune() {
        return events.get(0).tune();
    }

    UUID id() {
        return tune().id();
    }

    Revision proposal() {
        return events.get(0).revision();
    }

    /** A tune that is carried over stays its first author's. */
    Author author() {
        return Objects.requireNonNullElse(origin.author(), proposal().author());
    }

    String reason() {
        return Objects.requireNonNull(proposal().comment());
    }

    TuneEvent latest() {
        return events.get(events.size() - 1);
    }

    Status status() {
        return latest().status();
    }

    boolean isAccepted() {
        return status() == Status.ACCEPTED;
    }

    boolean isLive() {
        return isAccepted() || status() == Status.PROPOSED;
    }

    boolean belongsTo(Scenario scenario) {
        return tune().scenario().id() == scenario.id();
    }
}
