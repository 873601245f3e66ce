package io.obriy.engine.language.dynare;

import io.obriy.engine.language.dynare.Symbols.Kind;
import io.obriy.engine.language.source.Sources;
import io.obriy.engine.model.Declaration;
import io.obriy.engine.model.Equation;
import io.obriy.engine.model.Model;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;

/** Reads a Dynare file. What it does not understand it refuses, unless that cannot bear on the model. */
public final class DynareReader {

    private final Faults faults = new Faults();
    private final Symbols symbols = new Symbols(faults);
    private final ModelBlock equations = new ModelBlock(symbols, faults);
    private final Assignments assignments = new Assignments(symbols, faults);
    private final Set<String> observables = new LinkedHashSet<>();
    private final List<String> warnings = new ArrayList<>();
    private boolean computingBegan;

    private DynareReader() {}

    public static Model read(Sources sources) {
        String source = sources.files().get(0).plainText();
        var reader = new DynareReader();
        for (Statement statement : StatementSplitter.split(source, reader.faults)) {
            reader.faults.gather(() -> reader.take(statement));
        }
        return reader.finish();
    }

    private void take(Statement statement) {
        String keyword = statement.keyword();
        switch (symbols.kindOf(statement.first().getText()).isPresent() ? "" : keyword) {
            case "var" -> symbols.declare(Kind.VARIABLE, statement);
            case "varexo" -> symbols.declare(Kind.SHOCK, statement);
            case "parameters" -> symbols.declare(Kind.PARAMETER, statement);
            case "varobs" ->
                statement.parse(DynareParser::nameList).names.forEach(name -> faults.gather(() -> observe(name)));
            case "model" -> equations.read(statement);
            case "" -> calibrate(statement, () -> assignments.readParameter(statement));
            case "shocks" -> calibrate(statement, () -> assignments.readShocks(statement));
            case "initval" -> calibrate(statement, () -> assignments.readInitialValues(statement));
            default -> skipOrRefuse(statement, keyword);
        }
    }

    private void observe(Token name) {
        if (!observables.add(symbols.require(Kind.VARIABLE, name))) {
            throw Statement.position(name).refusal("'" + name.getText() + "' is observed twice", "List it once.");
        }
    }

    private void calibrate(Statement statement, Runnable reading) {
        if (computingBegan) {
            skip(statement, "the model is what stands at the first computing command");
        } else {
            reading.run();
        }
    }

    private void skipOrRefuse(Statement statement, String keyword) {
        if (Keywords.UNSUPPORTED.contains(keyword) || Keywords.UNSUPPORTED_BLOCKS.contains(keyword)) {
            throw statement.position().refusal("'" + keyword + "' is not supported", "Write the model without it.");
        }
        if (!Keywords.startsStatement(keyword)) {
            calibrate(statement, () -> refuseForeign(statement));
            return;
        }
        // Parsed only to see that a missing semicolon has not swallowed the next statement.
        statement.parse(DynareParser::command).names.forEach(Keywords::refuseAsName);
        if (keyword.equals("steady_state_model")) {
            statement.body().forEach(entry -> faults.gather(() -> checkHarmless(entry)));
            skip(statement, "the steady state follows from the equations");
        } else {
            computingBegan |= Keywords.COMPUTATIONS.contains(keyword);
            skip(statement, "a run's request says what to compute");
        }
    }

    private void refuseForeign(Statement statement) {
        String word = statement.first().getText();
        List<String> known = new ArrayList<>(Declaration.names(symbols.all(Kind.PARAMETER)));
        Stream.concat(Keywords.DECLARATIONS.stream().sorted(), Stream.of("model", "shocks"))
                .forEach(known::add);
        throw statement
                .position()
                .refusal(
                        "'" + word + "' is neither a supported statement nor a declared parameter",
                        Names.nearest(word, known)
                                        .map(near -> "Did you mean '" + near + "'? ")
                                        .orElse("")
                                + "Declare it as a parameter, or remove the line: MATLAB code is never run.");
    }

    /** A steady_state_model block may be skipped only if it leaves the parameters alone. */
    private void checkHarmless(Statement entry) {
        String name = entry.parse(DynareParser::assignment).NAME().getText();
        if (symbols.is(Kind.PARAMETER, name)) {
            throw entry.position()
                    .refusal(
                            "Setting '" + name + "' in steady_state_model is not supported",
                            "Set parameters outside the block.");
        }
    }

    private void skip(Statement statement, String reason) {
        warnings.add("Line " + statement.position().line() + ": '"
                + statement.first().getText() + "' is skipped: " + reason + ".");
    }

    private Model finish() {
        List<Equation> read = equations.finish();
        for (Declaration parameter : symbols.all(Kind.PARAMETER)) {
            if (equations.uses(parameter.name()) && !assignments.sets(parameter.name())) {
                faults.add(parameter
                        .position()
                        .fault(
                                "Parameter '" + parameter.name() + "' has no value",
                                "Set it before any computing command, as in '" + parameter.name() + " = 0.5;'."));
            }
        }
        List<String> shocks = Declaration.names(symbols.all(Kind.SHOCK));
        warnOf(
                "These shocks are in no equation: ",
                shocks.stream().filter(shock -> !equations.uses(shock)).toList());
        warnOf(
                "These shocks are given no size, so it is zero: ",
                shocks.stream().filter(shock -> !assignments.sets(shock)).toList());
        var model = Model.builder()
                .variables(symbols.all(Kind.VARIABLE))
                .shocks(symbols.all(Kind.SHOCK))
                .parameters(symbols.all(Kind.PARAMETER))
                .equations(read)
                .calibration(assignments.calibration())
                .observables(List.copyOf(observables))
                .pairedShocks(pairedShocks())
                .warnings(warnings)
                .build();
        faults.gather(() -> model.values(Map.of()));
        faults.throwIfAny();
        return model;
    }

    private void warnOf(String warning, List<String> names) {
        if (!names.isEmpty()) {
            warnings.add(warning + Names.list(names) + ".");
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
