package io.obriy.forecast.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.obriy.engine.language.Language;
import io.obriy.engine.model.Declaration;
import io.obriy.engine.model.Model;
import io.obriy.engine.model.ParameterValues;
import io.obriy.engine.model.ShockGrouping;
import io.obriy.engine.solve.BalancedGrowthPath;
import io.obriy.engine.solve.Observability;
import io.obriy.engine.solve.Solution;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A version of a model as clients see it, at the values of its file and of one parameter set. */
record ModelView(
        @JsonUnwrapped Summary summary,
        String family,
        ReportSettings report,
        String language,
        List<String> files,
        Map<String, String> controls,
        @Nullable String parameterSet,
        @Nullable Integer parameterSetVersion,
        List<ModelVariable> variables,
        List<ModelShock> shocks,
        List<ModelParameter> parameters,
        List<String> missingParameters,
        List<String> observables,
        Map<String, Double> measurementErrors,
        List<String> logVariables,
        List<ParameterValues.Correlation> correlations,
        List<PriorView> priors,
        List<ShockGrouping> shockGroups,
        SteadyState steadyState,
        List<Judgment> judgments,
        List<String> warnings,
        @JsonInclude(JsonInclude.Include.NON_NULL) CombinationModel.@Nullable View combination,
        @JsonInclude(JsonInclude.Include.NON_NULL) SimulatedModel.@Nullable View simultaneous) {

    record Summary(
            String name,
            int version,
            @Nullable String description,
            @Nullable String recipe,
            @Nullable Frequency frequency,
            @Nullable Period from,
            boolean bundled,
            String createdBy,
            Instant createdAt) {

        static Summary of(ModelVersion stored, ModelSettings settings) {
            return new Summary(
                    stored.name,
                    stored.version,
                    settings.description(),
                    settings.recipe(),
                    settings.frequency(),
                    settings.from(),
                    stored.bundled,
                    stored.createdBy,
                    stored.createdAt);
        }
    }

    /** Its {@code shock} is the one that a {@code fix} moves when it names none. */
    record ModelVariable(
            String name, String description, @Nullable String shock) {}

    /** Its {@code std} is null where each run estimates it. */
    record ModelShock(
            String name, String description, @Nullable Double std) {}

    record ModelParameter(
            String name, String description, @Nullable Double value) {}

    /** A variable is absent from {@code levels} or {@code changes} (per period) where a unit root leaves it open. */
    record SteadyState(Map<String, Double> levels, Map<String, Double> changes) {
        static final SteadyState UNKNOWN = new SteadyState(Map.of(), Map.of());
    }

    static ModelView of(ModelVersion stored, StructuralModel loaded, ChosenSet wanted, List<String> uploadWarnings) {
        Model model = loaded.structure();
        List<String> warnings = new ArrayList<>(uploadWarnings);
        warnings.addAll(model.warnings());
        ChosenSet set = fitting(wanted, loaded.misfits(wanted), warnings);
        ParameterValues values = loaded.knownValues(set.values());
        List<String> missing = loaded.missing(set.values());
        if (!missing.isEmpty()) {
            warnings.add("The model cannot be run until these parameters have values: " + Names.list(missing) + ".");
        }
        SteadyState steady = missing.isEmpty() ? steadyState(loaded, set, values, warnings) : SteadyState.UNKNOWN;
        return ofFile(stored, loaded, model, set, values, steady, warnings, null);
    }

    /** A model that is written as equations. */
    static ModelView ofFile(
            ModelVersion stored,
            LoadedModel loaded,
            Model model,
            ChosenSet set,
            ParameterValues values,
            SteadyState steady,
            List<String> warnings,
            SimulatedModel.@Nullable View simultaneous) {
        return new ModelView(
                Summary.of(stored, loaded.settings()),
                loaded.family().key(),
                ReportSettings.of(loaded),
                Language.of(loaded.sources()).name().toLowerCase(Locale.ROOT),
                ModelFiles.names(loaded.sources()),
                loaded.sources().controls(),
                set.name(),
                set.version(),
                model.variables().stream()
                        .map(one -> new ModelVariable(
                                one.name(), one.longName(), model.pairedShocks().get(one.name())))
                        .toList(),
                model.shocks().stream().map(one -> shock(one, values)).toList(),
                model.parameters().stream()
                        .map(one -> new ModelParameter(
                                one.name(), one.longName(), values.parameters().get(one.name())))
                        .toList(),
                loaded.missing(set.values()),
                model.observables(),
                values.measurementErrors(),
                List.copyOf(model.logVariables()),
                values.correlations(),
                model.priors().stream()
                        .map(prior -> PriorView.of(prior, values))
                        .toList(),
                model.shockGroups(),
                steady,
                loaded.settings().judgments(),
                warnings,
                null,
                simultaneous);
    }

    /** The faults that reading a set's values finds in their own names and values. */
    static List<Fault> misfits(Runnable reading) {
        Faults faults = new Faults();
        faults.gather(reading);
        return faults.list().stream().filter(fault -> fault.field() != null).toList();
    }

    /** The set wanted, or none, with warnings, if it has faults. */
    static ChosenSet fitting(ChosenSet wanted, List<Fault> misfits, List<String> warnings) {
        misfits.forEach(fault -> warnings.add(
                "The parameter set '" + wanted.name() + "' does not fit, and is not shown: " + fault.describe()));
        return misfits.isEmpty() ? wanted : ChosenSet.NONE;
    }

    private static ModelShock shock(Declaration shock, ParameterValues values) {
        return new ModelShock(
                shock.name(), shock.longName(), values.shockSizes().getOrDefault(shock.name(), 0.0));
    }

    /** A model can be run although its steady state cannot be told, so that is only a warning. */
    static SteadyState steadyState(
            StructuralModel loaded, ChosenSet set, ParameterValues values, List<String> warnings) {
        try {
            Solution solution = loaded.solve(set.values());
            warnings.addAll(Observability.warnings(loaded.structure(), solution));
            BalancedGrowthPath path = BalancedGrowthPath.of(solution, values.initialValues());
            return new SteadyState(path.levels(), path.changes());
        } catch (InvalidInputException unclear) {
            unclear.faults().forEach(fault -> warnings.add(fault.describe()));
            return SteadyState.UNKNOWN;
        }
    }
}
