package io.obriy.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.obriy.standalone.Product.Service;
import io.obriy.testkit.Reply;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The OpenAPI document that a running service serves, and what it makes of real requests and replies. */
final class ApiDocument {

    record Operation(String method, String path, JsonNode json) {

        String id() {
            return json.path("operationId").asString("");
        }

        JsonNode jsonBody() {
            return json.at("/requestBody/content/application~1json");
        }

        Map<String, JsonNode> examples() {
            Map<String, JsonNode> examples = new LinkedHashMap<>();
            jsonBody().path("examples").forEachEntry((name, example) -> examples.put(name, example.get("value")));
            return examples;
        }

        @Override
        public String toString() {
            return method + " " + path;
        }
    }

    private static final Map<Service, ApiDocument> SERVED = new EnumMap<>(Service.class);
    private static final SchemaRegistry VALIDATORS =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

    private final JsonNode json;
    private final List<Operation> operations = new ArrayList<>();
    private final JsonNode closedSchemas;
    private final Map<JsonNode, Schema> validators = new HashMap<>();

    private ApiDocument(JsonNode json) {
        this.json = json;
        json.get("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, operation) ->
                        operations.add(new Operation(method.toUpperCase(Locale.ROOT), path, operation))));
        // Clients are told to bear with new fields, but the document must not lack one that is sent today.
        closedSchemas = json.at("/components/schemas").deepCopy();
        closedSchemas.forEach(schema -> {
            if (schema.has("properties")) {
                ((ObjectNode) schema).put("additionalProperties", false);
            }
            ((ObjectNode) schema).remove("discriminator");
        });
    }

    static synchronized ApiDocument of(Service service) {
        return SERVED.computeIfAbsent(
                service,
                first -> new ApiDocument(Product.shared()
                        .anonymous()
                        .of(service)
                        .get("/v3/api-docs")
                        .expect(200)
                        .json()));
    }

    JsonNode json() {
        return json;
    }

    List<Operation> operations() {
        return operations;
    }

    Operation operation(String id) {
        return operations.stream()
                .filter(one -> one.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** The operation that serves a path with its names filled in. */
    Operation serving(String method, String target) {
        String path = target.replaceFirst("\\?.*", "");
        return operations.stream()
                .filter(one ->
                        one.method().equals(method) && path.matches(one.path().replaceAll("\\{\\w+}", "[^/]+")))
                .min(Comparator.comparingLong(
                        one -> one.path().chars().filter(c -> c == '{').count()))
                .orElseThrow(() -> new AssertionError("No operation is documented for " + method + " " + path));
    }

    /** What a reference leads to, or the node itself. */
    JsonNode follow(JsonNode node) {
        return node.has("$ref") ? json.at(node.get("$ref").asString().substring(1)) : node;
    }

    /** The ways in which a reply is not what the document promises. */
    List<String> breaches(Operation operation, Reply reply) {
        String where = operation + " " + reply.status();
        JsonNode promised = follow(operation.json().at("/responses/" + reply.status()));
        if (promised.isMissingNode()) {
            return List.of(where + ": the status is not documented");
        }
        List<String> breaches = new ArrayList<>();
        for (String header : List.of("Location", "Content-Disposition", "Obriy-Run", "Obriy-Stale", "ETag")) {
            if (reply.header(header) != null
                    && reply.status() < 300
                    && !promised.path("headers").has(header)) {
                breaches.add(where + ": the header " + header + " is not documented");
            }
        }
        if (reply.bytes().length > 0 || promised.has("content")) {
            String type = String.valueOf(reply.header("Content-Type")).replaceFirst(";.*", "");
            if (!promised.path("content").has(type)) {
                breaches.add(where + ": " + type + " is not documented");
            } else if (type.endsWith("json")) {
                breaches(promised.get("content").get(type).get("schema"), reply.json())
                        .forEach(breach -> breaches.add(where + ": " + breach));
            }
        }
        return breaches;
    }

    List<String> breaches(JsonNode schema, JsonNode value) {
        assertThat(schema.isObject()).as("there is a schema").isTrue();
        return validators.computeIfAbsent(chosen(schema, value), this::validator).validate(value).stream()
                .map(Object::toString)
                .distinct()
                .limit(8)
                .toList();
    }

    private Schema validator(JsonNode schema) {
        ObjectNode root = (ObjectNode) schema.deepCopy();
        root.putObject("components").set("schemas", closedSchemas);
        return VALIDATORS.getSchema(root);
    }

    /** Follows a discriminator as a client would, which also spares the reader the faults of all other alternatives. */
    private JsonNode chosen(JsonNode schema, JsonNode value) {
        JsonNode discriminator = follow(schema).path("discriminator");
        JsonNode target = discriminator
                .path("mapping")
                .path(value.path(discriminator.path("propertyName").asString(""))
                        .asString(""));
        return target.isString() ? ((ObjectNode) json).objectNode().set("$ref", target) : schema;
    }
}
