package io.obriy.engine.simultaneous;

import io.obriy.engine.model.Algebra;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Expression.Dated;
import io.obriy.engine.model.Expression.Negation;
import io.obriy.engine.model.Expression.Sum;
import io.obriy.engine.model.Expression.Variable;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An equation's gap, left side less right, and the gap's exact derivative by each value in it. */
final class CompiledEquation {

    /** A value that the equation reads, at an offset from the current row. */
    record Input(Dated value, int slot, int offset, Term slope, boolean linear) {}

    private final Relation relation;
    private final Layout layout;
    private final Function<Expression, Term> compiler;
    private final Term gap;
    private final List<Term> terms;
    private final List<Input> inputs;
    private final @Nullable Term definition;

    CompiledEquation(Relation relation, Layout layout, Function<Expression, Term> compiler) {
        this.relation = relation;
        this.layout = layout;
        this.compiler = compiler;
        Expression formula = relation.gap();
        gap = compiler.apply(formula);
        terms = addends(formula).map(compiler).toList();
        inputs = formula.find(Dated.class).stream()
                .map(value -> {
                    Expression slope = Algebra.derivative(formula, value);
                    return new Input(
                            value,
                            layout.slot(value.name()),
                            layout.offset(value),
                            compiler.apply(slope),
                            !slope.find(Dated.class).contains(value));
                })
                .toList();
        var own = new Variable(relation.variable(), 0);
        definition = relation.equation().left().equals(own)
                        && !relation.right().find(Dated.class).contains(own)
                ? compiler.apply(relation.right())
                : null;
    }

    private static Stream<Expression> addends(Expression formula) {
        return formula instanceof Sum || formula instanceof Negation
                ? formula.operands().stream().flatMap(CompiledEquation::addends)
                : Stream.of(formula);
    }

    Relation relation() {
        return relation;
    }

    List<Input> inputs() {
        return inputs;
    }

    int variable() {
        return layout.slot(relation.variable());
    }

    int addFactor() {
        return layout.slot(relation.addFactor());
    }

    /** The formula that gives the value in a slot outright, if the equation is written so. */
    @Nullable
    Term definitionOf(int slot) {
        return slot == variable() ? definition : null;
    }

    double gap(double[] cells, int row) {
        return gap.at(cells, row);
    }

    /** The sum of the sizes of the terms on both sides. */
    double termSizes(double[] cells, int row) {
        double total = 0;
        for (Term term : terms) {
            total += Math.abs(term.at(cells, row));
        }
        return total;
    }

    /** The gap as a share of the equation's terms, and of what its current values add to them. */
    double relativeGap(double[] cells, int row) {
        double size = termSizes(cells, row);
        for (Input input : inputs) {
            if (input.value().shift() == 0) {
                double effect = Math.abs(input.slope().at(cells, row) * cells[row + input.offset()]);
                size += Double.isFinite(effect) ? effect : 0;
            }
        }
        return Math.abs(gap(cells, row)) / Math.max(size, Newton.LEAST_SIZE);
    }

    boolean hasInputs(double[] cells, int row) {
        return inputs.stream().noneMatch(input -> Double.isNaN(cells[row + input.offset()]));
    }

    /** The slow reading of the equation in one period, for when something has gone wrong. */
    Inspection inspect(double[] cells, int row) {
        return new Inspection(relation.gap(), named -> compiler.apply(named).at(cells, row));
    }
}
