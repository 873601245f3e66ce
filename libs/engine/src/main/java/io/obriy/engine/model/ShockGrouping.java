package io.obriy.engine.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One way to sort the shocks into named groups, for a decomposition.
 *
 * @param groups the shocks of each group, in the order of the file
 */
public record ShockGrouping(String name, Map<String, List<String>> groups) {

    public ShockGrouping {
        Map<String, List<String>> copy = new LinkedHashMap<>(groups);
        copy.replaceAll((group, shocks) -> List.copyOf(shocks));
        groups = Collections.unmodifiableMap(copy);
    }
}
