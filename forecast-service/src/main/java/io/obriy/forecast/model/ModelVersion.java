package io.obriy.forecast.model;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** One stored version of a model. */
@Entity
@Immutable
class ModelVersion {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    @Nullable
    Long id;

    String name;
    int version;
    /** The files and control values, as JSON. */
    String sources;
    /** {@link ModelSettings} as JSON. */
    String settings;
    /** Whether it came with the product, rather than from a user. */
    boolean bundled;

    String createdBy;
    Instant createdAt;

    protected ModelVersion() {}

    ModelVersion(String name, int version, String sources, String settings, Author author, Instant createdAt) {
        this.name = name;
        this.version = version;
        this.sources = sources;
        this.settings = settings;
        this.bundled = author.isProduct();
        this.createdBy = author.name();
        this.createdAt = createdAt;
    }

    record Author(String name, boolean isProduct) {
        static final Author PRODUCT = new Author("obriy", true);
    }
}
