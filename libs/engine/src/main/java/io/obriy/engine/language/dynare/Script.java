package io.obriy.engine.language.dynare;

import io.obriy.engine.language.dynare.Symbols.Kind;
import io.obriy.engine.model.Assignment;
import io.obriy.engine.model.Calibration;
import io.obriy.engine.model.Caveat;
import io.obriy.engine.model.Declaration;
import io.obriy.engine.model.Equation;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Position;
import io.obriy.engine.model.Prior;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows the statements whose order matters, up to the first computing command, to the values that stand there. */
final class Script {

    private final Symbols symbols;
    private final ClosedForm closedForm;
    private final Warnings warnings;
    private final Faults faults;
    private final Ledger ledger;
    private final Assignments assignments;
    private final ShocksBlock shocks;
    private final Matlab matlab;
    private final Priors priors;
    private String command = "";
    private @Nullable Position atDefaultOrder;

    Script(Symbols symbols, ClosedForm closedForm, Warnings warnings, Faults faults) {
        this.symbols = symbols;
        this.closedForm = closedForm;
        this.warnings = warnings;
        this.faults = faults;
        this.ledger = new Ledger(symbols);
        var workspace = new Workspace(symbols, ledger);
        this.assignments = new Assignments(symbols, ledger, workspace, faults);
        this.shocks = new ShocksBlock(symbols, ledger, assignments, warnings, faults);
        this.matlab = new Matlab(symbols, ledger, workspace, warnings);
        this.priors = new Priors(symbols, ledger, workspace, warnings);
    }

    void follow(List<Statement> statements) {
        Set<String> computing = statements.stream().anyMatch(one -> Keywords.SOLVING.contains(symbols.keyword(one)))
                ? Keywords.SOLVING
                : Keywords.SIMULATING;
        for (Statement statement : statements) {
            String keyword = symbols.keyword(statement);
            if (command.isEmpty()) {
                faults.gather(() -> take(statement, keyword));
                if (computing.contains(keyword)) {
                    faults.gather(() -> compute(statement));
                }
            } else {
                takeLate(statement, keyword);
            }
        }
        ledger.under(null);
        priors.fillGaps(!command.equals("stoch_simul"));
    }

    private void take(Statement statement, String keyword) {
        if (statement.matlab()) {
            UnappliedOptions.ofMatlab(statement, warnings);
            matlab.follow(statement);
            return;
        }
        switch (keyword) {
            case "" -> {
                if (statement.text(1).equals(".")) {
                    warnings.skip(statement, "priors are read from estimated_params");
                } else {
                    assignments.readParameter(statement);
                }
            }
            case "shocks" -> shocks.read(statement);
            case "sigma_e" -> shocks.readMatrix(statement, symbols.names(Kind.SHOCK));
            case "initval" -> assignments.readInitialValues(statement);
            case "endval" -> {
                assignments.readInitialValues(statement);
                warnings.add(statement.position(), "as in Dynare, the steady state is the one that 'endval' leads to.");
            }
            case "estimated_params", "estimated_params_init", "estimated_params_bounds" -> priors.read(statement);
            default -> skip(statement, keyword);
        }
    }

    private void takeLate(Statement statement, String keyword) {
        if (keyword.equals("estimation") || keyword.equals("calib_smoother")) {
            UnappliedOptions.ofLaterFilter(statement, warnings);
        }
        if (!keyword.startsWith("estimated_params")) {
            warnings.skip(statement, "the model is what stands at the first computing command");
            return;
        }
        try {
            priors.read(statement);
        } catch (InvalidInputException invalid) {
            // They may rest on values that were set after the command.
            invalid.faults()
                    .forEach(fault -> warnings.add(statement.position(), "a prior is skipped: " + fault.describe()));
        }
    }

    private void skip(Statement statement, String keyword) {
        if (Keywords.OPAQUE.contains(keyword)) {
            throw statement
                    .position()
                    .refusal(
                            "'" + keyword + "' sets values that the file does not show",
                            "Write the final values as assignments and in initval.");
        }
        // A missing semicolon would swallow the next statement.
        statement.bareNames().forEach(Keywords::refuseAsName);
        if (statement.split("=").size() > 1 && !keyword.equals("periods")) {
            throw statement.position().refusal("'" + keyword + "' runs into an assignment", "End it with a semicolon.");
        }
        if (Keywords.INSPECTING.contains(keyword) || Keywords.SIMULATING.contains(keyword)) {
            symbols.names(Kind.PARAMETER).stream()
                    .filter(closedForm::sets)
                    .forEach(
                            name -> ledger.doubt(
                                    new Assignment.OfParameter(name),
                                    statement
                                            .position()
                                            .fault(
                                                    "'" + name + "' is used after '" + keyword
                                                            + "' has run steady_state_model, which changes it",
                                                    "Move what depends on it into that block, or set it before the block uses it.")));
        }
        warnings.skip(statement, "a run's request says what to compute");
    }

