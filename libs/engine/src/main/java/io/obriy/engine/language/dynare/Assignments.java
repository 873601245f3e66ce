package io.obriy.engine.language.dynare;

import io.obriy.engine.model.Assignment;
import io.obriy.engine.model.Calibration;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Expression.Call;
import io.obriy.engine.model.MathFunction;
import io.obriy.engine.model.Position;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reads parameter values and shocks blocks into a calibration. */
final class Assignments {

    private final Symbols symbols;
    private final Faults faults;
    private final Formulas formulas;
    private final List<Assignment> steps = new ArrayList<>();
    private final Set<String> assigned = new HashSet<>();
    private final Set<String> linkedInEarlierBlocks = new HashSet<>();

    Assignments(Symbols symbols, Faults faults) {
        this.symbols = symbols;
        this.faults = faults;
        this.formulas = new Formulas(symbols, faults);
    }

    Calibration calibration() {
        return new Calibration(steps);
    }

    /** Whether a parameter has a value, or a shock a size. */
    boolean sets(String name) {
        return assigned.contains(name);
    }

    void readParameter(Statement statement) {
        String name = symbols.require(Symbols.Kind.PARAMETER, statement.first());
        assigned.add(name);
        Expression value = Formulas.FAULTY;
        try {
            value = formulas.readValue(statement.parse(DynareParser::assignment).expression());
        } catch (InvalidInputException invalid) {
            faults.addAll(invalid.faults());
        }
        steps.add(new Assignment(new Assignment.OfParameter(name), value, statement.position()));
    }

    void readInitialValues(Statement block) {
        if (!block.parse(DynareParser::command).names.isEmpty()) {
            throw block.position().refusal("'initval' has no semicolon", "Write 'initval;'.");
        }
        block.body().forEach(entry -> faults.gather(() -> readInitialValue(entry)));
    }

    private void readInitialValue(Statement entry) {
        Expression value = formulas.read(entry.parse(DynareParser::assignment).expression());
        if (!symbols.is(Symbols.Kind.SHOCK, entry.first().getText())) {
            String variable = symbols.require(Symbols.Kind.VARIABLE, entry.first());
            steps.add(new Assignment(new Assignment.OfInitialValue(variable), value, entry.position()));
        } else if (!value.equals(new Expression.Constant(0))) {
            throw entry.position()
                    .refusal("A shock's value in initval must be 0", "Write its mean as a constant in the equations.");
        }
    }

    void readShocks(Statement block) {
        if (block.tokens().size() > 1) {
            throw block.position()
                    .refusal("Options on 'shocks' are not supported", "Write 'shocks;', with its semicolon.");
        }
        Set<Set<String>> given = new HashSet<>();
        List<Statement> body = block.body();
        int next = 0;
        while (next < body.size()) {
            Statement entry = body.get(next++);
            Statement size = next < body.size() && body.get(next).keyword().equals("stderr") ? body.get(next++) : null;
            faults.gather(() -> readEntry(entry, size, given));
        }
        given.stream().filter(shocks -> shocks.size() == 2).forEach(linkedInEarlierBlocks::addAll);
    }

    private void readEntry(Statement statement, @Nullable Statement size, Set<Set<String>> given) {
        Position position = statement.position();
        boolean correlation = statement.keyword().equals("corr");
        if (!correlation && !statement.keyword().equals("var")) {
            throw position.refusal(
                    "'" + statement.first().getText() + "' is not supported at this place in a shocks block",
                    "Give sizes and correlations here, and the path of a shock as a tune.");
        }
        DynareParser.ShockEntryContext entry = statement.parse(DynareParser::shockEntry);
        List<String> shocks = entry.names.stream().map(this::shock).toList();
        Set<String> distinct = Set.copyOf(shocks);
        if (distinct.size() < shocks.size() || !given.add(distinct)) {
            throw position.refusal(
                    "The block repeats " + Names.list(shocks),
                    "Give each size, and each pair of different shocks, once.");
        }
        String first = shocks.get(0);
        boolean hasFormula = entry.expression() != null;
        if (shocks.size() == 2 && hasFormula && size == null) {
            Assignment.Target target = correlation
                    ? new Assignment.OfCorrelation(first, shocks.get(1))
                    : new Assignment.OfCovariance(first, shocks.get(1));
            steps.add(new Assignment(target, formulas.readValue(entry.expression()), position));
        } else if (shocks.size() == 1 && !correlation && hasFormula == (size == null)) {
            setSize(
                    first,
                    position,
                    size == null
                            ? new Call(MathFunction.SQRT, formulas.readValue(entry.expression()))
                            : formulas.readValue(
                                    size.parse(DynareParser::shockSize).expression()));
        } else {
            throw position.refusal(
                    "The entry for '" + first + "' is not a size, a covariance or a correlation",
                    "Write 'var e; stderr 1;', 'var e = 1;', 'var e, u = 0.5;' or 'corr e, u = 0.5;'.");
        }
    }

    private void setSize(String shock, Position position, Expression size) {
        // Dynare would keep the covariance and so change the correlation, which is seldom meant.
        if (linkedInEarlierBlocks.contains(shock)) {
            throw position.refusal(
                    "The size of '" + shock + "' is set after an earlier block correlated it",
                    "Give its size and its correlations in one block.");
        }
        assigned.add(shock);
        steps.add(new Assignment(new Assignment.OfShockSize(shock), size, position));
    }

    private String shock(Token name) {
        if (symbols.is(Symbols.Kind.VARIABLE, name.getText())) {
            throw Statement.position(name)
                    .refusal(
                            "A measurement error on '" + name.getText() + "' is not supported in a shocks block",
                            "Observe a new variable that is this one plus a shock.");
        }
        return symbols.require(Symbols.Kind.SHOCK, name);
    }
}
