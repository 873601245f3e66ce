package io.obriy.forecast.data;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.obriy.kit.client.ServiceClient;
import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.problem.ProblemType;
import io.obriy.kit.security.Caller;
import io.obriy.kit.web.AsOf;
import io.obriy.series.Period;
import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The results of recipes that runs have lately used. They are kept under the last release and the last storage that
 * their cutoff sees, which the data service tells, so a new vintage or recipe is never missed.
 */
final class RecentData {

    private static final long MOST_VALUES = 2_000_000;
    private static final int OVERHEAD_OF_AN_ITEM = 30;
    private static final int MOST_CUTOFFS = 1000;

    /** So long the data service's word is taken that a caller may read. */
    private static final Duration CUTOFF_LIFE = Duration.ofMinutes(1);

    record Cutoff(
            AsOf asOf,
            AsOf storedBy,
            @Nullable String lastReleasedAt,
            @Nullable String lastStoredAt) {}

    private record Asked(
            String caller, @Nullable AsOf asOf, @Nullable AsOf storedBy) {}

    private record Key(
            String recipe,
            @Nullable Integer version,
            @Nullable Period until,
            @Nullable String lastReleasedAt,
            @Nullable String lastStoredAt) {}

    private final ServiceClient dataService;

    /** Only under both instants as the data service settled them, since those see the same for ever. */
    private final Cache<Asked, Cutoff> cutoffs = Caffeine.newBuilder()
            .maximumSize(MOST_CUTOFFS)
            .expireAfterWrite(CUTOFF_LIFE)
            .build();

    private final Cache<Key, RunData> results = Caffeine.newBuilder()
            .maximumWeight(MOST_VALUES)
            .weigher(RecentData::weight)
            .build();

    RecentData(ServiceClient dataService) {
        this.dataService = dataService;
    }

    /** What {@code evaluate} would give for a request that names its recipe. */
    RunData get(
            Caller caller,
            String recipe,
            DataRequest request,
            @Nullable Period until,
            Function<DataRequest, RunData> evaluate) {
        Cutoff cutoff = cutoff(caller, request);
        if (cutoff == null) {
            return evaluate.apply(request);
        }
        var key = new Key(recipe, request.version(), until, cutoff.lastReleasedAt(), cutoff.lastStoredAt());
        RunData data = results.getIfPresent(key);
        if (data == null) {
            data = evaluate.apply(new DataRequest(null, recipe, request.version(), cutoff.asOf(), cutoff.storedBy()));
            results.put(key, data);
        }
        DataRequest first = data.pinned();
        return new RunData(
                data.databank(),
                new DataRequest(null, first.recipe(), first.version(), cutoff.asOf(), cutoff.storedBy()),
                data.vintages(),
                data.warnings());
    }

    /** Null from a source of recipes that does not tell. */
    private @Nullable Cutoff cutoff(Caller caller, DataRequest request) {
        Cutoff known = cutoffs.getIfPresent(new Asked(caller.subject(), request.asOf(), request.storedBy()));
        if (known != null) {
            return known;
        }
        try {
            Cutoff cutoff = dataService
                    .get(caller, "/api/v1/cutoff")
                    .query("asOf", request.asOf())
                    .query("storedBy", request.storedBy())
                    .send()
                    .as(Cutoff.class);
            cutoffs.put(new Asked(caller.subject(), cutoff.asOf(), cutoff.storedBy()), cutoff);
            return cutoff;
        } catch (ProblemException refusal) {
            if (ProblemType.forStatus(refusal.problem().status()) == ProblemType.NOT_FOUND) {
                return null;
            }
            throw refusal;
        }
    }

    private static int weight(Key key, RunData data) {
        return OVERHEAD_OF_AN_ITEM
                        * (1 + data.vintages().size() + data.warnings().size())
                + data.databank().series().stream()
                        .mapToInt(series -> series.length() + OVERHEAD_OF_AN_ITEM)
                        .sum();
    }
}
