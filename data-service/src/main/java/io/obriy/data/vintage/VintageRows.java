package io.obriy.data.vintage;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** The queries on vintages. */
interface VintageRows extends Repository<StoredVintage, Long> {

    String BY_CUTOFF = " v.releasedAt <= :asOf and v.storedAt <= :storedBy ";

    StoredVintage save(StoredVintage vintage);

    boolean existsByDataset(String dataset);

    Optional<StoredVintage> findByDatasetAndId(String dataset, long id);

    @Query("""
            select new io.obriy.data.vintage.DatasetSummary(v.dataset, count(v), min(v.releasedAt), max(v.releasedAt))
            from StoredVintage v where v.changed group by v.dataset order by v.dataset""")
    List<DatasetSummary> datasets();

    /** A vintage that changed nothing begins to matter once an older one has arrived after it. */
    @Query("""
            select v from StoredVintage v
            where v.dataset = :dataset and (:all = true or v.changed or exists (
                select 1 from StoredVintage late
                where late.dataset = v.dataset and late.changed and late.id > v.id and late.releasedAt < v.releasedAt))
            order by v.releasedAt desc, v.id desc""")
    Page<StoredVintage> listed(String dataset, boolean all, Pageable page);

    @Query("select v from StoredVintage v where v.dataset = :dataset and" + BY_CUTOFF + "order by v.releasedAt, v.id")
    List<StoredVintage> known(String dataset, Instant asOf, Instant storedBy);

    @Query("select v from StoredVintage v where" + BY_CUTOFF
            + "and (v.replaces or v.id in (select r.vintageId from StoredRelease r where r.name in :names))"
            + " order by v.releasedAt, v.id")
    List<StoredVintage> bearingOn(Set<String> names, Instant asOf, Instant storedBy);
}
