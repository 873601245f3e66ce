package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.obriy.engine.model.Caveat;
import io.obriy.forecast.data.DataRequest;
import io.obriy.series.Databank;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A request of any kind that computes with one model. */
abstract sealed class ModelRequest extends RunRequest
        permits EffectivenessRequest, SweepRequest, IrfRequest, MomentsRequest, ProjectionRequest {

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
    public final List<UUID> sources() {
        return Stream.ofNullable(posterior())
                .map(choice -> Objects.requireNonNull(choice.run()))
                .toList();
    }

    @Override
    public boolean takesLong() {
        PosteriorChoice choice = posterior();
        return choice != null && choice.takesLong();
    }

    /** Null unless the parameters are drawn from a posterior. */
    @Nullable
    PosteriorChoice posterior() {
        return null;
    }

    /** Records the posterior with its defaults filled in. */
    void drawFrom(PosteriorChoice choice) {}

    @Override
    Resolved fillIn(Submission submission) {
        PosteriorChoice choice = posterior();
        return choice == null
                ? fillInUnder(ChosenModel.of(submission.models(), this), submission)
                : PosteriorBasis.fillIn(this, choice, submission);
    }

    final Resolved fillInUnder(ChosenModel chosen, Submission submission) {
        modelVersion = chosen.version();
        parameterSet = chosen.set().name();
        parameterSetVersion = chosen.set().version();
        Resolved resolved = fillIn(submission, chosen);
        Stream<String> caveats = chosen.loaded().structure().caveats().stream()
                .filter(caveat -> caveat.bearsOn(results()))
                .map(Caveat::warning);
        return new Resolved(
                resolved.request(),
                resolved.inputs(),
                resolved.data(),
                Stream.concat(caveats, resolved.warnings().stream()).toList());
    }

    /** Which of the model's caveats bear on this kind, besides those that bear on all. */
    Caveat.Reach results() {
        return Caveat.Reach.ALL;
    }

    abstract Resolved fillIn(Submission submission, ChosenModel chosen);

    /** Resolves a kind whose numbers follow from the model alone. */
    final Resolved withoutData(ChosenModel chosen) {
        List<String> warnings =
                data == null ? List.of() : List.of("This kind of run does not depend on data, so none were used.");
        data = null;
        return new Resolved(this, Inputs.of(chosen.parametersInForce()), Databank.EMPTY, warnings);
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
