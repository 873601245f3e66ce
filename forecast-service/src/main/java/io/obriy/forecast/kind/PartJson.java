package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.engine.change.Part;
import org.springframework.boot.jackson.JacksonMixin;

/** Leaves out of a comparison's reply the fields that a part does not have; the engine itself knows no JSON. */
@JacksonMixin(Part.class)
@JsonInclude(JsonInclude.Include.NON_EMPTY)
abstract class PartJson {}
