package io.obriy.kit.problem;

import io.obriy.series.Period;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** A Java type in the words of a client. */
public final class Expectation {

    private Expectation() {}

    public static String of(@Nullable Class<?> wanted) {
        Class<?> type = wanted == null ? Object.class : ClassUtils.resolvePrimitiveIfNecessary(wanted);
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .map(Object::toString)
                    .collect(Collectors.joining(", ", "one of ", ""));
        }
        if (isWholeNumber(type)) {
            return "a whole number";
        }
        if (Number.class.isAssignableFrom(type)) {
            return "a number";
        }
        if (type.isArray() || Collection.class.isAssignableFrom(type)) {
            return "a list";
        }
        if (type == Boolean.class) {
            return "true or false";
        }
        if (type == Period.class) {
            return "a period such as \"2019-Q3\"";
        }
        if (type == Instant.class) {
            return "an instant such as \"2026-10-15T09:00:00Z\"";
        }
        if (type == UUID.class) {
            return "an id";
        }
        return type == String.class ? "text" : "an object";
    }

    public static boolean isWholeNumber(@Nullable Class<?> type) {
        return type == int.class || type == Integer.class || type == long.class || type == Long.class;
    }
}
