package io.obriy.forecast.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How one variable is shown to people. Only {@code variable} must be given.
 *
 * @param label empty for the variable's description
 * @param unit of the values once they are transformed
 * @param level for the annual figure {@code growth}, the variable that holds 100 times the log of what grows
 * @param decimals null for as many as the size of its values calls for
 * @param headline whether it has charts, and not only a row in the tables
 */
@Schema(requiredProperties = "variable")
public record Indicator(
        String variable,
        String label,
        String unit,
        Transform transform,
        Annual annual,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String level,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer decimals,
        Boolean headline) {

    private static final int MOST_DECIMALS = 6;

    /** From the model's units to the reader's. Each rises with its argument, so it carries percentiles over. */
    @Schema(name = "IndicatorTransform")
    public enum Transform {
        @JsonProperty("none")
        NONE,
        /** From 100 times a log to the level. */
        @JsonProperty("exp")
        EXP,
        /** From 100 times the change in a log to a percentage change. */
        @JsonProperty("percent")
        PERCENT;

        public double apply(double value) {
            return switch (this) {
                case NONE -> value;
                case EXP -> Math.exp(value / 100);
                case PERCENT -> 100 * Math.expm1(value / 100);
            };
        }
    }

    /** How a year's figure is made of its periods. */
    @Schema(name = "IndicatorAnnual")
    public enum Annual {
        @JsonProperty("average")
        AVERAGE,
        @JsonProperty("end")
        END,
        @JsonProperty("sum")
        SUM,
        /** The percentage growth of the year's total of a level. */
        @JsonProperty("growth")
        GROWTH
    }

    public Indicator {
        label = Objects.requireNonNullElse(label, "");
        unit = Objects.requireNonNullElse(unit, "");
        transform = Objects.requireNonNullElse(transform, Transform.NONE);
        annual = Objects.requireNonNullElse(annual, Annual.AVERAGE);
        headline = Objects.requireNonNullElse(headline, false);
        Faults faults = new Faults();
        ReportSettings.requireName("variable", variable, faults);
        ReportSettings.checkWords(label, unit, faults);
        if (decimals != null && (decimals < 0 || decimals > MOST_DECIMALS)) {
            faults.add(Fault.inField("decimals", decimals + " is out of range", "Give 0 to " + MOST_DECIMALS + "."));
        }
        if ((annual == Annual.GROWTH) != (level != null)) {
            faults.add(Fault.inField(
                    "level",
                    "The annual figure 'growth' needs a level, and no other takes one",
                    "Give both or neither. The level is the variable that holds 100 times the log of what grows."));
        }
        faults.throwIfAny();
    }

    static Indicator plain(String variable) {
        return new Indicator(variable, "", "", Transform.NONE, Annual.AVERAGE, null, null, false);
    }

    /** With a label if it has none, and as a headline if it must be one. */
    Indicator completed(String description, boolean promoted) {
        String words = label.isBlank() ? ReportSettings.shortened(description) : label;
        return new Indicator(variable, words, unit, transform, annual, level, decimals, headline || promoted);
    }
}
