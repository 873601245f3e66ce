package io.obriy.kit.openapi;

import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Makes one schema of alternatives that no field tells apart. It has the fields of each, and requires those that all
 * require. Given a choice instead, a generated client would take the first alternative and drop the other fields.
 */
record Union(Schemas schemas) {

    Schema<?> of(String name, List<Schema<?>> alternatives) {
        List<Schema<?>> different = alternatives.stream().distinct().toList();
        if (different.size() == 1) {
            return different.get(0);
        }
        Schema<?> union = ofValues(
                name, different.stream().flatMap(Union::withoutNull).distinct().toList());
        return different.stream().anyMatch(Shapes::admitsNull) ? Shapes.orNull(union) : union;
    }

    private Schema<?> ofValues(String name, List<Schema<?>> values) {
        if (values.size() == 1) {
            return values.get(0);
        }
        if (values.stream().allMatch(value -> value.getItems() != null)) {
            return Shapes.listOf(of(
                    name,
                    values.stream().<Schema<?>>map(value -> value.getItems()).toList()));
        }
        if (values.stream().allMatch(value -> value.getAdditionalProperties() instanceof Schema<?>)) {
            return Shapes.mapOf(of(
                    name,
                    values.stream()
                            .<Schema<?>>map(value -> (Schema<?>) value.getAdditionalProperties())
                            .toList()));
        }
        List<Schema<?>> objects =
                values.stream().<Schema<?>>map(schemas::resolve).toList();
        if (objects.stream().allMatch(object -> object.getProperties() != null)) {
            return schemas.once(values, name, () -> ofObjects(name, objects));
        }
        if (values.stream()
                .allMatch(
                        value -> value.getFormat() != null && value.getFormat().matches("int\\d+|double"))) {
            return schemas.of(Double.class);
        }
        if (objects.stream().allMatch(object -> Set.of("string").equals(object.getTypes()))) {
            return Shapes.of("string");
        }
        Schema<?> any = new JsonSchema();
        values.forEach(any::addAnyOfItem);
        return any;
    }

    private Schema<?> ofObjects(String name, List<Schema<?>> objects) {
        Map<String, List<Schema<?>>> fields = new LinkedHashMap<>();
        objects.forEach(object -> Shapes.properties(object)
                .forEach((field, value) -> fields.computeIfAbsent(field, first -> new ArrayList<>())
                        .add(value)));
        Schema<?> union = Shapes.of("object");
        fields.forEach((field, values) -> {
            union.addProperty(field, of(name + SchemaNames.capitalised(field), values));
            if (objects.stream().allMatch(object -> Shapes.required(object).contains(field))) {
                union.addRequiredItem(field);
            }
        });
        return union;
    }

    private static Stream<Schema<?>> withoutNull(Schema<?> schema) {
        if (schema.getAnyOf() != null) {
            return schema.getAnyOf().stream().<Schema<?>>map(one -> one).filter(one -> !Shapes.admitsNull(one));
        }
        if (schema.getTypes() == null) {
            return Stream.of(schema);
        }
        // A copy, since the union may come to admit a null where this alternative does not.
        Schema<?> bare = Shapes.of(schema.getTypes().iterator().next());
        bare.setFormat(schema.getFormat());
        bare.setItems(schema.getItems());
        bare.setAdditionalProperties(schema.getAdditionalProperties());
        return Stream.of(bare);
    }
}
