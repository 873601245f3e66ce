package io.obriy.engine.language.dynare;

import io.obriy.engine.language.dynare.Symbols.Kind;
import io.obriy.engine.language.dynare.macro.Macros;
import io.obriy.engine.language.source.Sources;
import io.obriy.engine.model.Assignment;
import io.obriy.engine.model.Calibration;
import io.obriy.engine.model.Caveat;
import io.obriy.engine.model.Declaration;
import io.obriy.engine.model.Equation;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Model;
import io.obriy.engine.model.ShockGrouping;
import io.obriy.series.fault.Faults;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.Token;

/**
 * Reads a Dynare file. What it does not understand it refuses, unless that cannot bear on the model.
 *
 * <p>As in Dynare, the declarations and equations hold wherever they stand, and the rest is a {@link Script}.
 */
public final class DynareReader {

    private final Faults faults = new Faults();
    private final Warnings warnings = new Warnings();
    private final Symbols symbols = new Symbols(faults);
    private final ModelBlock equations = new ModelBlock(symbols, warnings, faults);
    private final ClosedForm closedForm = new ClosedForm(symbols, faults);
    private final Set<String> observables = new LinkedHashSet<>();
    private final Map<String, ShockGrouping> shockGroups = new LinkedHashMap<>();
    private final List<Statement> ordered = new ArrayList<>();

    private DynareReader() {}

    /** Reads the first file, with those that it includes. */
    public static Model read(Sources sources) {
        var reader = new DynareReader();
        List<Statement> statements = StatementSplitter.split(Macros.expand(sources), reader.faults);
        statements.forEach(statement -> reader.faults.gather(() -> reader.declare(statement)));
        statements.forEach(statement -> reader.faults.gather(() -> reader.take(statement)));
        return reader.finish();
    }

    private void declare(Statement statement) {
        String keyword = symbols.keyword(statement);
        Kind kind = Keywords.DECLARATIONS.get(keyword);
        if (kind != null) {
            symbols.declare(kind, statement);
        } else if (keyword.equals("predetermined_variables")) {
            equations.readPredetermined(statement);
        }
    }

    private void take(Statement statement) {
        String keyword = symbols.keyword(statement);
        if (Keywords.DECLARATIONS.containsKey(keyword)) {
            equations.trends().read(statement);
        } else if (Keywords.UNSUPPORTED.contains(keyword)) {
            throw statement
                    .position()
                    .refusal(
                            "'" + keyword + "' is not supported: it changes the equations or their variables",
                            "Write the model as it would come out, such as with the planner's first-order conditions.");
        } else if (Keywords.FILTER_BLOCKS.contains(keyword)) {
            warnings.caveat(
                    Caveat.Reach.FILTERED,
                    statement.position(),
                    "'" + keyword
                            + "' is skipped, so filtered history will differ from Dynare's unless the equations or the run say the same.");
        } else {
            switch (keyword) {
                case "predetermined_variables", "model_local_variable" ->
                    statement.bareNames().forEach(Keywords::refuseAsName);
                case "varobs" ->
                    statement.parse(DynareParser::nameList).names.forEach(name -> faults.gather(() -> observe(name)));
                case "model" -> equations.read(statement);
                case "steady_state_model" -> closedForm.read(statement);
                case "shock_groups" -> readShockGroups(statement);
                default -> ordered.add(statement);
            }
        }
    }

    private void observe(Token name) {
        if (!observables.add(symbols.require(Kind.VARIABLE, name))) {
            throw Statement.position(name).refusal("'" + name.getText() + "' is observed twice", "List it once.");
        }
    }

    private void readShockGroups(Statement block) {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        for (Statement entry : block.body()) {
            faults.gather(() -> {
                List<Token> members = entry.parse(DynareParser::shockGroup).names;
                List<String> group = groups.computeIfAbsent(entry.text(0).replace("'", ""), label -> new ArrayList<>());
                members.forEach(member -> group.add(symbols.require(Kind.SHOCK, member)));
            });
        }
        String name = block.text(3).equals("=") ? block.text(4).replace("'", "") : "default";
        shockGroups.put(name, new ShockGrouping(name, groups));
    }

    private Model finish() {
        List<Equation> read = equations.finish();
        var script = new Script(symbols, closedForm, warnings, faults);
        script.follow(ordered);
        script.warnOfDefaultOrder(read);
        boolean looksAhead = read.stream()
                .flatMap(equation -> equation.residual().find(Expression.Variable.class).stream())
                .anyMatch(variable -> variable.shift() > 0);
        Calibration calibration = script.finish(equations, observables.isEmpty() && !looksAhead);
        checkMeasurementErrors(calibration);
        warnings.list(
                "These shocks are in no equation",
                symbols.names(Kind.SHOCK).stream()
                        .filter(shock -> !equations.uses(shock))
                        .toList());
        Map<String, String> pairedShocks = pairedShocks();
        faults.throwIfAny();
        Model model = Model.builder()
                .variables(symbols.all(Kind.VARIABLE))
                .shocks(symbols.all(Kind.SHOCK))
                .parameters(symbols.all(Kind.PARAMETER))
                .equations(read)
                .linear(equations.isLinear())
                .calibration(calibration)
                .observables(List.copyOf(observables))
                .pairedShocks(pairedShocks)
                .priors(script.priors())
                .shockGroups(List.copyOf(shockGroups.values()))
                .warnings(warnings.all())
                .caveats(warnings.caveats())
                .build();
        faults.addAll(equations.trends().imbalances(model.values(Map.of()).parameters()));
        faults.throwIfAny();
        return model;
    }

    private void checkMeasurementErrors(Calibration calibration) {
        for (Assignment step : calibration.assignments()) {
            if (step.target() instanceof Assignment.OfMeasurementError error
                    && !observables.contains(error.observable())) {
                faults.add(step.position()
                        .fault(
                                "'" + error.observable() + "' has a measurement error but is not observed",
                                "List it in varobs, or name a shock here."));
            }
        }
    }

    private Map<String, String> pairedShocks() {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (Declaration variable : symbols.all(Kind.VARIABLE)) {
            String shock = variable.attributes().get("shock");
            if (shock != null) {
                faults.gather(
                        () -> pairs.put(variable.name(), symbols.require(Kind.SHOCK, shock, variable.position())));
            }
        }
        return pairs;
    }
}
