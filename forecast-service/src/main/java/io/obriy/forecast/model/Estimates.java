package io.obriy.forecast.model;

import io.obriy.kit.security.Caller;
import java.util.Map;
import java.util.UUID;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Keeps the values that a run found as a parameter set of its model. */
@Component
public class Estimates {

    private final ParameterSetRoutes sets;
    private final JsonMapper json;

    Estimates(ParameterSetRoutes sets, JsonMapper json) {
        this.sets = sets;
        this.json = json;
    }

    /** Checks and answers as the upload of a set does. */
    public ResponseEntity<?> save(
            String model, String set, Map<String, Double> values, String description, UUID run, Caller caller) {
        return sets.put(
                model, set, json.writeValueAsString(new ParameterSet.Content(values, description, run)), caller);
    }
}
