package io.obriy.engine.language.dynare;

import io.obriy.engine.language.dynare.Symbols.Kind;
import io.obriy.engine.model.Assignment;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Position;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.Token;

/**
 * Follows the MATLAB statements before the first computing command without running them. Plain arithmetic is worked
 * out, what is known to be harmless is skipped, and anything else puts in doubt what it could have changed.
 */
final class Matlab {

    private static final String NEVER_RUN = "MATLAB code is never run";
    private static final Set<String> OPENERS = Keywords.words("if for parfor while switch try");
    private static final Set<String> BRANCHES = Keywords.words("else elseif case otherwise catch");
    private static final Set<String> CLOSERS = Keywords.words("end endif endfor endwhile endswitch end_try_catch");

    /** These take bare words, as in {@code close all}. */
    private static final Set<String> HARMLESS_COMMANDS = Keywords.words("""
            close clc clf clear clearvars format warning addpath rmpath cd mkdir delete save global figure hold grid more
            pkg diary tic toc echo dbstop pause beep drawnow axis rng profile display disp
            """);

    private static final Set<String> HARMLESS_NAMES = Keywords.words("""
            M_ oo_ options_ estim_params_ end error fprintf sprintf printf num2str int2str mat2str str2double
            strcat strvcat strcmp strcmpi strmatch strrep strtrim deblank char cellstr upper lower length size numel
            isempty isfield isnan isreal ismember exist isoctave ispc isunix pwd path genpath fullfile filesep fileparts
            mfilename clock cputime date datestr now etime zeros ones eye cell struct linspace repmat reshape diag find
            any all sum prod cumsum mean median std var cov min max abs sign sqrt exp log log10 log2 sin cos tan atan
            round floor ceil fix mod rem real imag inv det eig chol kron norm roots normcdf normpdf norminv logncdf erf
            gamma rand randn optimset xlsread csvread dlmread xlswrite csvwrite fopen fclose plot subplot title xlabel
            ylabel legend set_dynare_seed set_dynare_threads dynare_version skipline dates dseries get_param_by_name
            assert break continue get_mean logninv lognpdf rank trace sort unique strfind strncmp strjoin
            fieldnames isequal isinf isfolder isfile double logical transpose pinv cumprod diff corr corrcoef polyval
            version bar surf mesh set get gca gcf xlim ylim dyntable
            """);

    private final Symbols symbols;
    private final Ledger ledger;
    private final Workspace workspace;
    private final Warnings warnings;
    private final Deque<Statement> branches = new ArrayDeque<>();

    Matlab(Symbols symbols, Ledger ledger, Workspace workspace, Warnings warnings) {
        this.symbols = symbols;
        this.ledger = ledger;
        this.workspace = workspace;
        this.warnings = warnings;
    }

    /** Whether the next statement may not be run at all. The first pass of a {@code for} loop counts as run. */
    boolean isUnderCondition() {
        return branches.stream().anyMatch(opening -> !opening.text(0).equals("for"));
    }

    /** Treats the rest of the file as conditional. */
    void holdOpen() {
        branches.addLast(branches.getLast());
    }

    void follow(Statement statement) {
        String word = statement.text(0);
        List<Statement> sides = statement.split("=");
        if (CLOSERS.contains(word)) {
            branches.poll();
            ledger.under(branches.isEmpty() ? null : branches.element().position());
        } else if (OPENERS.contains(word) || BRANCHES.contains(word)) {
            followControl(statement, sides);
        } else if (sides.size() == 2 && isComparison(sides.get(0))) {
            checkCalls(statement, statement);
        } else if (sides.size() == 2
                && !sides.get(0).tokens().isEmpty()
                && !sides.get(1).tokens().isEmpty()) {
            assign(statement, sides.get(0), sides.get(1));
            return;
        } else if (word.equals("set_param_value") && setsParameter(statement)) {
            return;
        } else if (sides.size() > 2) {
            // Octave allows a = b = 1.
            sides.subList(0, sides.size() - 1).forEach(left -> changeUnseen(statement, left));
            checkCalls(statement, statement);
        } else if (Set.of("++", "--").contains(statement.text(1) + statement.text(2))) {
            changeUnseen(statement, statement);
        } else if (word.equals("load")) {
            load(statement);
        } else if (word.equals("error") && branches.isEmpty()) {
            throw statement.position().refusal("The file stops here with an error", "Set it up as its message asks.");
        } else if (!HARMLESS_COMMANDS.contains(word) || statement.text(1).equals("(")) {
            checkCalls(statement, statement);
        }
        warnings.skip(statement, NEVER_RUN);
    }

    private static boolean isComparison(Statement left) {
        return left.text(left.tokens().size() - 1).equals("~");
    }

    private void followControl(Statement statement, List<Statement> sides) {
        if (OPENERS.contains(statement.text(0))) {
            branches.push(statement);
            ledger.under(statement.position());
        }
        // A loop's counter, or an assignment that follows a condition with no comma between them.
        for (Statement left : sides.subList(0, sides.size() - 1)) {
            if (!isComparison(left)) {
                changeUnseen(statement, left.from(Math.min(1, left.tokens().size())));
            }
        }
        if (statement.text(1).equals("(") && statement.text(3).equals("=")) {
            changeUnseen(statement, statement.part(2, 3));
        }
        checkCalls(statement, statement.from(1));
    }

