package io.obriy.engine.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A variable, shock or parameter as its file declares it.
 *
 * @param longName the name itself where the file gives no other
 * @param texName the name itself where the file gives no other
 */
public record Declaration(
        String name, String longName, String texName, Map<String, String> attributes, Position position) {

    public Declaration {
        attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
    }

    public static List<String> names(List<Declaration> declarations) {
        return declarations.stream().map(Declaration::name).toList();
    }
}
