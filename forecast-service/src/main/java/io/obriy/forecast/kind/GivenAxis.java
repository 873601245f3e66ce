package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.engine.bvar.select.Axis;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One setting's values in a grid, as a list or as a range. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record GivenAxis(
        @Nullable List<Double> values,
        @Nullable Double min,
        @Nullable Double max,
        @Nullable Double step) {

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static GivenAxis of(List<Double> values) {
        return new GivenAxis(values, null, null, null);
    }

    List<Double> along(Axis axis) {
        if (values == null && min != null && max != null && step != null) {
            return axis.range(min, max, step);
        }
        if (values == null
                || min != null
                || max != null
                || step != null
                || values.stream().anyMatch(Objects::isNull)) {
            throw new InvalidInputException(Fault.inField(
                    "grid." + axis.label(),
                    "The axis is neither a list of numbers nor a range",
                    "Give a list, or 'min', 'max' and 'step'."));
        }
        return values;
    }
}