    private void compute(Statement statement) {
        if (!matlab.isUnderCondition()) {
            command = statement.keyword();
        } else {
            // Whether this command or a later one comes first is then unknown, so nothing more may be set.
            matlab.holdOpen();
        }
        if (statement.mentions("partial_information")) {
            throw statement
                    .position()
                    .refusal("'partial_information' is not supported", "Write the information lags with EXPECTATION.");
        }
        UnappliedOptions.ofCommand(statement, warnings);
        if (statement.keyword().equals("stoch_simul") && !statement.mentions("order")) {
            atDefaultOrder = statement.position();
        }
        if (!statement.keyword().equals("stoch_simul") && Keywords.SOLVING.contains(statement.keyword())) {
            warnings.add(
                    statement.position(),
                    "the values are the file's calibration, not those that '" + statement.keyword()
                            + "' would find or load.");
        }
    }

    /** Dynare's stoch_simul is of second order unless it is told otherwise, which matters only to nonlinear equations. */
    void warnOfDefaultOrder(List<Equation> equations) {
        if (atDefaultOrder != null
                && equations.stream().anyMatch(one -> !one.nonlinearities().isEmpty())) {
            warnings.caveat(
                    Caveat.Reach.ALL,
                    atDefaultOrder,
                    "Dynare's default 'order' is 2, and results here are of first order.");
        }
    }

    List<Prior> priors() {
        return priors.all();
    }

    /**
     * The calibration, after a fault for each value that the model needs and that is missing or in doubt.
     *
     * @param simultaneous whether least squares can find its coefficients, which a sound file that computes nothing may
     *     then leave open
     */
    Calibration finish(ModelBlock model, boolean simultaneous) {
        for (Equation expectation : model.expectations()) {
            Expression steady = expectation
                    .right()
                    .replace(named -> symbols.meaning(named.name()).orElse(named));
            closedForm.extend(expectation.name(), steady, expectation.position());
            if (closedForm.steps().isEmpty() && !model.isLinear()) {
                assignments.setInitial(
                        new Assignment.OfInitialValue(expectation.name()),
                        expectation.name(),
                        steady,
                        expectation.position());
            }
        }
        ledger.doubts(target -> isNeeded(target, model)).forEach(faults::add);
        boolean awaitsEstimates = simultaneous && command.isEmpty() && faults.isEmpty();
        for (Declaration parameter : symbols.all(Kind.PARAMETER)) {
            var target = new Assignment.OfParameter(parameter.name());
            if (!awaitsEstimates
                    && isNeeded(target, model)
                    && !ledger.mentions(target)
                    && !model.estimates(parameter.name())) {
                faults.add(
                        parameter
                                .position()
                                .fault(
                                        "Parameter '" + parameter.name() + "' has no value",
                                        "Set it before any computing command, as in '" + parameter.name()
                                                + " = 0.5;'. A _steadystate.m file is never run. In a simultaneous model, the tag [estimate] before its equation leaves it to least squares."));
            }
        }
        warnings.list(
                "The model does not use these parameters, and their last values are unknown",
                symbols.names(Kind.PARAMETER).stream()
                        .filter(name -> !closedForm.sets(name) && ledger.isInDoubt(new Assignment.OfParameter(name)))
                        .toList());
        // In a simultaneous model a varexo with no size is data, and bands name the residuals that they leave out.
        if (!simultaneous || command.equals("stoch_simul")) {
            warnings.list(
                    "These shocks are given no size, so it is zero",
                    symbols.names(Kind.SHOCK).stream()
                            .filter(shock -> !ledger.mentions(new Assignment.OfShockSize(shock)))
                            .toList());
        }
        return new Calibration(ledger.steps()).withSteadyState(closedForm.steps());
    }

    private boolean isNeeded(Assignment.Target target, ModelBlock model) {
        if (target instanceof Assignment.OfParameter parameter) {
            String name = parameter.name();
            return closedForm.needs(name) || (model.uses(name) && !closedForm.sets(name));
        }
        if (target instanceof Assignment.OfInitialValue guess) {
            return !closedForm.sets(guess.variable())
                    && model.expectations().stream().noneMatch(one -> one.name().equals(guess.variable()));
        }
        return !(target instanceof Assignment.OfTemporary);
    }
}
