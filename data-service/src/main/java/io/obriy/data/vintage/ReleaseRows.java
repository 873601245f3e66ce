package io.obriy.data.vintage;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** The queries on the series within vintages. */
interface ReleaseRows extends Repository<StoredRelease, Long> {

    String OF_DATASET =
            " from StoredRelease r join StoredVintage v on v.id = r.vintageId where v.dataset = :dataset and"
                    + VintageRows.BY_CUTOFF;

    StoredRelease save(StoredRelease release);

    List<StoredRelease> findByVintageIdOrderById(long vintageId);

    @Query("select r" + OF_DATASET + "order by r.id")
    List<StoredRelease> known(String dataset, Instant asOf, Instant storedBy);

    @Query("select r" + OF_DATASET + "and r.name in :names order by r.id")
    List<StoredRelease> knownOf(String dataset, Set<String> names, Instant asOf, Instant storedBy);

    /** All that has ever been said of each series in words. It reads no values. */
    @Query("select distinct new io.obriy.data.vintage.Wording(r.name, r.description, r.unit, r.source, r.adjustment)"
            + OF_DATASET)
    List<Wording> wordings(String dataset, Instant asOf, Instant storedBy);

    @Query("select distinct r.name" + OF_DATASET + "order by r.name")
    List<String> names(String dataset, Instant asOf, Instant storedBy);
}
