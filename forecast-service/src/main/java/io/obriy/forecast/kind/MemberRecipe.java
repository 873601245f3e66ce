package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/** Where one member of a combination gets its data; by default, from the recipe's latest version. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record MemberRecipe(@Nullable String recipe, @Nullable Integer version) {}
