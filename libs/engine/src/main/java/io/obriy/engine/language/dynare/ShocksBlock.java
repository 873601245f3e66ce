package io.obriy.engine.language.dynare;

import io.obriy.engine.language.dynare.Symbols.Kind;
import io.obriy.engine.model.Assignment;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Expression.Call;
import io.obriy.engine.model.MathFunction;
import io.obriy.engine.model.Position;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reads the sizes and correlations of shocks, from {@code shocks} blocks and {@code Sigma_e}. */
final class ShocksBlock {

    private final Symbols symbols;
    private final Ledger ledger;
    private final Assignments assignments;
    private final Warnings warnings;
    private final Faults faults;
    private final Set<Set<String>> linked = new LinkedHashSet<>();

    ShocksBlock(Symbols symbols, Ledger ledger, Assignments assignments, Warnings warnings, Faults faults) {
        this.symbols = symbols;
        this.ledger = ledger;
        this.assignments = assignments;
        this.warnings = warnings;
        this.faults = faults;
    }

    void read(Statement block) {
        if (!block.parse(DynareParser::command).names.isEmpty()) {
            throw block.position().refusal("'shocks' has no semicolon", "Write 'shocks;'.");
        }
        if (block.mentions("overwrite") && !block.mentions("surprise") && !block.mentions("learnt_in")) {
            reset(block);
        }
        Set<Set<String>> given = new HashSet<>();
        List<Statement> body = block.body();
        int next = 0;
        while (next < body.size()) {
            Statement entry = body.get(next++);
            String following = next < body.size() ? body.get(next).keyword() : "";
            if (following.equals("periods")
                    && next + 1 < body.size()
                    && body.get(next + 1).keyword().equals("values")) {
                warnings.add(
                        entry.position(),
                        "the path of '" + entry.text(1) + "' is skipped: give it to a run as a tune.");
                next += 2;
            } else {
                Statement size = following.equals("stderr") ? body.get(next++) : null;
                faults.gather(() -> readEntry(entry, size, given));
            }
        }
        checkEarlierLinks(block, given);
    }

    private void reset(Statement statement) {
        ledger.resetShocks(statement.position());
        linked.clear();
    }

    /** Dynare would keep the covariance of a resized shock and so change its correlation, which is seldom meant. */
    private void checkEarlierLinks(Statement block, Set<Set<String>> given) {
        for (Set<String> pair : linked) {
            if (!given.contains(pair) && pair.stream().anyMatch(shock -> given.contains(Set.of(shock)))) {
                faults.add(block.position()
                        .fault(
                                "This block resizes one of "
                                        + Names.list(pair.stream().sorted().toList())
                                        + ", which an earlier one correlated",
                                "Give their sizes and their correlation in one block."));
            }
        }
        given.stream().filter(shocks -> shocks.size() == 2).forEach(linked::add);
    }

    private void readEntry(Statement statement, @Nullable Statement size, Set<Set<String>> given) {
        Position position = statement.position();
        boolean correlation = statement.keyword().equals("corr");
        if (!correlation && !statement.keyword().equals("var")) {
            throw position.refusal(
                    "'" + statement.text(0) + "' is not expected at this place in a shocks block",
                    "Start each entry with 'var' or 'corr'.");
        }
        DynareParser.ShockEntryContext entry = statement.parse(DynareParser::shockEntry);
        List<String> names = entry.names.stream().map(Token::getText).toList();
        Set<String> distinct = Set.copyOf(names);
        if (distinct.size() < names.size() || !given.add(distinct)) {
            throw position.refusal(
                    "The block repeats " + Names.list(names),
                    "Give each size, and each pair of different shocks, once.");
        }
        Formulas formulas = assignments.formulas();
        boolean hasFormula = entry.expression() != null;
        if (names.size() == 2 && hasFormula && size == null) {
            link(
                    shock(entry.names.get(0)),
                    shock(entry.names.get(1)),
                    correlation,
                    formulas.read(entry.expression()),
                    position);
        } else if (names.size() == 1 && !correlation && hasFormula == (size == null)) {
            assignments.setFromParameters(
                    sizeOf(entry.names.get(0), symbols),
                    "the size of " + names.get(0),
                    size == null
                            ? new Call(MathFunction.SQRT, formulas.read(entry.expression()))
                            : formulas.read(size.parse(DynareParser::shockSize).expression()),
                    position);
        } else {
            throw position.refusal(
                    "The entry for '" + names.get(0) + "' is not a size, a covariance, a correlation or a path",
                    "Write 'var e; stderr 1;', 'var e = 1;', 'var e, u = 0.5;' or 'corr e, u = 0.5;'.");
        }
    }

    /** The size of a shock, or of the error in observing a variable. */
    static Assignment.Target sizeOf(Token name, Symbols symbols) {
        return symbols.is(Kind.VARIABLE, name.getText())
                ? new Assignment.OfMeasurementError(name.getText())
                : new Assignment.OfShockSize(symbols.require(Kind.SHOCK, name));
    }

    private void link(String first, String second, boolean correlation, Expression value, Position position) {
        assignments.setFromParameters(
                correlation ? new Assignment.OfCorrelation(first, second) : new Assignment.OfCovariance(first, second),
                "the link between " + first + " and " + second,
                value,
                position);
    }

    private String shock(Token name) {
        if (symbols.is(Kind.VARIABLE, name.getText())) {
            throw Statement.position(name)
                    .refusal(
                            "A correlated measurement error on '" + name.getText() + "' is not supported",
                            "Observe a new variable that is this one plus a shock, and correlate the shock.");
        }
        return symbols.require(Kind.SHOCK, name);
    }

    /** Reads {@code Sigma_e = [...]}: the upper or the lower triangle of the covariance matrix. */
    void readMatrix(Statement statement, List<String> shocks) {
        int last = statement.tokens().size() - 1;
        List<List<Expression>> rows = statement.part(3, Math.max(3, last)).split(";").stream()
                .map(this::cells)
                .filter(row -> !row.isEmpty())
                .toList();
        int count = shocks.size();
        boolean upper = !rows.isEmpty() && rows.get(0).size() > 1;
        boolean triangular = rows.size() == count && statement.text(last).equals("]");
        for (int i = 0; triangular && i < count; i++) {
            triangular = rows.get(i).size() == (upper ? count - i : i + 1);
        }
        if (!triangular) {
            throw statement
                    .position()
                    .refusal(
                            "Sigma_e is not a triangle with a row for each of the " + count + " shocks",
                            "Put each formula in brackets, or use a shocks block.");
        }
        reset(statement);
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < rows.get(i).size(); j++) {
                String own = shocks.get(i);
                String other = shocks.get(upper ? i + j : j);
                Expression cell = rows.get(i).get(j);
                if (own.equals(other)) {
                    assignments.setFromParameters(
                            new Assignment.OfShockSize(own),
                            "the size of " + own,
                            new Call(MathFunction.SQRT, cell),
                            statement.position());
                } else if (!cell.equals(new Expression.Constant(0))) {
                    link(own, other, false, cell, statement.position());
                    linked.add(Set.of(own, other));
                }
            }
        }
    }

    private List<Expression> cells(Statement row) {
        List<Expression> cells = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < row.tokens().size(); i++) {
            depth += Statement.nesting(row.tokens().get(i));
            if (depth == 0 && !row.text(i).equals("-")) {
                if (!row.text(i).equals(",")) {
                    cells.add(assignments.formulas().read(row.part(start, i + 1)));
                }
                start = i + 1;
            }
        }
        return cells;
    }
}
