package io.obriy.engine.language.dynare;

import io.obriy.engine.language.dynare.Symbols.Kind;
import io.obriy.engine.model.Assignment;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Position;
import io.obriy.series.fault.Faults;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads {@code steady_state_model}, which holds wherever it stands in the file. */
final class ClosedForm implements Formulas.Scope {

    private final Symbols symbols;
    private final Faults faults;
    private final Formulas formulas;
    private final List<Assignment> steps = new ArrayList<>();
    private final Set<String> assigned = new LinkedHashSet<>();
    private final Set<String> inputs = new HashSet<>();

    ClosedForm(Symbols symbols, Faults faults) {
        this.symbols = symbols;
        this.faults = faults;
        this.formulas = new Formulas(this, faults);
    }

    @Override
    public Optional<Expression> meaning(String name) {
        if (assigned.contains(name)) {
            return symbols.meaning(name).or(() -> Optional.of(new Expression.Parameter(name)));
        }
        inputs.add(name);
        return symbols.meaning(name)
                .or(() -> name.equals("pi") ? Optional.of(new Expression.Constant(Math.PI)) : Optional.empty());
    }

    @Override
    public Collection<String> names() {
        return Stream.concat(symbols.names().stream(), assigned.stream()).toList();
    }

    void read(Statement block) {
        if (block.tokens().size() > 1) {
            throw block.position().refusal("'steady_state_model' has no semicolon", "Add one.");
        }
        for (Statement entry : block.body()) {
            faults.gather(() -> readEntry(entry));
            assigned.add(entry.text(0));
        }
    }

    private void readEntry(Statement entry) {
        String name = entry.text(0);
        if (name.equals("[") || symbols.is(Kind.SHOCK, name)) {
            entry.split("=").get(0).tokens().forEach(token -> assigned.add(token.getText()));
            throw entry.position()
                    .refusal(
                            "steady_state_model can set only one variable, parameter or helper at a time, and no shock",
                            "Write the values out, or give guesses in initval: MATLAB functions are never run.");
        }
        Expression value = formulas.read(entry.parse(DynareParser::assignment).expression());
        Assignment.Target target = symbols.is(Kind.VARIABLE, name)
                ? new Assignment.OfSteadyValue(name)
                : symbols.is(Kind.PARAMETER, name)
                        ? new Assignment.OfParameter(name)
                        : new Assignment.OfTemporary(name);
        steps.add(new Assignment(target, value, entry.position()));
    }

    /** Gives a variable that the file implies its steady state, if the others have theirs here. */
    void extend(String variable, Expression value, Position position) {
        if (!steps.isEmpty()) {
            steps.add(new Assignment(
                    new Assignment.OfSteadyValue(variable),
                    value.replace(input -> input instanceof Expression.Variable && !sets(input.name())
                            ? new Expression.Constant(0)
                            : input),
                    position));
            assigned.add(variable);
        }
    }

    boolean sets(String name) {
        return assigned.contains(name);
    }

    /** Whether the block reads a name before it sets it. */
    boolean needs(String name) {
        return inputs.contains(name);
    }

    List<Assignment> steps() {
        return steps;
    }
}
