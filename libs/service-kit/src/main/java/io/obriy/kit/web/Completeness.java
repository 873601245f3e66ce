package io.obriy.kit.web;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/**
 * Checks a large document that has been read into records: that nothing is null but what is declared {@link Nullable},
 * and that PostgreSQL can store its texts and times.
 */
public final class Completeness {
    private static final int MOST_FAULTS = 50;
    private static final Instant EARLIEST = Instant.parse("0001-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("9999-12-31T23:59:59.999999Z");

    private final List<Fault> faults = new ArrayList<>();

    private Completeness() {}

    public static <T extends Record> T check(T document) {
        var check = new Completeness();
        check.visitComponents("", document);
        if (!check.faults.isEmpty()) {
            throw new InvalidInputException(check.faults);
        }
        return document;
    }

    private void visitComponents(String prefix, Record document) {
        for (RecordComponent component : document.getClass().getRecordComponents()) {
            Method accessor = component.getAccessor();
            ReflectionUtils.makeAccessible(accessor);
            visit(
                    prefix + component.getName(),
                    component.getAnnotatedType(),
                    ReflectionUtils.invokeMethod(accessor, document));
        }
    }

    private void visit(String field, AnnotatedType type, @Nullable Object value) {
        if (value == null) {
            if (!type.isAnnotationPresent(Nullable.class)) {
                refuse(field, "The value is missing", "Give it.");
            }
        } else if (value instanceof String text && text.indexOf('\0') >= 0) {
            refuse(field, "The text holds a NUL character", "Remove it.");
        } else if (value instanceof Instant time && (time.isBefore(EARLIEST) || time.isAfter(LATEST))) {
            refuse(field, "The time is out of range", "Give one in the years 1 to 9999.");
        } else if (value instanceof Double number && !Double.isFinite(number)) {
            refuse(field, "The number is not finite", "Give a finite one.");
        } else if (value instanceof Record nested) {
            visitComponents(field + ".", nested);
        } else if (value instanceof List<?> list && type instanceof AnnotatedParameterizedType generic) {
            AnnotatedType element = generic.getAnnotatedActualTypeArguments()[0];
            for (int i = 0; i < list.size(); i++) {
                visit(field + "[" + i + "]", element, list.get(i));
            }
        } else if (value instanceof Map<?, ?> map && type instanceof AnnotatedParameterizedType generic) {
            AnnotatedType element = generic.getAnnotatedActualTypeArguments()[1];
            map.forEach((key, entry) -> visit(field + "." + key, element, entry));
        }
    }

    private void refuse(String field, String cause, String remedy) {
        if (faults.size() < MOST_FAULTS) {
            faults.add(Fault.inField(field, cause, remedy));
        }
    }
}
