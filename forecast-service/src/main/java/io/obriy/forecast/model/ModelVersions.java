package io.obriy.forecast.model;

import java.util.List;
import java.util.Optional;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

interface ModelVersions extends Repository<ModelVersion, Long> {

    ModelVersion save(ModelVersion version);

    Optional<ModelVersion> findByNameAndVersion(String name, int version);

    boolean existsByNameAndVersion(String name, int version);

    Optional<ModelVersion> findFirstByNameOrderByVersionDesc(String name);

    Page<ModelVersion> findByNameOrderByVersionDesc(String name, Pageable page);

    @Query("select max(m.version) from ModelVersion m where m.name = :name")
    Optional<Integer> latestVersion(String name);

    /** This installation's own models, without the imported ones. */
    @Query("select distinct m.name from ModelVersion m where m.name not like '%@%' order by m.name")
    List<String> names();

    /** Those of the own models that are, or once were, combinations. */
    @Query("select distinct m.name from ModelVersion m where m.name not like '%@%'"
            + " and cast(m.settings as string) like '%\"members\"%' order by m.name")
    List<String> namesWithMembers();

    /** Makes writers of one model take turns, until the transaction ends. */
    @Query(value = "select 1 from pg_advisory_xact_lock(hashtext('model ' || :name))", nativeQuery = true)
    int lock(String name);
}
