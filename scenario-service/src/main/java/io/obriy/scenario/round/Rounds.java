package io.obriy.scenario.round;

import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Role;
import io.obriy.scenario.upstream.ForecastSpec;
import io.obriy.scenario.upstream.PinnedData;
import io.obriy.scenario.upstream.PinnedSet;
import io.obriy.series.fault.Names;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.util.UriComponentsBuilder;

/** Finds and describes rounds, and decides who may see one. */
@Component
public class Rounds {

    private final RoundStore store;
    private final Journal journal;

    Rounds(RoundStore store, Journal journal) {
        this.store = store;
        this.journal = journal;
    }

    /** A round that the caller may not see is answered as one that does not exist. */
    public Round find(Caller caller, String name) {
        return store.round(name)
                .filter(round -> seesDrafts(caller) || publication(round).isPresent())
                .orElseThrow(() -> ProblemException.notFound(
                        "There is no round named '" + name + "'", Names.suggest(name, visibleTo(caller))));
    }

    /** As {@link #find}, for what only a published round has. */
    public Round findPublished(Caller caller, String name) {
        Round round = find(caller, name);
        if (publication(round).isEmpty()) {
            throw ProblemException.conflict(
                    "The round '" + name + "' has not been published",
                    "A forecaster publishes it with a POST to " + locate(name, "publication") + ".");
        }
        return round;
    }

    /** Newest first. */
    public List<Round> published() {
        return store.newestPublishedFirst().stream()
                .map(name -> store.round(name).orElseThrow())
                .toList();
    }

    /** Their names, newest first. */
    public List<String> visibleTo(Caller caller) {
        return seesDrafts(caller) ? store.newestRoundsFirst() : store.newestPublishedFirst();
    }

    /** A forecast is market-sensitive until it is published. */
    public static boolean seesDrafts(Caller caller) {
        return caller.has(Role.CONTRIBUTOR);
    }

    public Optional<Revision> publication(Round round) {
        return store.revision(round, Action.ROUND_PUBLISHED);
    }

    /** Holds an open round until the transaction ends, if it is as the request's If-Match says. */
    void hold(Round round) {
        journal.hold(round);
        IfMatch.check(store.lastRevision(round));
    }

    /** Keeps others from making a round of this name, until the caller's transaction ends. */
    public void lock(String name) {
        store.lock(name);
    }

    /** Stores a round with its baseline, in the caller's transaction. */
    public Round create(Caller caller, NewRound request, ForecastSpec pinned, Settings baseline) {
        String name = request.name();
        store.lock(name);
        if (store.round(name).isPresent()) {
            throw ProblemException.conflict("There is already a round named '" + name + "'", "Choose another name.");
        }
        Round round = store.add(new Round(name, pinned.model(), pinned.start(), pinned.horizon(), request.from()));
        Revision first = journal.record(round, null, Action.ROUND_CREATED, caller, request.reason());
        store.add(new Pin(first, pinned));
        store.add(new ParameterSet(first, store.add(new Scenario(first, Scenario.BASELINE, null)), baseline));
        return round;
    }

    /** The revision that a client asks for, or else the last. */
    int revision(Round round, @Nullable Integer wanted) {
        int last = store.lastRevision(round);
        if (wanted != null && (wanted < 1 || wanted > last)) {
            throw ProblemException.notFound(
                    "The round '" + round.name() + "' has no revision " + wanted, "Give one from 1 to " + last + ".");
        }
        return wanted == null ? last : wanted;
    }

    /** The round at a revision, by default its last. */
    public RoundReply describe(Caller caller, Round round, @Nullable Integer wanted) {
        int revision = revision(round, wanted);
        Pin pin = store.pin(round, revision);
        PinnedSet set = pin.parameterSet();
        PinnedData data = pin.data();
        List<Scenario> scenarios = store.scenarios(round, revision);
        Revision creation = scenarios.get(0).creation();
        Optional<Revision> published = publication(round).filter(step -> step.number() <= revision);
        boolean frozen = store.revision(round, Action.ROUND_FROZEN)
                .filter(step -> step.number() <= revision)
                .isPresent();
        Stage unpublished = frozen ? Stage.FROZEN : Stage.OPEN;
        // Even the name of an unpublished round is kept from readers.
        String from =
                seesDrafts(caller) || visibleTo(caller).contains(round.predecessor()) ? round.predecessor() : null;
        return new RoundReply(
                round.name(),
                published.isPresent() ? Stage.PUBLISHED : unpublished,
                from,
                round.model(),
                pin.modelVersion(),
                set == null ? null : set.name(),
                set == null ? null : set.version(),
                round.start(),
                round.horizon(),
                data == null ? null : data.asOf(),
                data,
                store.settings(scenarios.get(0), revision).assumptions(),
                scenarios.stream().map(Scenario::name).toList(),
                revision,
                creation.author().name(),
                creation.author().team(),
                creation.madeAt(),
                published.map(Revision::madeAt).orElse(null));
    }

    public static URI locate(String round, String... segments) {
        return UriComponentsBuilder.fromPath("/api/v1/rounds")
                .pathSegment(round)
                .pathSegment(segments)
                .encode()
                .build()
                .toUri();
    }
}
