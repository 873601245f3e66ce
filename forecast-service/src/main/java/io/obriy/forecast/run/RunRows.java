package io.obriy.forecast.run;

import jakarta.persistence.LockModeType;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

interface RunRows extends Repository<Run, UUID> {

    String SUMMARY = """
            select new io.obriy.forecast.run.RunSummary(r.id, r.status, r.progress, r.kind, r.model, r.modelVersion,
                r.restricted, r.submittedBy, r.submittedAt, r.startedAt, r.endedAt)
            """;
    String MATCHING = """
            from Run r where (:restrictedToo = true or r.restricted = false) and (:model is null or r.model = :model)
                and (:kind is null or r.kind = :kind) and (:status is null or r.status = :status)
            """;

    Optional<Run> findById(UUID id);

    /** Holds the row until the transaction ends, so that a run cannot be both cancelled and finished. */
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<Run> findLockedById(UUID id);

    @Query(SUMMARY + "from Run r where r.id = :id")
    Optional<RunSummary> summary(UUID id);

    @Query(value = SUMMARY + MATCHING + "order by r.submittedAt desc, r.id", countQuery = "select count(r) " + MATCHING)
    Page<RunSummary> list(
            boolean restrictedToo,
            @Nullable String model,
            @Nullable String kind,
            @Nullable Status status,
            Pageable page);
}
