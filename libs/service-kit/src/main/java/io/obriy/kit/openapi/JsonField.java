package io.obriy.kit.openapi;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.util.ReflectionUtils;
import tools.jackson.databind.json.JsonMapper;

/** A field that Jackson reads and writes: a record's component, or a class's field that is marked as a property. */
record JsonField(Class<?> owner, Field field, Include usualInclusion) {

    static List<JsonField> allOf(Class<?> type, JsonMapper json) {
        Class<?> mixin = json.serializationConfig().findMixInClassFor(type);
        JsonInclude rule = AnnotationUtils.findAnnotation(mixin == null ? type : mixin, JsonInclude.class);
        Include inclusion = rule == null ? Include.ALWAYS : rule.value();
        List<JsonField> fields = new ArrayList<>();
        ReflectionUtils.doWithFields(
                type,
                field -> fields.add(new JsonField(type, field, inclusion)),
                field -> !Modifier.isStatic(field.getModifiers())
                        && !field.isAnnotationPresent(JsonIgnore.class)
                        && (type.isRecord() || AnnotatedElementUtils.hasAnnotation(field, JsonProperty.class)));
        return fields;
    }

    String name() {
        JsonProperty renamed = field.getAnnotation(JsonProperty.class);
        return renamed == null || renamed.value().isEmpty() ? field.getName() : renamed.value();
    }

    AnnotatedType type() {
        return field.getAnnotatedType();
    }

    @Nullable
    Schema notes() {
        return field.getAnnotation(Schema.class);
    }

    boolean isUnwrapped() {
        return field.isAnnotationPresent(JsonUnwrapped.class);
    }

    boolean isNullable() {
        return type().isAnnotationPresent(Nullable.class);
    }

    boolean isWrittenAsNull() {
        return isNullable() && inclusion() == Include.ALWAYS;
    }

    /** Whether every reply has a value here and, if clients send the type, every request must have one. */
    boolean isRequired(boolean sent) {
        Schema notes = notes();
        if (notes != null && notes.requiredMode() != Schema.RequiredMode.AUTO) {
            return notes.requiredMode() == Schema.RequiredMode.REQUIRED;
        }
        boolean mayBeLeftOut =
                inclusion() == Include.NON_DEFAULT || (inclusion() == Include.NON_EMPTY && isContainer());
        return owner.isRecord() && !isNullable() && !mayBeLeftOut && !(sent && isOptionalInCreator());
    }

    /** The number or flag that a request has here when the client gives none. */
    @Nullable
    Object initialValue() {
        if (owner.isRecord() || !field.getType().isPrimitive()) {
            return null;
        }
        ReflectionUtils.makeAccessible(field);
        return ReflectionUtils.getField(field, BeanUtils.instantiateClass(owner));
    }

    private boolean isContainer() {
        return Collection.class.isAssignableFrom(field.getType()) || Map.class.isAssignableFrom(field.getType());
    }

    /** A creator takes other things as null too, but only so as to report all that is missing at once. */
    private boolean isOptionalInCreator() {
        return (field.getType().isPrimitive() || isContainer())
                && Stream.of(owner.getDeclaredMethods())
                        .filter(method -> method.isAnnotationPresent(JsonCreator.class))
                        .flatMap(method -> Stream.of(method.getParameters()))
                        .anyMatch(parameter -> parameter.getName().equals(field.getName())
                                && parameter.getAnnotatedType().isAnnotationPresent(Nullable.class));
    }

    private Include inclusion() {
        JsonInclude own = field.getAnnotation(JsonInclude.class);
        return own == null ? usualInclusion : own.value();
    }
}
