package io.obriy.data.vintage;

import java.time.Instant;

/** The vintages released by {@code asOf} and stored by {@code storedBy}. A cutoff selects the same ones for ever. */
public record Cutoff(Instant asOf, Instant storedBy) {

    private static final Instant END_OF_TIME = Instant.parse("+10001-01-01T00:00:00Z");

    /** Includes the vintages whose release is still to come. */
    public static Cutoff allStoredBy(Instant storedBy) {
        return new Cutoff(END_OF_TIME, storedBy);
    }
}