    private void assign(Statement statement, Statement left, Statement right) {
        String name = left.text(0);
        boolean plain = left.tokens().size() == 1 && left.first().getType() == DynareLexer.NAME && !name.equals("M_");
        Optional<Expression> value = plain ? arithmetic(right) : Optional.empty();
        if (value.isPresent()) {
            workspace.set(name, value.get(), statement.position());
        } else {
            checkCalls(statement, right.text(0).equals("load") ? right.from(1) : right);
            changeUnseen(statement, left);
            warnings.skip(statement, NEVER_RUN);
        }
        if (plain && symbols.is(Kind.PARAMETER, name)) {
            warnings.add(
                    statement.position(),
                    "as in Dynare, this does not set the parameter '" + name
                            + "': it comes before the declaration, in a verbatim block, or on a line that starts with MATLAB.");
        } else if (value.isPresent()) {
            warnings.add(
                    statement.position(),
                    "'" + name + "' is not a declared parameter, so the equations do not see it.");
        }
    }

    private Optional<Expression> arithmetic(Statement formula) {
        var faults = new Faults();
        try {
            Expression value = new Formulas(workspace, faults).read(formula);
            return faults.isEmpty() && !formula.mentions("diff") ? Optional.of(value) : Optional.empty();
        } catch (InvalidInputException notArithmetic) {
            return Optional.empty();
        }
    }

    private void changeUnseen(Statement statement, Statement left) {
        Position position = statement.position();
        if (left.mentions("partial_information") || left.mentions("exo_steady_state")) {
            throw position.refusal(
                    "This MATLAB statement changes what the model means", "Remove it: " + NEVER_RUN + ".");
        }
        List<Token> names = left.text(0).equals("[") || !left.text(0).equals(statement.text(0))
                ? left.tokens()
                : left.tokens().subList(0, 1);
        for (Token token : names) {
            String name = token.getText();
            if (name.equals("M_")) {
                changeModel(left, position);
            } else if (token.getType() == DynareLexer.NAME) {
                workspace.doubt(
                        name,
                        position.fault(
                                "The model needs '" + name + "', which MATLAB code sets here",
                                "Write its value as a number or as plain arithmetic: " + NEVER_RUN + "."));
            }
        }
    }

    private void changeModel(Statement left, Position position) {
        Fault fault = position.fault(
                "This MATLAB statement changes M_, and with it a parameter or the size of a shock",
                "Set them by name and in a shocks block: " + NEVER_RUN + ".");
        boolean onlyParameters = left.text(0).equals("M_") && left.text(2).equals("params");
        ledger.doubtKnown(
                target -> target instanceof Assignment.OfParameter
                        && !left.text(2).equals("Sigma_e"),
                fault);
        if (!onlyParameters) {
            // No later shocks block is sure to reset every covariance.
            ledger.doubt(new Assignment.OfCovariance("", ""), fault);
        }
    }

    private boolean setsParameter(Statement call) {
        int last = call.tokens().size() - 1;
        if (last < 5
                || call.tokens().get(2).getType() != DynareLexer.STRING
                || !call.text(3).equals(",")
                || !call.text(last).equals(")")) {
            return false;
        }
        String name = symbols.require(Kind.PARAMETER, Symbols.unquote(call.text(2)), call.position());
        var target = new Assignment.OfParameter(name);
        Statement formula = call.part(4, last);
        arithmetic(formula).ifPresentOrElse(value -> ledger.set(target, name, value, call.position()), () -> {
            ledger.doubt(
                    target,
                    call.position()
                            .fault(
                                    "'" + name + "' is set to a value that only MATLAB knows",
                                    "Write it as a number or as plain arithmetic: " + NEVER_RUN + "."));
            checkCalls(call, formula);
        });
        return true;
    }

    private void load(Statement statement) {
        ledger.doubtKnown(
                target -> true,
                statement
                        .position()
                        .fault(
                                "'load' could change a parameter or the size of a shock that the model uses",
                                "Write the values in the file, and remove the line: " + NEVER_RUN + "."));
    }

    /** A script, or a function that is not known, can reach every value. */
    private void checkCalls(Statement statement, Statement code) {
        for (int i = 0; i < code.tokens().size(); i++) {
            String name = code.text(i);
            if (code.tokens().get(i).getType() == DynareLexer.NAME
                    && !code.text(i - 1).equals(".")
                    && !isHarmless(name)) {
                Fault fault = statement
                        .position()
                        .fault(
                                "The MATLAB code '" + name
                                        + "' could change a parameter or the size of a shock that the model uses",
                                nearestKeyword(name) + "Write what it sets in the file, and remove the line: "
                                        + NEVER_RUN + ".");
                ledger.doubtKnown(target -> true, fault);
                symbols.names(Kind.SHOCK).forEach(shock -> ledger.doubt(new Assignment.OfShockSize(shock), fault));
                return;
            }
        }
    }

    private boolean isHarmless(String name) {
        return HARMLESS_NAMES.contains(name)
                || HARMLESS_COMMANDS.contains(name)
                || workspace.meaning(name).isPresent()
                || symbols.kindOf(name).isPresent();
    }

    private String nearestKeyword(String name) {
        List<String> known = new ArrayList<>(List.of("var", "varexo", "varobs", "parameters", "model", "shocks"));
        known.addAll(workspace.names());
        return Names.nearest(name, known)
                .map(near -> "Did you mean '" + near + "'? ")
                .orElse("");
    }
}
