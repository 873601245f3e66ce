package io.obriy.engine.language.dynare;

import java.util.Set;
import org.antlr.v4.runtime.Token;

/** The words that start a statement in Dynare, by what the reader does with them. */
final class Keywords {

    static final Set<String> DECLARATIONS = Set.of("var", "varexo", "parameters", "varobs");

    /** Commands that only look at the model: the calibration may go on after them. */
    static final Set<String> INSPECTIONS = Set.of(
            "steady",
            "check",
            "resid",
            "model_info",
            "model_diagnostics",
            "write_latex_dynamic_model",
            "write_latex_static_model",
            "write_latex_original_model",
            "write_latex_steady_state_model",
            "write_latex_parameter_table",
            "write_latex_definitions",
            "write_latex_prior_table",
            "collect_latex_files");

    /** Commands that use the calibration: the model is what stands at the first of them. */
    static final Set<String> COMPUTATIONS = Set.of(
            "stoch_simul",
            "estimation",
            "calib_smoother",
            "simul",
            "perfect_foresight_setup",
            "perfect_foresight_solver",
            "extended_path",
            "forecast",
            "conditional_forecast",
            "plot_conditional_forecast",
            "shock_decomposition",
            "realtime_shock_decomposition",
            "plot_shock_decomposition",
            "identification",
            "dynare_sensitivity",
            "method_of_moments",
            "osr",
            "rplot");

    /** Blocks that only serve a computing command. */
    static final Set<String> COMMAND_BLOCKS = Set.of(
            "estimated_params",
            "estimated_params_init",
            "estimated_params_bounds",
            "histval",
            "endval",
            "shock_groups",
            "conditional_forecast_paths",
            "optim_weights",
            "irf_calibration",
            "moment_calibration");

    /** Statements that change what the model means, wherever they stand. */
    static final Set<String> UNSUPPORTED = Set.of(
            "predetermined_variables",
            "varexo_det",
            "trend_var",
            "log_trend_var",
            "change_type",
            "external_function",
            "planner_objective",
            "ramsey_model",
            "ramsey_policy",
            "discretionary_policy",
            "model_remove",
            "var_remove",
            "model_options",
            "load_params_and_steady_state");

    static final Set<String> UNSUPPORTED_BLOCKS = Set.of(
            "observation_trends",
            "deterministic_trends",
            "model_replace",
            "occbin_constraints",
            "mshocks",
            "verbatim",
            "epilogue",
            "filter_initial_state",
            "heteroskedastic_shocks");

    private Keywords() {}

    static boolean opensBlock(String word) {
        return word.equals("model")
                || word.equals("shocks")
                || word.equals("initval")
                || word.equals("steady_state_model")
                || COMMAND_BLOCKS.contains(word)
                || UNSUPPORTED_BLOCKS.contains(word);
    }

    static boolean startsStatement(String word) {
        return opensBlock(word)
                || DECLARATIONS.contains(word)
                || INSPECTIONS.contains(word)
                || COMPUTATIONS.contains(word)
                || UNSUPPORTED.contains(word);
    }

    /** Refuses a keyword in a list of names: it is the next statement, run into this one. */
    static void refuseAsName(Token name) {
        String word = Statement.word(name);
        if (DECLARATIONS.contains(word) || opensBlock(word) || word.equals("end")) {
            throw Statement.position(name)
                    .refusal(
                            "'" + name.getText() + "' is a keyword and cannot be a name",
                            "End the statement before it with a semicolon.");
        }
    }
}
