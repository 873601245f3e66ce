package io.obriy.engine.language.dynare;

import io.obriy.engine.language.dynare.Symbols.Kind;
import io.obriy.engine.model.Algebra;
import io.obriy.engine.model.Declaration;
import io.obriy.engine.model.Equation;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Expression.Constant;
import io.obriy.engine.model.Expression.Variable;
import io.obriy.engine.model.Position;
import io.obriy.engine.model.Structure;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reads the equations of a file's model blocks, and checks them against the declarations. */
final class ModelBlock implements Formulas.Scope {

    private final Symbols symbols;
    private final Warnings warnings;
    private final Faults faults;
    private final Faults unread = new Faults();
    private final Formulas formulas = new Formulas(this, unread);
    private final Trends trends = new Trends(formulas);
    private final Map<String, Expression> locals = new LinkedHashMap<>();
    private final Set<String> predetermined = new HashSet<>();
    private final List<Equation> equations = new ArrayList<>();
    private final List<Equation> steadyOnly = new ArrayList<>();
    private final List<Equation> expectations = new ArrayList<>();
    private final Set<String> used = new HashSet<>();
    private boolean linear;
    private boolean allParsed = true;
    private @Nullable Position start;

    ModelBlock(Symbols symbols, Warnings warnings, Faults faults) {
        this.symbols = symbols;
        this.warnings = warnings;
        this.faults = faults;
    }

    @Override
    public Optional<Expression> meaning(String name) {
        return Optional.ofNullable(locals.get(name))
                .or(() -> symbols.meaning(name)
                        .map(now -> predetermined.contains(name) ? Algebra.shifted(now, -1) : now));
    }

    @Override
    public Collection<String> names() {
        return Stream.concat(symbols.names().stream(), locals.keySet().stream()).toList();
    }

    @Override
    public Expression shifted(Token name, int periods) {
        if (locals.containsKey(name.getText())) {
            throw Statement.position(name)
                    .refusal(
                            "The local definition '" + name.getText() + "' cannot take a lead or lag",
                            "Make it a variable.");
        }
        if (symbols.is(Kind.PARAMETER, name.getText())) {
            warnings.add(
                    Statement.position(name),
                    "as in Dynare, the lead or lag on the parameter '" + name.getText() + "' is ignored.");
        }
        return Algebra.shifted(meaning(name.getText()).orElseThrow(), periods);
    }

    /** An expectation formed earlier is the lag of a new variable that looks ahead. */
    @Override
    public Expression expected(Expression formula, int periodsBefore, Position position) {
        if (periodsBefore <= 0) {
            return formula;
        }
        String name = "AUX_EXPECT_" + (expectations.size() + 1);
        while (symbols.kindOf(name).isPresent()) {
            name += "_";
        }
        symbols.imply(name, "The expectation on " + position.describe(), position);
        expectations.add(
                new Equation(name, new Variable(name, 0), Algebra.shifted(formula, periodsBefore), Map.of(), position));
        return new Variable(name, -periodsBefore);
    }

    Trends trends() {
        return trends;
    }

    void readPredetermined(Statement statement) {
        statement
                .parse(DynareParser::nameList)
                .names
                .forEach(name -> predetermined.add(symbols.require(Kind.VARIABLE, name)));
    }

    void read(Statement block) {
        if (start == null) {
            start = block.position();
        }
        linear |= block.mentions("linear");
        faults.gather(() -> {
            if (!block.parse(DynareParser::command).names.isEmpty()) {
                throw block.position().refusal("'model' has no semicolon", "Write 'model;' or 'model(linear);'.");
            }
        });
        for (Statement statement : block.body()) {
            try {
                if (statement.keyword().equals("#")) {
                    readLocal(statement);
                } else {
                    readEquation(statement);
                }
            } catch (InvalidInputException invalid) {
                unread.addAll(invalid.faults());
                allParsed = false;
                statement.tokens().forEach(token -> used.add(token.getText()));
            }
        }
    }

