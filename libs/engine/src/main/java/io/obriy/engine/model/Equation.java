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
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * One equation, with its local definitions written out.
 *
 * @param name its name tag, or else its number from 1
 * @param steadyVersion the residual that takes this one's place in the search for the steady state
 */
public record Equation(
        String name,
        Expression left,
        Expression right,
        Map<String, String> tags,
        Position position,
        Optional<Expression> steadyVersion) {

    public Equation {
        tags = Collections.unmodifiableMap(new LinkedHashMap<>(tags));
    }

    public Equation(String name, Expression left, Expression right, Map<String, String> tags, Position position) {
        this(name, left, right, tags, position, Optional.empty());
    }

    public Equation withSteadyVersion(Expression steadyLeft, Expression steadyRight) {
        return new Equation(
                name,
                left,
                right,
                tags,
                position,
                Optional.of(new Sum(List.of(steadyLeft, new Negation(steadyRight)))));
    }

    /** What is zero in the steady state. */
    public Expression steadyResidual() {
        return steadyVersion.orElseGet(this::residual);
    }

    /** The equation as a message names it. */
    public String label() {
        return "'" + name + "' (line " + position.line() + ")";
    }

    /** The left side less the right: zero where the equation holds. */
    public Expression residual() {
        return new Sum(List.of(left, new Negation(right)));
    }

    /** The variables and shocks that occur, each date apart, in order of appearance. */
    public List<Dated> occurrences() {
        return residual().find(Dated.class);
    }

    /** The coefficients that the tag {@code estimate} lists, or all parameters here if it is bare; none without it. */
    public List<String> taggedCoefficients() {
        String listed = tags.get("estimate");
        if (listed == null) {
            return List.of();
        }
        return listed.isBlank()
                ? residual().find(Expression.Parameter.class).stream()
                        .map(Expression.Parameter::name)
                        .toList()
                : Pattern.compile("[\\s,]+")
                        .splitAsStream(listed.strip())
                        .distinct()
                        .toList();
    }

    /** A fault for each term that is not linear in the variables and shocks. */
    public List<Fault> nonlinearities() {
        return Algebra.nonlinearTerms(residual()).stream()
                .map(term -> position.fault(
                        "Equation '" + name + "' has a term that is not linear in "
                                + Names.list(term.find(Dated.class).stream()
                                        .map(Dated::label)
                                        .toList()),
                        "Linearise the term, or do not declare the model linear."))
                .toList();
    }
}
