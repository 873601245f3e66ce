package io.obriy.data.vintage;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One delivery of data to a dataset.
 *
 * @param releasedAt when its publisher made it known
 * @param storedAt when this service got it
 * @param source the sender's label for where it came from
 * @param replaces whether it withdraws all that it does not mention
 * @param changed whether it differed from what was known at its release, when it was stored
 */
public record Vintage(
        String dataset,
        long id,
        Instant releasedAt,
        Instant storedAt,
        String author,
        @Nullable String source,
        boolean replaces,
        boolean changed,
        List<String> warnings) {

    /** The order in which vintages take effect. */
    public static final Comparator<Vintage> ORDER =
            Comparator.comparing(Vintage::releasedAt).thenComparingLong(Vintage::id);

    /** Whether its label says that it was made up from later figures, and is not what was published at its date. */
    public boolean reconstructed() {
        return source != null && source.toLowerCase(Locale.ROOT).startsWith("not a true vintage");
    }

    public Citation citation() {
        return new Citation(dataset, id, releasedAt);
    }

    /** How a result names a vintage behind it. */
    public record Citation(String dataset, long id, Instant releasedAt) {}
}
