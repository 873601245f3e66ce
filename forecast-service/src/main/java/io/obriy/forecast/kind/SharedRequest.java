package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.obriy.engine.model.Caveat;
import io.obriy.forecast.model.Models;
import io.obriy.forecast.model.SamplerSettings;
import io.obriy.series.Databank;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A kind of run that is computed in the way of its model's family. The subclasses hold the fields of all families, and
 * the way of the structural one.
 */
abstract sealed class SharedRequest extends ModelRequest
        permits EffectivenessRequest, SweepRequest, IrfRequest, MomentsRequest, ProjectionRequest {

    /** How a BVAR's posterior is sampled. */
    @JsonProperty
    @Nullable
    SamplerSettings sampler;

    @Override
    public final List<UUID> sources() {
        return Stream.ofNullable(posterior())
                .map(choice -> Objects.requireNonNull(choice.run()))
                .toList();
    }

    @Override
    public boolean takesLong() {
        PosteriorChoice choice = posterior();
        return (choice != null && choice.takesLong()) || (sampler != null && BvarBasis.takesLong(sampler));
    }

    /** Null unless the parameters are drawn from a posterior. */
    @Nullable
    PosteriorChoice posterior() {
        return null;
    }

    /** As much as the request says of a BVAR's sampler. */
    SamplerSettings samplerInForce() {
        return Objects.requireNonNullElse(sampler, SamplerSettings.OPEN);
    }

    /** Records the posterior with its defaults filled in. */
    void drawFrom(PosteriorChoice choice) {}

    @Override
    Resolved fillIn(Submission submission) {
        PosteriorChoice choice = posterior();
        if (choice != null) {
            PosteriorBasis.inheritModel(this, choice.find(submission.runs()));
        }
        return method(submission.models()).fillIn(submission);
    }

    @Override
    public final Outcome execute(Execution execution) {
        return method(execution.models()).execute(execution);
    }

    final Method method(Models models) {
        Chosen chosen = Chosen.of(models, this);
        checkFamily(chosen);
        return Family.methodFor(this, chosen);
    }

    /** Refuses fields that only one family has. */
    void checkFamily(Chosen chosen) {}

    /** Does the work of a resolved request on a structural model. */
    abstract Outcome compute(Execution execution);

    final Resolved fillInUnder(ChosenModel chosen, Submission submission) {
        pin(chosen.version(), chosen.set());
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
        return withoutData(chosen.parametersInForce());
    }

    final Resolved withoutData(Map<String, Double> inForce) {
        List<String> warnings =
                data == null ? List.of() : List.of("This kind of run does not depend on data, so none were used.");
        data = null;
        return new Resolved(this, Inputs.of(inForce), Databank.EMPTY, warnings);
    }
}