    private void readLocal(Statement statement) {
        DynareParser.LocalContext local = statement.parse(DynareParser::local);
        String name = local.NAME().getText();
        if (meaning(name).isPresent()) {
            throw statement
                    .position()
                    .refusal("'" + name + "' is already in use", "Give the local definition a name of its own.");
        }
        locals.put(name, formulas.read(local.expression()));
    }

    private void readEquation(Statement statement) {
        DynareParser.EquationContext parsed = statement.parse(DynareParser::equation);
        Map<String, String> tags = symbols.attributes(parsed.attributes());
        if (tags.containsKey("bind") || tags.containsKey("mcp")) {
            warnings.add(statement.position(), "the constraint is taken never to bind, as in Dynare's stoch_simul.");
        }
        if (!tags.containsKey("bind")) {
            (hasTag(tags, "static") ? steadyOnly : equations)
                    .add(new Equation(
                            tags.getOrDefault("name", Integer.toString(equations.size() + 1)),
                            formulas.read(parsed.left),
                            parsed.right == null ? new Constant(0) : formulas.read(parsed.right),
                            tags,
                            Statement.position(parsed.left.getStart())));
        }
    }

    private static boolean hasTag(Map<String, String> tags, String tag) {
        return tags.keySet().stream().anyMatch(tag::equalsIgnoreCase);
    }

    boolean uses(String name) {
        return used.contains(name);
    }

    /** Whether an equation's tag says that least squares will find the parameter. */
    boolean estimates(String parameter) {
        return equations.stream().anyMatch(one -> one.taggedCoefficients().contains(parameter));
    }

    boolean isLinear() {
        return linear;
    }

    /** The equations that define the variables behind {@code EXPECTATION}. */
    List<Equation> expectations() {
        return expectations.stream().map(this::detrended).toList();
    }

    /** The equations, once the whole file has been read. */
    List<Equation> finish() {
        faults.gather(unread::throwIfAny);
        if (start == null || (equations.isEmpty() && allParsed)) {
            faults.add(Fault.at(1, 1, "The file has no equations", "Write them between 'model;' and 'end;'."));
            return List.of();
        }
        List<Equation> all = new ArrayList<>();
        int paired = 0;
        for (Equation written :
                Stream.concat(equations.stream(), expectations.stream()).toList()) {
            trends.watch(written.residual(), written.position());
            Equation equation = detrended(written);
            if (hasTag(equation.tags(), "dynamic") && paired++ < steadyOnly.size()) {
                Equation steady = detrended(steadyOnly.get(paired - 1));
                equation = equation.withSteadyVersion(steady.left(), steady.right());
                steady.residual().find(Expression.Named.class).forEach(symbol -> used.add(symbol.name()));
            }
            equation.residual().find(Expression.Named.class).forEach(symbol -> used.add(symbol.name()));
            faults.addAll(linear ? equation.nonlinearities() : List.of());
            all.add(equation);
        }
        if (paired != steadyOnly.size() && allParsed) {
            faults.add(start.fault(
                    "The model has " + steadyOnly.size() + " equations tagged [static] and " + paired
                            + " tagged [dynamic]",
                    "Give one of each."));
        }
        checkVariables(all);
        return all;
    }

    private Equation detrended(Equation equation) {
        Position position = equation.position();
        return new Equation(
                equation.name(),
                trends.removeFrom(equation.left(), position),
                trends.removeFrom(equation.right(), position),
                equation.tags(),
                position);
    }

    private void checkVariables(List<Equation> all) {
        List<Declaration> variables = symbols.all(Kind.VARIABLE);
        // A statement that does not parse may be two equations, and a misspelt name may hide a variable.
        if (unread.isEmpty() || (allParsed && all.size() != variables.size())) {
            faults.addAll(Structure.faults(variables, all));
            return;
        }
        variables.stream()
                .filter(variable -> !uses(variable.name()))
                .forEach(variable -> faults.add(variable.position()
                        .fault(
                                "Variable '" + variable.name() + "' is in no equation",
                                "Give it an equation, or remove it.")));
    }
}
