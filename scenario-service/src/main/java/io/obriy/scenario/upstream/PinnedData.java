package io.obriy.scenario.upstream;

import java.time.Instant;
import java.util.List;

/**
 * Data that no later upload can change.
 *
 * @param asOf vintages released after this instant are left out
 * @param storedBy so are those stored after this one, whatever release date they were given
 * @param vintages the vintages that this selects
 * @param warnings what the recipe said of them
 */
public record PinnedData(
        String recipe, int version, Instant asOf, Instant storedBy, List<Vintage> vintages, List<String> warnings) {

    public record Vintage(String dataset, long id, Instant releasedAt) {}
}
