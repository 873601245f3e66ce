package io.obriy.engine.language.dynare;

import io.obriy.engine.language.dynare.Symbols.Kind;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.Token;

/** The words that start a statement in Dynare, by what the reader does with them. */
final class Keywords {

    static final Map<String, Kind> DECLARATIONS = Map.of(
            "var", Kind.VARIABLE,
            "varexo", Kind.SHOCK,
            "varexo_det", Kind.SHOCK,
            "parameters", Kind.PARAMETER,
            "trend_var", Kind.TREND,
            "log_trend_var", Kind.TREND);

    /** Commands that use the first-order solution: the model is what stands at the first of them. */
    static final Set<String> SOLVING = words("""
            stoch_simul estimation calib_smoother osr identification dynare_sensitivity sensitivity method_of_moments
            """);

    /** Commands that take their place in a file that has none. */
    static final Set<String> SIMULATING = words("""
            simul perfect_foresight_setup perfect_foresight_solver extended_path occbin_setup occbin_solver forecast
            perfect_foresight_with_expectation_errors_setup perfect_foresight_with_expectation_errors_solver
            conditional_forecast shock_decomposition realtime_shock_decomposition
            """);

    /** Commands that run {@code steady_state_model}. The calibration may go on after them. */
    static final Set<String> INSPECTING = words("steady check resid model_diagnostics");

    /** Statements that change what the model means, wherever they stand. */
    static final Set<String> UNSUPPORTED = words("""
            ramsey_model ramsey_policy discretionary_policy change_type model_remove model_replace var_remove
            var_model trend_component_model var_expectation_model pac_model
            """);

    /** Statements that set values from a file or by a search. */
    static final Set<String> OPAQUE = words("load_params_and_steady_state initval_file homotopy_setup");

    /** Blocks that change how Dynare filters data, and not the solution. */
    static final Set<String> FILTER_BLOCKS =
            words("observation_trends deterministic_trends filter_initial_state heteroskedastic_shocks");

    private static final Set<String> OTHER_BLOCKS = words("""
            model shocks initval endval steady_state_model estimated_params estimated_params_init
            estimated_params_bounds shock_groups histval mshocks conditional_forecast_paths optim_weights
            osr_params_bounds irf_calibration moment_calibration matched_moments occbin_constraints ramsey_constraints
            epilogue init2shocks generate_irfs svar_identification homotopy_setup model_replace
            """);

    private static final Set<String> OTHER_COMMANDS = words("""
            varobs varexobs predetermined_variables model_local_variable model_options external_function
            planner_objective evaluate_planner_objective osr_params unit_root_vars periods dsample set_time
            model_info model_comparison histval_file smoother2histval save_params_and_steady_state dynasave dynatype
            rplot plot_conditional_forecast plot_shock_decomposition initial_condition_decomposition
            squeeze_shock_decomposition det_cond_forecast prior_function posterior_function bvar_density bvar_forecast
            occbin_graph occbin_write_regimes compilation_setup write_latex_dynamic_model write_latex_static_model
            write_latex_original_model write_latex_steady_state_model write_latex_parameter_table
            write_latex_definitions write_latex_prior_table collect_latex_files
            """);

    private Keywords() {}

    static Set<String> words(String text) {
        return Set.of(text.strip().split("\\s+"));
    }

    static boolean opensBlock(String word) {
        return OTHER_BLOCKS.contains(word) || FILTER_BLOCKS.contains(word);
    }

    static boolean startsStatement(String word) {
        return opensBlock(word)
                || DECLARATIONS.containsKey(word)
                || SOLVING.contains(word)
                || SIMULATING.contains(word)
                || INSPECTING.contains(word)
                || UNSUPPORTED.contains(word)
                || OPAQUE.contains(word)
                || OTHER_COMMANDS.contains(word);
    }

    /** Refuses a keyword in a list of names: it is the next statement, run into this one. */
    static void refuseAsName(Token name) {
        String word = name.getText();
        if (DECLARATIONS.containsKey(word)
                || opensBlock(word)
                || Set.of("end", "varobs", "stoch_simul").contains(word)) {
            throw Statement.position(name)
                    .refusal(
                            "'" + word + "' is a keyword and cannot be a name",
                            "End the statement before it with a semicolon.");
        }
    }
}
