package io.obriy.scenario.upstream;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.obriy.kit.client.ServiceClient;
import io.obriy.kit.client.ServiceClients;
import io.obriy.kit.problem.ProblemException;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.OpenAPI;
import java.util.Set;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The forecast service's OpenAPI document, which alone can say what the replies that are passed on from it hold. */
@Component
public class ForecastDocument {

    private static final String SCHEMAS = "#/components/schemas/";
    private static final String PREFIX = "Upstream";

    private final ServiceClient client;

    ForecastDocument(ServiceClients clients, @Value("${obriy.forecast-url}") String url) {
        this.client = clients.to("forecast service", url);
    }

    /** Reads it. A schema of its own whose name is taken here gets a prefix. */
    public OpenAPI read(Set<String> takenNames) {
        JsonNode document = client.getOpen("/v3/api-docs").send().as(JsonNode.class);
        if (document.at("/components/schemas") instanceof ObjectNode schemas) {
            takenNames.stream().filter(schemas::has).forEach(name -> schemas.set(PREFIX + name, schemas.remove(name)));
        }
        String text = document.toString();
        for (String name : takenNames) {
            text = text.replace(SCHEMAS + name + '"', SCHEMAS + PREFIX + name + '"');
        }
        try {
            return Json31.mapper().readValue(text, OpenAPI.class);
        } catch (JsonProcessingException unreadable) {
            throw ProblemException.unavailable(
                    "The forecast service's OpenAPI document cannot be read", "Run one release of both services.");
        }
    }
}
