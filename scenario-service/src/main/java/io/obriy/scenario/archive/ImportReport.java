package io.obriy.scenario.archive;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Where an imported round came from, and how its runs replayed.
 *
 * @param manifestSha256 names the archive's content
 * @param reproduced whether every run that was replayed gave its numbers again; null if there was nothing to check
 * @param largestDifference absolute, over all the numbers of all the runs
 */
record ImportReport(
        String round,
        String originalName,
        String manifestSha256,
        String importedBy,
        Instant importedAt,
        String model,
        @Nullable Boolean reproduced,
        double largestDifference,
        List<ReplayedRun> runs) {
    /**
     * One run.
     *
     * @param reproduced null for a run that failed or was cancelled, unless its data differ
     * @param compared how many numbers; none of a run that failed or was cancelled
     * @param at where the largest difference is
     */
    record ReplayedRun(
            UUID id,
            UUID originalId,
            String scenario,
            @Nullable Boolean reproduced,
            int compared,
            double largestDifference,
            @Nullable String at,
            @Nullable String archivedEngineVersion,
            @Nullable String engineVersion) {}
}
