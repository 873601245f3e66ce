package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.obriy.engine.change.Forecast;
import io.obriy.forecast.model.Models;
import io.obriy.series.Databank;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a client asks to have computed. A new kind of run is one more subclass, registered here.
 *
 * <p>The same class holds a request as sent and as resolved, so a stored request can be sent again. Kinds inherit
 * their common fields, because Jackson stops refusing unknown fields once a record is unwrapped into another. Nulls
 * inside a list or a map are kept, for the checks to name.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(value = IrfRequest.class, name = "irf"),
    @JsonSubTypes.Type(value = MomentsRequest.class, name = "moments"),
    @JsonSubTypes.Type(value = SweepRequest.class, name = "sweep"),
    @JsonSubTypes.Type(value = EffectivenessRequest.class, name = "effectiveness"),
    @JsonSubTypes.Type(value = FilterRequest.class, name = "filter"),
    @JsonSubTypes.Type(value = EstimationRequest.class, name = "estimation"),
    @JsonSubTypes.Type(value = ForecastRequest.class, name = "forecast"),
    @JsonSubTypes.Type(value = BacktestRequest.class, name = "backtest"),
    @JsonSubTypes.Type(value = GridSearchRequest.class, name = "grid-search"),
    @JsonSubTypes.Type(value = LagOrderRequest.class, name = "lag-order"),
    @JsonSubTypes.Type(value = CrossCorrelationRequest.class, name = "cross-correlation"),
    @JsonSubTypes.Type(value = EvaluationRequest.class, name = "evaluation"),
    @JsonSubTypes.Type(value = ComparisonRequest.class, name = "comparison")
})
@JsonInclude(JsonInclude.Include.NON_NULL)
public abstract sealed class RunRequest implements Cloneable
        permits ModelRequest, ComparisonRequest, EvaluationRequest {

    @Defaulted
    long seed = 1;

    @Defaulted
    boolean restricted;

    public abstract @Nullable String model();

    public abstract @Nullable Integer modelVersion();

    /** Whether readers are kept from seeing the run. */
    public final boolean restricted() {
        return restricted;
    }

    /** Checks all that can be checked before the work, and gives a copy that leaves nothing open. */
    public final Resolved resolve(Submission submission) {
        return copy().fillIn(submission);
    }

    /** A shallow one. */
    final RunRequest copy() {
        try {
            return (RunRequest) clone();
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }

    /** Checks this request, which is a shallow copy, and fills in its open fields. */
    abstract Resolved fillIn(Submission submission);

    /** Does the work of a resolved request. It depends on nothing but what was stored with the run. */
    public abstract Outcome execute(Execution execution);

    /** What a resolved request conditions its model on; empty for a kind that projects nothing. */
    public Optional<Replay> replay(Execution execution) {
        return Optional.empty();
    }

    /** Whether its result comes with the paths of its model's variables. */
    public final boolean projects() {
        return this instanceof ProjectionRequest;
    }

    /** The name under which its class is registered. */
    public final String kind() {
        return Stream.of(RunRequest.class.getAnnotation(JsonSubTypes.class).value())
                .filter(type -> type.value().isInstance(this))
                .findFirst()
                .orElseThrow()
                .name();
    }

    /** Whether it may take minutes. Such runs have workers of their own, so that they hold up no other. */
    public boolean takesLong() {
        return false;
    }

    /** Whether it samples a posterior or draws from one. */
    public final boolean restsOnDraws() {
        return this instanceof EstimationRequest
                || (this instanceof SharedRequest request && request.posterior() != null);
    }

    /** The values that a resolved request set over those of the model's file. */
    public Map<String, Double> overrides(Models models) {
        return Map.of();
    }

    /** The runs that this one tells of. It is restricted for as long as any of them is. */
    public List<UUID> sources() {
        return List.of();
    }

    /** A resolved request as one end of a comparison; empty for a kind that is no forecast. */
    Optional<Forecast> forComparison(Execution execution, Databank stored) {
        return Optional.empty();
    }

    public static RunRequest comparing(UUID from, UUID to) {
        var request = new ComparisonRequest();
        request.from = from;
        request.to = to;
        return request;
    }
}
