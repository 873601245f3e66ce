package io.obriy.data.language;

import io.obriy.data.function.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** A checked recipe: how to make a model's series from published ones. It is immutable and may be shared by threads. */
public final class Recipe {

    private final List<Definition> definitions;
    private final Set<Reference> references;

    Recipe(List<Definition> definitions, Set<Reference> references) {
        this.definitions = List.copyOf(definitions);
        this.references = Collections.unmodifiableSet(new LinkedHashSet<>(references));
    }

    /** Reads a recipe, or throws an {@code InvalidInputException} with every fault that can be seen without data. */
    public static Recipe read(String source) {
        return new RecipeReader().read(source);
    }

    /** The names of the series that it gives, optional ones included. */
    public List<String> outputs() {
        return definitions.stream()
                .filter(Definition::isOutput)
                .map(Definition::name)
                .toList();
    }

    /**
     * A recipe in which one output is left as it is before its outer {@code quarterly}.
     *
     * @param method how that call aggregates
     * @param definition the call, as written
     */
    public record Unaggregated(Recipe recipe, String method, String definition) {}

    /** Empty unless the last thing that the output's line does is {@code quarterly}. */
    public Optional<Unaggregated> beforeQuarterly(String output) {
        int line = definitions.stream().map(Definition::name).toList().indexOf(output);
        if (line < 0
                || !(definitions.get(line).expression() instanceof Expression.Call call)
                || !call.function().name().equals("quarterly")) {
            return Optional.empty();
        }
        Definition whole = definitions.get(line);
        List<Definition> kept = new ArrayList<>(definitions.subList(0, line));
        Expression argument = Objects.requireNonNull(call.arguments().get("x")).get(0);
        kept.add(new Definition(output, whole.optional(), argument, whole.place()));
        String method = "mean";
        for (Expression given : call.arguments().getOrDefault("method", List.of())) {
            if (given instanceof Expression.Constant constant && constant.value() instanceof Value.Text text) {
                method = text.text().toLowerCase(Locale.ROOT);
            }
        }
        return Optional.of(new Unaggregated(new Recipe(kept, references), method, call.text()));
    }

    /** Every series that it may read. */
    public Set<Reference> references() {
        return references;
    }

    /**
     * Computes every line, or throws an {@code InvalidInputException} with the faults of all of them.
     *
     * @param cut applied to the inputs before anything is computed
     */
    public RecipeResult evaluate(Inputs inputs, Cut cut) {
        cut.check(references.stream().map(Reference::name).collect(Collectors.toCollection(TreeSet::new)));
        return new Evaluation(inputs, cut).run(definitions);
    }
}
