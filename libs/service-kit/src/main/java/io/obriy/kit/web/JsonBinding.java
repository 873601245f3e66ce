package io.obriy.kit.web;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.obriy.kit.problem.Expectation;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.exc.InvalidTypeIdException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.databind.exc.ValueInstantiationException;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Binds one JSON tree to its type and finds all its faults. Jackson stops at the first, so each faulty node is taken
 * out and the binding is tried again.
 */
final class JsonBinding {

    private static final int MOST_ATTEMPTS = 50;
    private static final int MOST_QUOTED = 60;

    private final ObjectReader reader;
    private final JsonNode tree;
    private final List<Fault> faults = new ArrayList<>();
    private final List<String> takenOut = new ArrayList<>();

    JsonBinding(ObjectReader reader, JsonNode tree) {
        this.reader = reader;
        this.tree = tree;
    }

    Object bind() {
        if (tree.isNull() || tree.isMissingNode()) {
            throw new InvalidInputException(Fault.of("The body is empty", "Send a JSON object."));
        }
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            try {
                Object value = reader.readValue(tree);
                if (faults.isEmpty()) {
                    return value;
                }
                break;
            } catch (InvalidDefinitionException ourMistake) {
                throw ourMistake;
            } catch (JacksonException failure) {
                if (!repair(failure)) {
                    break;
                }
            } catch (InvalidInputException unwrapped) {
                unwrapped.faults().forEach(this::report);
                break;
            }
        }
        throw new InvalidInputException(
                faults.isEmpty()
                        ? List.of(Fault.of("Many whole numbers are written with a fraction", "Write 12, not 12.0."))
                        : faults);
    }

    /** Notes the fault, and says whether the tree was changed so that another attempt can get further. */
    private boolean repair(JacksonException failure) {
        Place place = Place.of(failure);
        JsonNode node = tree.at(place.pointer());
        if (failure instanceof UnrecognizedPropertyException unknown) {
            Collection<Object> known = unknown.getKnownPropertyIds();
            report(place.locate(unknownField(
                    unknown.getPropertyName(),
                    known == null
                            ? List.of()
                            : known.stream().map(String::valueOf).sorted().toList())));
            return replace(place, null);
        }
        if (failure instanceof MismatchedInputException mismatch
                && Expectation.isWholeNumber(mismatch.getTargetType())
                && node.isFloatingPointNumber()
                && node.canConvertToLong()) {
            // R and Python write 12 as 12.0, which loses nothing.
            return replace(place, JsonNodeFactory.instance.numberNode(node.longValue()));
        }
        if (failure instanceof ValueInstantiationException refused) {
            misspeltFields(refused.getType().getRawClass(), node).forEach(fault -> report(place.locate(fault)));
        }
        explain(failure, node).forEach(fault -> report(place.locate(fault)));
        takenOut.add(place.field());
        return !node.isNull() && replace(place, JsonNodeFactory.instance.nullNode());
    }

    private List<Fault> explain(JacksonException failure, JsonNode node) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof InvalidInputException invalid) {
                return invalid.faults();
            }
        }
        if (failure instanceof InvalidTypeIdException unknown && node.isObject()) {
            return List.of(unknownSubtype(unknown));
        }
        if (failure instanceof MismatchedInputException mismatch) {
            String quoted = StringUtils.truncate(node.toString(), MOST_QUOTED);
            return List.of(Fault.of(
                    node.isNull() || node.isMissingNode() ? "The value is missing" : quoted + " does not fit here",
                    "Give " + Expectation.of(mismatch.getTargetType()) + "."));
        }
        if (failure instanceof ValueInstantiationException && !faults.isEmpty()) {
            return List.of();
        }
        return List.of(
                Fault.of("The value is incomplete or out of range", "Compare it with the schema at /swagger-ui.html."));
    }

    /** A creator refuses an object before Jackson looks at its unknown fields, which may be the real cause. */
    private static List<Fault> misspeltFields(Class<?> type, JsonNode node) {
        if (!type.isRecord()) {
            return List.of();
        }
        List<String> known = Arrays.stream(type.getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
        return node.propertyNames().stream()
                .filter(name -> !known.contains(name)
                        && Names.nearest(name, known)
                                .filter(meant -> !node.has(meant))
                                .isPresent())
                .map(name -> unknownField(name, known).under(name))
                .toList();
    }

    private static Fault unknownField(String name, List<String> known) {
        return Fault.of("There is no field '" + name + "'", Names.suggest(name, known));
    }

    private static Fault unknownSubtype(InvalidTypeIdException failure) {
        Class<?> base = failure.getBaseType().getRawClass();
        String property = Optional.ofNullable(base.getAnnotation(JsonTypeInfo.class))
                .map(JsonTypeInfo::property)
                .orElse("type");
        List<String> known = Optional.ofNullable(base.getAnnotation(JsonSubTypes.class)).stream()
                .flatMap(subtypes -> Arrays.stream(subtypes.value()))
                .map(JsonSubTypes.Type::name)
                .toList();
        String given = failure.getTypeId();
        return given == null
                ? Fault.inField(property, "The " + property + " is missing", Names.suggest("", known))
                : Fault.inField(property, "There is no " + property + " '" + given + "'", Names.suggest(given, known));
    }

    /** Drops a complaint about a node that was taken out: the client did not send that null. */
    private void report(Fault fault) {
        if (!takenOut.contains(fault.field()) && !faults.contains(fault)) {
            faults.add(fault);
        }
    }

    /** Replaces the node, or with null removes its field; false if there is no such node to change. */
    private boolean replace(Place place, @Nullable JsonNode replacement) {
        JsonPointer pointer = place.pointer();
        if (pointer.matches() || tree.at(pointer).isMissingNode()) {
            return false;
        }
        JsonNode parent = tree.at(pointer.head());
        if (parent instanceof ObjectNode object) {
            if (replacement == null) {
                object.remove(pointer.last().getMatchingProperty());
            } else {
                object.set(pointer.last().getMatchingProperty(), replacement);
            }
        } else if (parent instanceof ArrayNode array) {
            array.set(pointer.last().getMatchingIndex(), replacement);
        }
        return true;
    }

    /** Where in the tree a failure is, for Jackson and for the client. */
    private record Place(JsonPointer pointer, String field) {

        static Place of(JacksonException failure) {
            JsonPointer pointer = JsonPointer.empty();
            var field = new StringBuilder();
            for (JacksonException.Reference step : failure.getPath()) {
                if (step.getPropertyName() != null) {
                    pointer = pointer.appendProperty(step.getPropertyName());
                    field.append(field.isEmpty() ? "" : ".").append(step.getPropertyName());
                } else if (step.getIndex() >= 0) {
                    pointer = pointer.appendIndex(step.getIndex());
                    field.append('[').append(step.getIndex()).append(']');
                }
            }
            return new Place(pointer, field.toString());
        }

        Fault locate(Fault fault) {
            return field.isEmpty() ? fault : fault.under(field);
        }
    }
}
