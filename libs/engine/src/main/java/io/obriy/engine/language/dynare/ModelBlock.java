package io.obriy.engine.language.dynare;

import io.obriy.engine.model.Declaration;
import io.obriy.engine.model.Equation;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Expression.Constant;
import io.obriy.engine.model.Position;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reads the equations of a file's model blocks, and checks them against the declarations. */
final class ModelBlock {

    private static final Set<String> HARMLESS_OPTIONS =
            Set.of("linear", "use_dll", "block", "bytecode", "no_static", "cutoff", "mfs");
    private static final Set<String> UNSUPPORTED_TAGS = Set.of("static", "dynamic", "mcp", "bind", "relax");

    private final Symbols symbols;
    private final Faults faults;
    private final Formulas formulas;
    private final List<Equation> equations = new ArrayList<>();
    private final Set<String> used = new HashSet<>();
    private int written;
    private boolean allParsed = true;
    private @Nullable Position start;

    ModelBlock(Symbols symbols, Faults faults) {
        this.symbols = symbols;
        this.faults = faults;
        this.formulas = new Formulas(symbols, faults);
    }

    void read(Statement block) {
        if (start == null) {
            start = block.position();
        }
        faults.gather(() -> checkOptions(block));
        for (Statement statement : block.body()) {
            try {
                if (statement.keyword().equals("#")) {
                    readLocal(statement);
                } else {
                    readEquation(statement);
                }
            } catch (InvalidInputException invalid) {
                faults.addAll(invalid.faults());
                allParsed = false;
                statement.tokens().forEach(token -> used.add(token.getText()));
            }
        }
    }

    private static void checkOptions(Statement block) {
        if (!block.parse(DynareParser::command).names.isEmpty()) {
            throw block.position().refusal("'model' has no semicolon", "Write 'model(linear);'.");
        }
        for (Token option : block.tokens().subList(1, block.tokens().size())) {
            if (option.getType() == DynareLexer.NAME && !HARMLESS_OPTIONS.contains(Statement.word(option))) {
                throw Statement.position(option)
                        .refusal(
                                "The model option '" + option.getText() + "' is not supported",
                                "Write 'model(linear);'.");
            }
        }
    }

    private void readLocal(Statement statement) {
        DynareParser.LocalContext local = statement.parse(DynareParser::local);
        formulas.defineLocal(local.NAME().getSymbol(), formulas.read(local.expression()));
    }

    private void readEquation(Statement statement) {
        written++;
        DynareParser.EquationContext parsed = statement.parse(DynareParser::equation);
        Map<String, String> tags = symbols.attributes(parsed.attributes());
        for (String tag : tags.keySet()) {
            if (UNSUPPORTED_TAGS.contains(tag.toLowerCase(Locale.ROOT))) {
                throw statement
                        .position()
                        .refusal(
                                "The equation tag '" + tag + "' is not supported",
                                "Write one equation that always holds.");
            }
        }
        var equation = new Equation(
                tags.getOrDefault("name", Integer.toString(written)),
                formulas.read(parsed.left),
                parsed.right == null ? new Constant(0) : formulas.read(parsed.right),
                tags,
                Statement.position(parsed.left.getStart()));
        equation.residual().find(Expression.Named.class).forEach(symbol -> used.add(symbol.name()));
        faults.addAll(equation.nonlinearities());
        equations.add(equation);
    }

    boolean uses(String name) {
        return used.contains(name);
    }

    /** The equations, once the whole file has been read. */
    List<Equation> finish() {
        List<Declaration> variables = symbols.all(Symbols.Kind.VARIABLE);
        if (start == null || written == 0) {
            faults.add(Fault.at(1, 1, "The file has no equations", "Write them between 'model(linear);' and 'end;'."));
            return List.of();
        }
        // A statement that does not parse may be two equations that lack a semicolon between them.
        if (written != variables.size() && allParsed) {
            faults.add(start.fault(
                    "The model has " + count(written, "equation") + " for " + count(variables.size(), "variable"),
                    "Write one equation for each variable."));
        }
        for (Declaration variable : variables) {
            if (!uses(variable.name())) {
                faults.add(variable.position()
                        .fault(
                                "Variable '" + variable.name() + "' is in no equation",
                                "Give it an equation, or remove it."));
            }
        }
        return equations;
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
