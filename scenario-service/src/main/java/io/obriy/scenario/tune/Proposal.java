package io.obriy.scenario.tune;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.tune.Tune;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/**
 * A tune and its reason, as a client submits them: side by side in one object.
 *
 * @param supersedes the id of a tune whose place it takes
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
@Schema(requiredProperties = {"type", "variable", "values"})
record Proposal(
        @Schema(allowableValues = {"fix", "soft", "shock"}) @Nullable
        String type,

        @Nullable String variable,
        @Nullable Map<String, @Nullable Double> values,
        @Nullable List<@Nullable String> shocks,
        @Nullable Double std,
        @Nullable Double quantile,
        @Nullable Boolean anticipated,
        @Nullable String announced,
        @Schema(allowableValues = "yoy") @Nullable String transform,
        @Nullable String reason,
        @Nullable String supersedes) {

    private static final List<String> TYPES = List.of("fix", "soft", "shock");

    /** The tune, if it is well formed. What is wrong with it is added to the faults. */
    Optional<Tune> read(Faults faults) {
        if (type == null || !TYPES.contains(type)) {
            faults.add(Fault.inField(
                    "type",
                    type == null ? "The type is missing" : "There is no type '" + type + "'",
                    "Use fix, soft or shock."));
            return Optional.empty();
        }
        if (shocks != null && !shocks.isEmpty() && !type.equals("fix")) {
            faults.add(Fault.inField(
                    "shocks", "A " + type + " tune takes no shocks", "Leave them out, or use a fix tune."));
        }
        if (std != null && !type.equals("soft")) {
            faults.add(Fault.inField("std", "A " + type + " tune takes no std", "Leave it out, or use a soft tune."));
        }
        if (quantile != null && !type.equals("soft")) {
            faults.add(Fault.inField(
                    "quantile", "A " + type + " tune takes no quantile", "Leave it out, or use a soft tune."));
        }
        if (announced != null && Period.tryParse(announced).isEmpty()) {
            faults.add(Fault.inField("announced", "'" + announced + "' is not a period", "Write it as 2027-Q2."));
            return Optional.empty();
        }
        if (transform != null && (!transform.equals("yoy") || type.equals("shock"))) {
            faults.add(Fault.inField(
                    "transform",
                    "A " + type + " tune has no transform '" + transform + "'",
                    "Use yoy on a fix or soft tune, or leave it out."));
            return Optional.empty();
        }
        try {
            return Optional.of(JsonMapper.shared().convertValue(this, Tune.class));
        } catch (JacksonException unreadable) {
            if (NestedExceptionUtils.getMostSpecificCause(unreadable) instanceof InvalidInputException invalid) {
                faults.addAll(invalid.faults());
                return Optional.empty();
            }
            throw unreadable;
        }
    }
}
