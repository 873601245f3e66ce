package io.obriy.kit.openapi;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/** Names a type's schema. The name depends on that type alone, so that a new record never renames a client's class. */
public final class SchemaNames {

    private SchemaNames() {}

    /** {@code RoundReply} is Round. A nested type of one word takes its owner's: {@code SweepRequest.Point} is SweepPoint. */
    static String of(Class<?> type) {
        Schema given = type.getDeclaredAnnotation(Schema.class);
        if (given != null && !given.name().isEmpty()) {
            return given.name();
        }
        String own = type.getSimpleName().replaceFirst("(?<=.)(Reply|View|Json)$", "");
        Class<?> outer = type.getEnclosingClass();
        boolean standsAlone = own.matches("(?!(Of|At|In)[A-Z])([A-Z][a-z0-9]+){2,}");
        if (outer == null || standsAlone || outer.getSimpleName().endsWith("Routes")) {
            return own;
        }
        String stem = of(outer).replaceFirst("(?<=.)(Request|Result|(?<![siu])s)$", "");
        return own.contains(stem) ? own : stem + own;
    }

    /** {@code grid-search} as GridSearch. */
    public static String capitalised(String words) {
        return Stream.of(words.split("[^A-Za-z0-9]+"))
                .map(StringUtils::capitalize)
                .collect(Collectors.joining());
    }
}
