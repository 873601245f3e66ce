package io.obriy.kit.openapi;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonValue;
import io.obriy.kit.web.Paged;
import io.obriy.series.format.SeriesJson;
import io.obriy.series.tune.Tune;
import io.swagger.v3.oas.models.media.Discriminator;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotationUtils;
import tools.jackson.databind.json.JsonMapper;

/**
 * The named schemas of one document, made from Java types. Swagger's own resolver is not used for them: it reads
 * neither JSpecify's nullness nor Jackson's rules of inclusion, and it takes two records of one name for the same.
 */
public final class Schemas {

    /** These come from a library that knows nothing of OpenAPI, so they cannot say it themselves. */
    private static final Map<Class<?>, List<String>> REQUIRED =
            Map.of(SeriesJson.class, List.of("name", "start", "values"), Tune.class, List.of("values"));

    private final Map<String, Schema<?>> named = new TreeMap<>();
    private final Map<List<?>, String> names = new HashMap<>();
    private final JsonMapper json;
    private boolean sent;

    Schemas(JsonMapper json) {
        this.json = json;
    }

    /** For what clients send. Ask for all such types first: a type has one schema, and requests may leave more out. */
    Schema<?> ofRequest(Supplier<Schema<?>> resolution) {
        sent = true;
        Schema<?> schema = resolution.get();
        sent = false;
        return schema;
    }

    public Schema<?> of(Class<?> type) {
        return type.isArray() ? Shapes.listOf(of(type.componentType())) : of(type, List.of());
    }

    /** One schema for a value that may be of any of these types. */
    public Schema<?> ofAny(String name, List<Class<?>> types) {
        return new Union(this).of(name, types.stream().<Schema<?>>map(this::of).toList());
    }

    /** The definition behind a reference, or the schema itself if it is none. */
    public Schema<?> resolve(Schema<?> schema) {
        return Shapes.referenceIn(schema).<Schema<?>>map(named::get).orElse(schema);
    }

    public Optional<Schema<?>> find(String name) {
        return Optional.ofNullable(named.get(name));
    }

    /** Defines or redefines a name, and gives a reference to it. */
    public Schema<?> define(String name, Schema<?> schema) {
        named.put(name, schema);
        return Shapes.reference(name);
    }

    /** A choice among named objects, which one of their fields tells apart. */
    public static Schema<?> choice(String field, Map<String, Schema<?>> references) {
        Schema<?> choice = new JsonSchema();
        var discriminator = new Discriminator().propertyName(field);
        references.forEach((value, reference) -> {
            choice.addOneOfItem(reference);
            discriminator.mapping(value, reference.get$ref());
        });
        choice.setDiscriminator(discriminator);
        return choice;
    }

    /** The names that have gone to types of a package or of one below it. */
    public Set<String> namesOfTypesIn(String packageName) {
        return names.entrySet().stream()
                .filter(entry -> entry.getKey().stream()
                        .anyMatch(part ->
                                part instanceof Class<?> type && type.getName().startsWith(packageName)))
                .map(Map.Entry::getValue)
                .collect(Collectors.toSet());
    }

    Schema<?> of(AnnotatedType type) {
        return of(type, Map.of());
    }

    /** Defines a schema once for its key. A name that is taken gets a mark, which the documents' test reports. */
    Schema<?> once(List<?> key, String wanted, Supplier<Schema<?>> definition) {
        String name = names.get(key);
        if (name == null) {
            name = wanted;
            while (named.containsKey(name)) {
                name += "_";
            }
            names.put(key, name);
            named.put(name, new JsonSchema());
            named.put(name, definition.get());
        }
        return Shapes.reference(name);
    }

    private Schema<?> of(AnnotatedType type, Map<Type, AnnotatedType> variables) {
        if (variables.containsKey(type.getType())) {
            return of(Objects.requireNonNull(variables.get(type.getType())));
        }
        if (type instanceof AnnotatedWildcardType wildcard) {
            return of(wildcard.getAnnotatedUpperBounds()[0], variables);
        }
        if (type instanceof AnnotatedArrayType array) {
            return Shapes.listOf(element(array.getAnnotatedGenericComponentType(), variables));
        }
        Class<?> raw = rawClass(type);
        List<AnnotatedType> arguments = arguments(type);
        if (Collection.class.isAssignableFrom(raw)) {
            // A request's list of anything but numbers admits a null only in order to refuse it in plain words.
            AnnotatedType item = arguments.get(0);
            return Shapes.listOf(
                    sent && rawClass(item) != Double.class ? of(item, variables) : element(item, variables));
        }
        if (Map.class.isAssignableFrom(raw)) {
            return Shapes.mapOf(element(arguments.get(1), variables));
        }
        return of(raw, arguments);
    }

    private Schema<?> element(AnnotatedType type, Map<Type, AnnotatedType> variables) {
        Schema<?> schema = of(type, variables);
        return type.isAnnotationPresent(Nullable.class) ? Shapes.orNull(schema) : schema;
    }

