package io.obriy.data.pull;

import io.obriy.series.Period;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What to ask a source for.
 *
 * @param source the name under which the operator configured it
 * @param query an NBU directory, an SDMX flow and key, or a FRED series id
 * @param parameters the source's own filters
 * @param series the pulled names to keep, each with its name in the dataset; null keeps all as they come
 */
@Schema(requiredProperties = "source")
public record PullRequest(
        @Nullable String source,
        @Nullable String query,
        @Nullable Period from,
        @Nullable Period to,
        @Nullable Map<String, @Nullable String> parameters,
        @Nullable Map<String, @Nullable String> series) {}
