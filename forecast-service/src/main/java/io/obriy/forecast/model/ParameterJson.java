package io.obriy.forecast.model;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads a parameter set from JSON: the values alone, or under {@code parameters} beside what is known of them. */
final class ParameterJson {

    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();
    private static final List<String> FIELDS = List.of("parameters", "description", "run");
    /** What the service adds to a set, so that one that was read can be sent back. */
    private static final Set<String> IGNORED =
            Set.of("model", "name", "version", "bundled", "createdBy", "createdAt", "missingParameters", "warnings");

    private static final Pattern RUN_ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private ParameterJson() {}

    static ParameterSet.Content read(String text) {
        JsonNode root = tree(text);
        var faults = new Faults();
        boolean wrapped = root.path("parameters").isObject();
        Map<String, Double> values = new LinkedHashMap<>();
        (wrapped ? root.path("parameters") : root).forEachEntry((name, value) -> {
            if (value.isNumber() && Double.isFinite(value.numberValue().doubleValue())) {
                values.put(name, value.numberValue().doubleValue());
            } else {
                faults.add(Fault.inField("parameters." + name, "'" + name + "' is not a number", "Give it one."));
            }
        });
        if (!wrapped) {
            faults.throwIfAny();
            return new ParameterSet.Content(values, null, null);
        }
        root.propertyNames().stream()
                .filter(field -> !FIELDS.contains(field) && !IGNORED.contains(field))
                .forEach(field -> faults.add(
                        Fault.inField(field, "A parameter set has no such field", Names.suggest(field, FIELDS))));
        String description = text(root, "description", faults);
        String run = text(root, "run", faults);
        if (run != null && !RUN_ID.matcher(run).matches()) {
            faults.add(Fault.inField("run", "'" + run + "' is not the id of a run", "Copy it from the run."));
        }
        faults.throwIfAny();
        return new ParameterSet.Content(values, description, run == null ? null : UUID.fromString(run));
    }

    private static @Nullable String text(JsonNode root, String field, Faults faults) {
        if (!root.hasNonNull(field)) {
            return null;
        }
        JsonNode value = root.path(field);
        if (value.isString() && value.asString().indexOf('\0') < 0) {
            return value.asString();
        }
        faults.add(Fault.inField(field, "'" + field + "' is not text", "Give it as a string."));
        return null;
    }

    private static JsonNode tree(String text) {
        try {
            return JSON.readTree(text);
        } catch (JacksonException malformed) {
            String cause = "The JSON cannot be read: " + malformed.getOriginalMessage();
            String remedy = "Write it as {\"name\": 0.5}, with each name once.";
            TokenStreamLocation place = malformed.getLocation();
            throw new InvalidInputException(
                    place == null
                            ? Fault.of(cause, remedy)
                            : Fault.at(place.getLineNr(), place.getColumnNr(), cause, remedy));
        }
    }
}
