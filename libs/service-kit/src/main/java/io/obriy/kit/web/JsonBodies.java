package io.obriy.kit.web;

import java.nio.charset.StandardCharsets;
import tools.jackson.databind.JsonNode;

/** Reads JSON as strictly as a request body is read, for a route whose {@link Upload} may or may not be JSON. */
public final class JsonBodies {

    private final StrictJson strict;

    JsonBodies(StrictJson strict) {
        this.strict = strict;
    }

    public JsonNode parse(String text) {
        return strict.parse(text.getBytes(StandardCharsets.UTF_8));
    }

    public <T> T bind(JsonNode tree, Class<T> type) {
        return type.cast(strict.bind(tree, type));
    }
}