    private Schema<?> of(Class<?> type, List<AnnotatedType> arguments) {
        Schema<?> scalar = Shapes.scalar(type);
        if (scalar != null) {
            return scalar;
        }
        if (type.isEnum()) {
            return once(
                    List.of(type),
                    SchemaNames.of(type),
                    () -> Shapes.oneOfThese(Stream.of(type.getEnumConstants())
                            .map(constant -> json.valueToTree(constant).asString())
                            .toList()));
        }
        for (Method method : type.getDeclaredMethods()) {
            if (method.isAnnotationPresent(JsonValue.class)) {
                return of(method.getAnnotatedReturnType());
            }
        }
        JsonSubTypes subtypes = type.getDeclaredAnnotation(JsonSubTypes.class);
        if (subtypes != null) {
            return once(List.of(type), SchemaNames.of(type), () -> {
                Map<String, Schema<?>> references = new LinkedHashMap<>();
                Stream.of(subtypes.value()).forEach(subtype -> references.put(subtype.name(), of(subtype.value())));
                return choice(type.getAnnotation(JsonTypeInfo.class).property(), references);
            });
        }
        if (!type.isRecord() && JsonField.allOf(type, json).isEmpty()) {
            return Shapes.of("object");
        }
        List<Class<?>> held =
                arguments.stream().<Class<?>>map(Schemas::rawClass).toList();
        String name = held.stream().map(SchemaNames::of).collect(Collectors.joining())
                + (type == Paged.class ? "Page" : SchemaNames.of(type));
        return once(Stream.concat(Stream.of(type), held.stream()).toList(), name, () -> object(type, arguments));
    }

    private Schema<?> object(Class<?> type, List<AnnotatedType> arguments) {
        Map<Type, AnnotatedType> variables = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            variables.put(type.getTypeParameters()[i], arguments.get(i));
        }
        Schema<?> object = Shapes.of("object");
        addTypeName(type, object);
        var notes = type.getDeclaredAnnotation(io.swagger.v3.oas.annotations.media.Schema.class);
        boolean listsRequired = notes != null && notes.requiredProperties().length > 0;
        List<String> demanded = Stream.concat(
                        notes == null ? Stream.empty() : Stream.of(notes.requiredProperties()),
                        REQUIRED.entrySet().stream()
                                .filter(entry -> entry.getKey().isAssignableFrom(type))
                                .flatMap(entry -> entry.getValue().stream()))
                .toList();
        for (JsonField field : JsonField.allOf(type, json)) {
            if (field.isUnwrapped()) {
                Schema<?> inner = object(rawClass(field.type()), arguments(field.type()));
                Shapes.properties(inner).forEach(object::addProperty);
                if (!field.isNullable()) {
                    Shapes.required(inner).forEach(object::addRequiredItem);
                }
            } else if (demanded.contains(field.name()) || (!listsRequired && field.isRequired(sent))) {
                object.addProperty(field.name(), valueOf(field, variables));
                object.addRequiredItem(field.name());
            } else {
                Schema<?> value = valueOf(field, variables);
                boolean nullable = sent ? field.isNullable() : field.isWrittenAsNull();
                object.addProperty(field.name(), nullable ? Shapes.orNull(value) : value);
            }
        }
        if (notes != null && !notes.description().isEmpty()) {
            object.setDescription(notes.description());
        }
        return object;
    }

    private static void addTypeName(Class<?> type, Schema<?> object) {
        JsonSubTypes family = AnnotationUtils.findAnnotation(type, JsonSubTypes.class);
        JsonTypeInfo naming = AnnotationUtils.findAnnotation(type, JsonTypeInfo.class);
        if (family != null && naming != null) {
            Stream.of(family.value()).filter(subtype -> subtype.value() == type).forEach(subtype -> {
                object.addProperty(naming.property(), Shapes.constant(subtype.name()));
                object.addRequiredItem(naming.property());
            });
        }
    }

    private Schema<?> valueOf(JsonField field, Map<Type, AnnotatedType> variables) {
        var notes = field.notes();
        Schema<?> value;
        if (notes != null && !notes.ref().isEmpty()) {
            value = Shapes.reference(notes.ref());
        } else if (notes != null && notes.allowableValues().length > 0) {
            value = Shapes.oneOfThese(List.of(notes.allowableValues()));
        } else if (notes != null && notes.implementation() != Void.class) {
            value = of(notes.implementation());
        } else {
            value = of(field.type(), variables);
        }
        if (notes != null && !notes.description().isEmpty()) {
            value.setDescription(notes.description());
        }
        if (notes != null && notes.accessMode() == io.swagger.v3.oas.annotations.media.Schema.AccessMode.READ_ONLY) {
            value.setReadOnly(true);
        }
        Object initial = field.initialValue();
        if (initial != null) {
            value.setDefault(initial);
        }
        return value;
    }

    static Class<?> rawClass(AnnotatedType type) {
        return ResolvableType.forType(type.getType()).toClass();
    }

    static List<AnnotatedType> arguments(AnnotatedType type) {
        return type instanceof AnnotatedParameterizedType generic
                ? List.of(generic.getAnnotatedActualTypeArguments())
                : List.of();
    }
}
