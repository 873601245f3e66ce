package io.obriy.engine.model;

import io.obriy.engine.model.Expression.Dated;
import io.obriy.engine.model.Expression.Negation;
import io.obriy.engine.model.Expression.Sum;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Names;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One equation, with its local definitions written out.
 *
 * @param name its name tag, or else its number from 1
 */
public record Equation(String name, Expression left, Expression right, Map<String, String> tags, Position position) {

    public Equation {
        tags = Collections.unmodifiableMap(new LinkedHashMap<>(tags));
    }

    /** The left side less the right: zero where the equation holds. */
    public Expression residual() {
        return new Sum(List.of(left, new Negation(right)));
    }

    /** The variables and shocks that occur, each date apart, in order of appearance. */
    public List<Dated> occurrences() {
        return residual().find(Dated.class);
    }

    /** A fault for each term that is not linear in the variables and shocks. */
    public List<Fault> nonlinearities() {
        return Algebra.nonlinearTerms(residual()).stream()
                .map(term -> position.fault(
                        "Equation '" + name + "' has a term that is not linear in "
                                + Names.list(term.find(Dated.class).stream()
                                        .map(Dated::label)
                                        .toList()),
                        "Linearise the term: only linear models are solved."))
                .toList();
    }
}
