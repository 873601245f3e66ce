package io.obriy.engine.language.dynare;

import io.obriy.engine.language.dynare.Symbols.Kind;
import io.obriy.engine.model.Assignment;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Position;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import java.util.List;

/** Reads the values of parameters, and {@code initval} and {@code endval} blocks. */
final class Assignments {

    private final Symbols symbols;
    private final Ledger ledger;
    private final Workspace workspace;
    private final Faults faults;
    private final Formulas formulas;

    Assignments(Symbols symbols, Ledger ledger, Workspace workspace, Faults faults) {
        this.symbols = symbols;
        this.ledger = ledger;
        this.workspace = workspace;
        this.faults = faults;
        this.formulas = new Formulas(workspace.behindDeclarations(), faults);
    }

    Formulas formulas() {
        return formulas;
    }

    void readParameter(Statement statement) {
        String name = symbols.require(Kind.PARAMETER, statement.first());
        Expression value = Formulas.FAULTY;
        try {
            value = formulas.read(statement.parse(DynareParser::assignment).expression());
        } catch (InvalidInputException invalid) {
            faults.addAll(invalid.faults());
        }
        setFromParameters(new Assignment.OfParameter(name), name, value, statement.position());
        workspace.copyParameter(name, statement.position());
    }

    /** Sets a value that may rest on parameters alone. */
    void setFromParameters(Assignment.Target target, String subject, Expression value, Position position) {
        List<Expression.Named> moving = value.find(Expression.Named.class).stream()
                .filter(input -> !(input instanceof Expression.Parameter))
                .toList();
        if (moving.isEmpty()) {
            ledger.set(target, subject, value, position);
        } else {
            ledger.doubt(
                    target,
                    position.fault(
                            "A value cannot depend on '" + moving.get(0).name() + "', which is not a parameter",
                            "Use numbers and parameters only."));
        }
    }

    void readInitialValues(Statement block) {
        if (!block.parse(DynareParser::command).names.isEmpty()) {
            throw block.position().refusal("'" + block.keyword() + "' has no semicolon", "Add one.");
        }
        block.body().forEach(entry -> faults.gather(() -> readInitialValue(entry)));
    }

    private void readInitialValue(Statement entry) {
        Expression value = formulas.read(entry.parse(DynareParser::assignment).expression());
        String name = entry.text(0);
        setInitial(
                symbols.is(Kind.SHOCK, name)
                        ? new Assignment.OfShockMean(name)
                        : new Assignment.OfInitialValue(symbols.require(Kind.VARIABLE, entry.first())),
                name,
                value,
                entry.position());
    }

    /** Sets a guess, in which a variable or shock that has none yet counts as zero. */
    void setInitial(Assignment.Target target, String name, Expression value, Position position) {
        ledger.set(
                target,
                name,
                value.replace(input -> input instanceof Expression.Parameter || ledger.mentions(ledger.source(input))
                        ? input
                        : new Expression.Constant(0)),
                position);
    }
}
