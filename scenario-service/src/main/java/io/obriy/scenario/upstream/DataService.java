package io.obriy.scenario.upstream;

import io.obriy.kit.client.ServiceClient;
import io.obriy.kit.client.ServiceClients;
import io.obriy.kit.security.Caller;
import io.obriy.kit.web.AsOf;
import io.obriy.series.Period;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** The data service, as a round needs it. */
@Component
public class DataService {

    private final ServiceClient client;

    DataService(ServiceClients clients, @Value("${obriy.data-url}") String url) {
        this.client = clients.to("data service", url);
    }

    /** Pins the recipe's latest version, and evaluates it once, so that no round is pinned to data that cannot be had. */
    public PinnedData pin(Caller caller, String recipe, @Nullable AsOf asOf, Period start) {
        Evaluated evaluated = client.get(caller, "/api/v1/recipes/{name}/series", recipe)
                .query("asOf", asOf)
                .query("until", start.plus(-1))
                .send()
                .as(Evaluated.class);
        return new PinnedData(
                recipe,
                evaluated.recipe().version(),
                evaluated.asOf(),
                evaluated.storedBy(),
                evaluated.vintages(),
                evaluated.warnings());
    }

    private record Evaluated(
            Version recipe, Instant asOf, Instant storedBy, List<PinnedData.Vintage> vintages, List<String> warnings) {}

    private record Version(int version) {}
}
