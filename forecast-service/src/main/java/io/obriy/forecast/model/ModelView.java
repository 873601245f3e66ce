package io.obriy.forecast.model;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.obriy.engine.model.Declaration;
import io.obriy.engine.model.Model;
import io.obriy.engine.model.ParameterValues;
import io.obriy.engine.solve.BalancedGrowthPath;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.fault.InvalidInputException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A version of a model as clients see it, at the parameter values of its file. */
record ModelView(
        @JsonUnwrapped Summary summary,
        List<ModelVariable> variables,
        List<ModelShock> shocks,
        List<ModelParameter> parameters,
        List<String> observables,
        SteadyState steadyState,
        List<Judgment> judgments,
        List<String> warnings) {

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

    record ModelShock(String name, String description, double std) {}

    record ModelParameter(
            String name, String description, @Nullable Double value) {}

    /** A variable is absent from {@code levels} or {@code changes} (per period) where a unit root leaves it open. */
    record SteadyState(Map<String, Double> levels, Map<String, Double> changes) {}

    static ModelView of(ModelVersion stored, LoadedModel loaded, List<String> uploadWarnings) {
        Model model = loaded.structure();
        ParameterValues values = model.values(Map.of());
        List<String> warnings = new ArrayList<>(uploadWarnings);
        warnings.addAll(model.warnings());
        return new ModelView(
                Summary.of(stored, loaded.settings()),
                model.variables().stream()
                        .map(one -> new ModelVariable(
                                one.name(), one.longName(), model.pairedShocks().get(one.name())))
                        .toList(),
                model.shocks().stream().map(one -> shock(one, values)).toList(),
                model.parameters().stream()
                        .map(one -> new ModelParameter(
                                one.name(), one.longName(), values.parameters().get(one.name())))
                        .toList(),
                model.observables(),
                steadyState(loaded, values, warnings),
                loaded.settings().judgments(),
                warnings);
    }

    private static ModelShock shock(Declaration shock, ParameterValues values) {
        return new ModelShock(
                shock.name(), shock.longName(), values.shockSizes().getOrDefault(shock.name(), 0.0));
    }

    /** A model can be run although its steady state cannot be told, so that is only a warning. */
    private static SteadyState steadyState(LoadedModel loaded, ParameterValues values, List<String> warnings) {
        try {
            BalancedGrowthPath path = BalancedGrowthPath.of(loaded.solve(Map.of()), values.initialValues());
            return new SteadyState(path.levels(), path.changes());
        } catch (InvalidInputException unclear) {
            unclear.faults().forEach(fault -> warnings.add(fault.describe()));
            return new SteadyState(Map.of(), Map.of());
        }
    }
}
