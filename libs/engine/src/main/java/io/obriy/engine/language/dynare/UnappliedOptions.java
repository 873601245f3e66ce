package io.obriy.engine.language.dynare;

import io.obriy.engine.model.Caveat.Reach;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The options that change Dynare's numbers and not ours, whether a command has them or they are set in {@code options_}. */
final class UnappliedOptions {

    /** At one of its {@code neutral} values an option changes nothing. */
    private record Option(String name, Set<String> neutral, Reach reach, String consequence) {}

    private static final Set<String> OFF = Set.of("0", "false");
    private static final Set<String> FIRST = Set.of("1");
    private static final String UNFILTERED = "moments are those of the unfiltered variables.";
    private static final String OWN_SPAN = "the run's request sets the span of the data.";

    private static final List<Option> OPTIONS = List.of(
            new Option(
                    "loglinear",
                    OFF,
                    Reach.ALL,
                    "data and results are in the variables' own units. Divide a response by the steady state for Dynare's."),
            new Option("order", FIRST, Reach.ALL, "results are of first order."),
            new Option("mode_file", Set.of(), Reach.ALL, "the values are the file's calibration, not the estimates."),
            new Option("hp_filter", OFF, Reach.MOMENTS, UNFILTERED),
            new Option("one_sided_hp_filter", OFF, Reach.MOMENTS, UNFILTERED),
            new Option("bandpass_filter", OFF, Reach.MOMENTS, UNFILTERED),
            new Option(
                    "prefilter",
                    OFF,
                    Reach.FILTERED,
                    "the data keep their means. Remove them first for Dynare's results."),
            new Option("logdata", OFF, Reach.FILTERED, "the data must be in levels."),
            new Option(
                    "noconstant",
                    OFF,
                    Reach.FILTERED,
                    "the data are compared with the model's steady state, not with zero."),
            new Option("presample", OFF, Reach.FILTERED, "the likelihood counts every period."),
            new Option(
                    "lik_init",
                    Set.of("1", "3"),
                    Reach.FILTERED,
                    "the filter starts from the unconditional distribution, diffuse for unit roots."),
            new Option("first_obs", FIRST, Reach.FILTERED, OWN_SPAN),
            new Option("nobs", Set.of(), Reach.FILTERED, OWN_SPAN));

    private UnappliedOptions() {}

    static void ofCommand(Statement command, Warnings warnings) {
        scan(command, UnaryOperator.identity(), warnings);
    }

    /** A command that filters data after the first computing command says how the file means its data to be read. */
    static void ofLaterFilter(Statement command, Warnings warnings) {
        scan(command, reach -> Reach.FILTERED, warnings);
    }

    private static void scan(Statement command, UnaryOperator<Reach> narrowing, Warnings warnings) {
        int depth = 0;
        for (int i = 0; i < command.tokens().size(); i++) {
            depth += Statement.nesting(command.tokens().get(i));
            // Outside the brackets a name is a variable's.
            if (depth == 1 && !command.text(i - 1).equals("=")) {
                warn(command, i, narrowing, warnings);
            }
        }
    }

    static void ofMatlab(Statement statement, Warnings warnings) {
        if (statement.text(0).equals("options_") && statement.text(1).equals(".")) {
            warn(statement, 2, UnaryOperator.identity(), warnings);
        }
    }

    private static void warn(Statement statement, int at, UnaryOperator<Reach> narrowing, Warnings warnings) {
        String value = statement.text(at + 1).equals("=") ? statement.text(at + 2) : "";
        for (Option option : OPTIONS) {
            if (option.name().equalsIgnoreCase(statement.text(at))
                    && !option.neutral().contains(value)) {
                warnings.caveat(
                        narrowing.apply(option.reach()),
                        statement.position(),
                        "'" + option.name() + "' is not applied: " + option.consequence());
            }
        }
    }
}
