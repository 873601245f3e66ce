package io.obriy.scenario.tune;

import io.obriy.scenario.round.Revision;
import io.obriy.scenario.round.Scenario;
import java.util.List;
import java.util.stream.Stream;

/** A tune and all that has happened to it, from its proposal on. */
record TuneHistory(List<TuneEvent> events) {

    StoredTune tune() {
        return events.get(0).tune();
    }

    Revision proposal() {
        return events.get(0).revision();
    }

    TuneEvent latest() {
        return events.get(events.size() - 1);
    }

    boolean isAccepted() {
        return latest().status() == Status.ACCEPTED;
    }

    boolean belongsTo(Scenario scenario) {
        return tune().scenario().id() == scenario.id();
    }

    TuneHistory then(TuneEvent event) {
        return new TuneHistory(Stream.concat(events.stream(), Stream.of(event)).toList());
    }
}
