package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.obriy.forecast.data.DataRequest;
import io.obriy.forecast.model.ChosenSet;
import io.obriy.forecast.model.Models;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A request of any kind that computes with one model. */
abstract sealed class ModelRequest extends RunRequest permits BacktestRequest, SharedRequest, BvarOnlyRequest {

    @JsonProperty
    @Nullable
    String model;

    @JsonProperty
    @Nullable
    Integer modelVersion;

    @JsonProperty
    @Nullable
    String parameterSet;

    @JsonProperty
    @Nullable
    Integer parameterSetVersion;

    @Defaulted
    Map<String, Double> parameters = Map.of();

    @JsonProperty
    @Nullable
    DataRequest data;

    /** The outputs to keep; by default all. */
    @JsonProperty
    @Nullable
    List<String> variables;

    @Override
    public final @Nullable String model() {
        return model;
    }

    @Override
    public final @Nullable Integer modelVersion() {
        return modelVersion;
    }

    @Override
    public final Map<String, Double> overrides(Models models) {
        return Chosen.of(models, this).overrides();
    }

    /** Has the request name the versions that it uses. */
    final void pin(int version, ChosenSet set) {
        modelVersion = version;
        parameterSet = set.name();
        parameterSetVersion = set.version();
    }

    final void checkOutputs(List<String> known, Faults faults) {
        if (variables == null) {
            return;
        }
        if (variables.isEmpty()) {
            faults.add(Fault.inField("variables", "No variable is asked for", "Name some, or leave the field out."));
        }
        for (int i = 0; i < variables.size(); i++) {
            String name = String.valueOf(variables.get(i));
            if (variables.get(i) == null || !known.contains(name)) {
                faults.add(Fault.inField(
                        "variables[" + i + "]",
                        "The model has no variable '" + name + "'",
                        Names.suggest(name, known)));
            }
        }
    }

    final List<String> outputsAmong(List<String> known) {
        return variables == null
                ? known
                : variables.stream().filter(known::contains).distinct().toList();
    }
}
