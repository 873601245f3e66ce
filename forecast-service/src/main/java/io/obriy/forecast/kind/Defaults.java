package io.obriy.forecast.kind;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a request means by a field that it leaves out. Nulls inside a field are kept, for the checks to name. */
final class Defaults {

    static final long SEED = 1;
    static final int HORIZON = 12;
    static final int RESPONSE_PERIODS = 40;

    private Defaults() {}

    static <T> List<T> orEmpty(@Nullable List<T> given) {
        return given == null ? List.of() : given.stream().toList();
    }

    static Map<String, Double> orEmpty(@Nullable Map<String, Double> given) {
        return given == null ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(given));
    }
}
