package io.obriy.data.vintage;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** The row of a {@link Vintage}. */
@Entity
@Immutable
@Table(name = "vintage")
class StoredVintage {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String dataset;
    private Instant releasedAt;
    private Instant storedAt;
    private String author;
    private @Nullable String source;
    private boolean replaces;
    private boolean changed;
    private String[] warnings;

    protected StoredVintage() {}

    /** The database gives the id. */
    StoredVintage(Vintage vintage) {
        dataset = vintage.dataset();
        releasedAt = vintage.releasedAt();
        storedAt = vintage.storedAt();
        author = vintage.author();
        source = vintage.source();
        replaces = vintage.replaces();
        changed = vintage.changed();
        warnings = vintage.warnings().toArray(String[]::new);
    }

    Vintage toVintage() {
        return new Vintage(dataset, id, releasedAt, storedAt, author, source, replaces, changed, List.of(warnings));
    }
}
