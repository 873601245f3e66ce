package io.obriy.scenario.round;

import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** The rows of rounds and scenarios. A read that names a revision sees nothing later. */
@Component
class RoundStore {

    private final EntityManager entities;

    RoundStore(EntityManager entities) {
        this.entities = entities;
    }

    <T> T add(T row) {
        entities.persist(row);
        return row;
    }

    /** Makes the changes to the round of this name take turns, each until its transaction ends. */
    void lock(String round) {
        entities.createNativeQuery("select 1 from pg_advisory_xact_lock(hashtextextended('round ' || ?1, 0))")
                .setParameter(1, round)
                .getSingleResult();
    }

    Optional<Round> round(String name) {
        return first(query(Round.class, "from Round where name = ?1", name));
    }

    List<String> newestRoundsFirst() {
        return query(String.class, "select name from Round order by id desc").getResultList();
    }

    List<String> newestPublishedFirst() {
        String published =
                "select o.name from Round o join Revision r on r.roundId = o.id where r.action = ?1 order by o.id desc";
        return query(String.class, published, Action.ROUND_PUBLISHED).getResultList();
    }

    /** The revision of an action that happens to a round once. */
    Optional<Revision> revision(Round round, Action action) {
        return first(query(Revision.class, "from Revision where roundId = ?1 and action = ?2", round.id(), action));
    }

    List<Revision> revisions(Round round) {
        return query(Revision.class, "from Revision where roundId = ?1 order by number", round.id())
                .getResultList();
    }

    /** The number of the round's last revision; 0 before the first. */
    int lastRevision(Round round) {
        return query(Integer.class, "select coalesce(max(number), 0) from Revision where roundId = ?1", round.id())
                .getSingleResult();
    }

    /** The number of the last revision that changed the whole round or one of these scenarios. */
    int lastRevision(Round round, List<String> scenarios, int upTo) {
        String latest = "select max(number) from Revision"
                + " where roundId = ?1 and (scenario is null or scenario in ?2) and number <= ?3";
        return query(Integer.class, latest, round.id(), scenarios, upTo).getSingleResult();
    }

    Pin pin(Round round, int upTo) {
        String latestFirst =
                "from Pin p join fetch p.revision r where r.roundId = ?1 and r.number <= ?2 order by r.number desc";
        return first(query(Pin.class, latestFirst, round.id(), upTo)).orElseThrow();
    }

    List<Scenario> scenarios(Round round, int upTo) {
        String oldestFirst =
                "from Scenario s join fetch s.revision r where s.roundId = ?1 and r.number <= ?2 order by s.id";
        return query(Scenario.class, oldestFirst, round.id(), upTo).getResultList();
    }

    Settings settings(Scenario scenario, int upTo) {
        String latestFirst = "from ParameterSet p join fetch p.revision r"
                + " where p.scenarioId = ?1 and r.number <= ?2 order by r.number desc";
        return first(query(ParameterSet.class, latestFirst, scenario.id(), upTo))
                .map(ParameterSet::settings)
                .orElse(Settings.NONE);
    }

    private <T> TypedQuery<T> query(Class<T> type, String text, Object... arguments) {
        TypedQuery<T> query = entities.createQuery(text, type);
        for (int i = 0; i < arguments.length; i++) {
            query.setParameter(i + 1, arguments[i]);
        }
        return query;
    }

    private static <T> Optional<T> first(TypedQuery<T> query) {
        return query.setMaxResults(1).getResultList().stream().findFirst();
    }
}
