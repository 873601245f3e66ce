package io.obriy.scenario.upstream;

import io.obriy.kit.client.ServiceClient;
import io.obriy.kit.client.ServiceClients;
import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.format.DatabankJson;
import io.obriy.series.format.SeriesJson;
import java.util.List;
import java.util.Optional;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** What a round's pinned data say, as the data service computes it. */
@Component
public class PublishedData {

    /**
     * The monthly series of which a recipe makes a quarterly one.
     *
     * @param method how the recipe aggregates them
     * @param definition that aggregation, as the recipe writes it
     */
    public record Months(List<SeriesJson> series, String method, String definition) {

        public Series values() {
            return series.get(0).toSeries();
        }
    }

    private final ServiceClient client;

    PublishedData(ServiceClients clients, @Value("${obriy.data-url}") String url) {
        this.client = clients.to("data service", url);
    }

    /** The recipe's series, from inputs that are cut after {@code until}. */
    public Databank series(Caller caller, PinnedData data, Period until) {
        return pinned(caller, data, "series", until)
                .send()
                .as(DatabankJson.class)
                .toDatabank();
    }

    /** Empty unless the recipe defines the variable as {@code quarterly} of a monthly series. */
    public Optional<Months> months(Caller caller, PinnedData data, String variable, Period until) {
        try {
            return Optional.of(pinned(caller, data, "months", until)
                    .query("series", variable)
                    .send()
                    .as(Months.class));
        } catch (ProblemException failure) {
            if (failure.problem().status() == HttpStatus.NOT_FOUND.value()) {
                return Optional.empty();
            }
            throw failure;
        }
    }

    private ServiceClient.Call pinned(Caller caller, PinnedData data, String part, Period until) {
        return client.get(caller, "/api/v1/recipes/{name}/" + part, data.recipe())
                .query("version", data.version())
                .query("asOf", data.asOf())
                .query("storedBy", data.storedBy())
                .query("until", until);
    }
}
