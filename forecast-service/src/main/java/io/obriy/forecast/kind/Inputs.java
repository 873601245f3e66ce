package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.forecast.data.Vintage;
import io.obriy.forecast.model.Judgment;
import io.obriy.forecast.model.SamplerSettings;
import io.obriy.series.Period;
import io.obriy.series.tune.Tune;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a run rests on beyond its request.
 *
 * @param parameters every parameter and shock size in force
 * @param judgments the standing judgments, in the periods in which they applied
 * @param vintages the releases behind its data
 * @param assumptions the external assumptions as they were applied, one {@code fix} for each series
 * @param assumptionVintages the releases behind those
 * @param members those of a combination, by name
 */
public record Inputs(
        Map<String, Double> parameters,
        List<Judgment> judgments,
        List<Vintage> vintages,
        List<Tune> assumptions,
        List<Vintage> assumptionVintages,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, OfMember> members) {

    /** What resolving left settled for one member of a combination. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record OfMember(
            @Nullable Period from,
            @Nullable SamplerSettings sampler,
            @Nullable Integer paths,
            Inputs inputs) {}

    public Inputs {
        members = Objects.requireNonNullElse(members, Map.of());
    }

    public Inputs(
            Map<String, Double> parameters,
            List<Judgment> judgments,
            List<Vintage> vintages,
            List<Tune> assumptions,
            List<Vintage> assumptionVintages) {
        this(parameters, judgments, vintages, assumptions, assumptionVintages, Map.of());
    }

    static Inputs of(Map<String, Double> parameters) {
        return new Inputs(parameters, List.of(), List.of(), List.of(), List.of());
    }

    /** Those of the standing judgments that applied, a member's under its name. */
    List<String> judgmentNames() {
        List<String> names =
                new ArrayList<>(judgments.stream().map(Judgment::name).toList());
        members.forEach((member, own) -> own.inputs().judgmentNames().forEach(name -> names.add(member + "." + name)));
        return names;
    }
}
