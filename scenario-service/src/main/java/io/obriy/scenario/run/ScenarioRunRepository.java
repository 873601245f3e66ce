package io.obriy.scenario.run;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.data.repository.Repository;

interface ScenarioRunRepository extends Repository<ScenarioRun, Long> {

    /** By revision first, as a slow request for an old revision may be stored after a quick one for a newer. */
    Sort LATEST_FIRST = Sort.by(Sort.Direction.DESC, "revision", "id");

    void save(ScenarioRun run);

    Page<ScenarioRun> findByScenarioId(long scenarioId, Pageable page);

    List<ScenarioRun> findAllByScenarioId(long scenarioId);

    Optional<ScenarioRun> findFirstByScenarioIdAndRevisionLessThanEqual(long scenarioId, int revision, Sort order);

    Optional<ScenarioRun> findByScenarioIdAndRunId(long scenarioId, UUID runId);
}
