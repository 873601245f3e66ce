package io.obriy.forecast.model;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** A parameter set. Its {@code missingParameters} are those that the latest version of the model needs besides. */
@Schema(name = "CheckedParameterSet")
public record ParameterSetView(@JsonUnwrapped ParameterSet set, List<String> missingParameters) {}
