package io.obriy.engine.simultaneous;

import io.obriy.engine.model.Expression.Dated;
import io.obriy.engine.model.Model;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** Where each name stands in a period's row of values: variables, then exogenous names, then identities' add-factors. */
final class Layout {

    private final List<String> names;
    private final Map<String, Integer> slots = new HashMap<>();
    private final int variables;
    private final int longestLag;
    private final int longestLead;

    Layout(Model model, List<Relation> relations) {
        names = Stream.of(
                        model.variableNames().stream(),
                        model.shockNames().stream(),
                        relations.stream().map(Relation::addFactor))
                .flatMap(Function.identity())
                .distinct()
                .toList();
        names.forEach(name -> slots.put(name, slots.size()));
        variables = model.variables().size();
        int[] shifts = model.equations().stream()
                .flatMap(equation -> equation.occurrences().stream())
                .mapToInt(Dated::shift)
                .toArray();
        longestLag = -Arrays.stream(shifts).reduce(0, Math::min);
        longestLead = Arrays.stream(shifts).reduce(0, Math::max);
    }

    int width() {
        return names.size();
    }

    List<String> names() {
        return names;
    }

    boolean has(String name) {
        return slots.containsKey(name);
    }

    int slot(String name) {
        return Objects.requireNonNull(slots.get(name), name);
    }

    String name(int slot) {
        return names.get(slot);
    }

    int variables() {
        return variables;
    }

    boolean isEndogenous(int slot) {
        return slot < variables;
    }

    /** How far a value lies from the start of the current row. */
    int offset(Dated value) {
        return value.shift() * width() + slot(value.name());
    }

    int longestLag() {
        return longestLag;
    }

    int longestLead() {
        return longestLead;
    }
}
