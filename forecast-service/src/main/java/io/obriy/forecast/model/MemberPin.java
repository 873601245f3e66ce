package io.obriy.forecast.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * What a version of a combination holds on to of one member.
 *
 * @param parameterSet null for the default set of that version
 * @param recipe null for the member's own
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record MemberPin(
        String name,
        String model,
        int version,
        @Nullable String parameterSet,
        @Nullable Integer parameterSetVersion,
        @Nullable String recipe) {

    /** An import has no use for the name of a recipe, which here would mean another. */
    MemberPin importedAs(String otherModel) {
        return new MemberPin(name, otherModel, version, parameterSet, parameterSetVersion, null);
    }
}
