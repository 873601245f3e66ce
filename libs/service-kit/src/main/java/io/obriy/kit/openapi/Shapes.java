package io.obriy.kit.openapi;

import io.obriy.kit.web.AsOf;
import io.obriy.series.Period;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** The schemas that have no name, and ways to take a schema apart. */
public final class Shapes {

    private static final String PREFIX = "#/components/schemas/";
    private static final String NULL = "null";

    private Shapes() {}

    public static Schema<Object> of(String type) {
        Schema<Object> schema = new JsonSchema();
        schema.setTypes(new LinkedHashSet<>(List.of(type)));
        return schema;
    }

    public static Schema<Object> reference(String name) {
        Schema<Object> schema = new JsonSchema();
        schema.set$ref(PREFIX + name);
        return schema;
    }

    public static Optional<String> referenceIn(Schema<?> schema) {
        return Optional.ofNullable(schema.get$ref()).map(reference -> reference.substring(PREFIX.length()));
    }

    /** The names of the schemas to which any part of a document refers. */
    public static List<String> referencesIn(Object part) {
        return Json31.mapper().valueToTree(part).findValuesAsText("$ref").stream()
                .filter(reference -> reference.startsWith(PREFIX))
                .map(reference -> reference.substring(PREFIX.length()))
                .distinct()
                .toList();
    }

    /** A field that has this one value, by which a client tells alternatives apart. */
    public static Schema<Object> constant(String value) {
        Schema<Object> schema = oneOfThese(List.of(value));
        schema.setDefault(value);
        return schema;
    }

    public static Schema<?> orNull(Schema<?> schema) {
        if (schema.getTypes() != null && schema.getEnum() == null) {
            schema.addType(NULL);
            return schema;
        }
        if (schema.get$ref() == null && schema.getEnum() == null) {
            return schema;
        }
        Schema<?> either = new JsonSchema();
        either.addAnyOfItem(schema);
        either.addAnyOfItem(of(NULL));
        return either;
    }

    public static Map<String, Schema<?>> properties(Schema<?> object) {
        Map<String, Schema<?>> properties = new LinkedHashMap<>();
        if (object.getProperties() != null) {
            object.getProperties().forEach(properties::put);
        }
        return properties;
    }

    public static List<String> required(Schema<?> object) {
        return Objects.requireNonNullElse(object.getRequired(), List.of());
    }

    /** A new object with the fields of all these. Of two fields with one name, the later stays. */
    public static Schema<?> joined(List<Schema<?>> objects) {
        Schema<?> joined = of("object");
        objects.forEach(object -> properties(object).forEach(joined::addProperty));
        objects.stream().flatMap(object -> required(object).stream()).distinct().forEach(joined::addRequiredItem);
        return joined;
    }

    static Schema<Object> oneOfThese(List<String> values) {
        Schema<Object> schema = of("string");
        values.forEach(schema::addEnumItemObject);
        return schema;
    }

    static Schema<?> listOf(Schema<?> items) {
        Schema<?> list = of("array");
        list.setItems(items);
        return list;
    }

    static Schema<?> mapOf(Schema<?> values) {
        Schema<?> map = of("object");
        map.setAdditionalProperties(values);
        return map;
    }

    static Schema<?> binary() {
        return formatted("string", "binary");
    }

    static boolean admitsNull(Schema<?> schema) {
        return schema.getAnyOf() != null
                ? schema.getAnyOf().stream().anyMatch(Shapes::admitsNull)
                : schema.getTypes() != null && schema.getTypes().contains(NULL);
    }

    /** Null for a type that is no single value. */
    static @Nullable Schema<?> scalar(Class<?> given) {
        Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(given);
        if (type == Period.class || type == AsOf.class) {
            Schema<?> text = of("string");
            text.setDescription(
                    type == Period.class
                            ? "A period: 2019, 2019-Q3, 2019-07 or 2019-07-31"
                            : "An instant, or a date for the end of that day in UTC");
            return text;
        }
        if (Set.of(String.class, Boolean.class).contains(type)) {
            return of(type == String.class ? "string" : "boolean");
        }
        if (Number.class.isAssignableFrom(type)) {
            return type == Integer.class || type == Long.class
                    ? formatted("integer", type == Long.class ? "int64" : "int32")
                    : formatted("number", "double");
        }
        String format = Map.of(
                        Instant.class, "date-time", LocalDate.class, "date", UUID.class, "uuid", URI.class, "uri")
                .get(type);
        return format == null ? null : formatted("string", format);
    }

    private static Schema<?> formatted(String type, String format) {
        Schema<?> schema = of(type);
        schema.setFormat(format);
        return schema;
    }
}
