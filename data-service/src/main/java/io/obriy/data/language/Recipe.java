package io.obriy.data.language;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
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
