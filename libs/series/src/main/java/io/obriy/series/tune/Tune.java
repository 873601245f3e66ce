package io.obriy.series.tune;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.obriy.series.Period;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A judgment on one variable or shock in some periods, on history or ahead. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Tune.Fix.class, name = "fix"),
    @JsonSubTypes.Type(value = Tune.Soft.class, name = "soft"),
    @JsonSubTypes.Type(value = Tune.Shock.class, name = "shock")
})
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public sealed interface Tune {

    String variable();

    /** The values, in order of time. One for a period coarser than the model's is an average over it. */
    Map<Period, Double> values();

    /** Whether the economy knows of it beforehand, rather than learning of it in its own period. */
    boolean anticipated();

    /** When an anticipated tune becomes known; null for the start of the forecast. */
    @Nullable
    Period announced();

    /** What the values measure, if not the variable itself. */
    default @Nullable Transform transform() {
        return null;
    }

    /** The same tune with other values. */
    default Tune withValues(Map<Period, Double> others) {
        if (this instanceof Fix fix) {
            return new Fix(variable(), others, fix.shocks(), anticipated(), announced(), transform());
        }
        if (this instanceof Soft soft) {
            return new Soft(variable(), others, soft.std(), anticipated(), announced(), transform(), soft.quantile());
        }
        return new Shock(variable(), others, anticipated(), announced());
    }

    /** A function of a variable's path that a tune can aim at. */
    enum Transform {
        /** The change from a year earlier: the year-on-year rate of a variable held as 100 times its log. */
        @JsonProperty("yoy")
        YEAR_ON_YEAR
    }

    /**
     * Hits the values exactly.
     *
     * @param shocks the shocks that move to do so; if empty, the variable's paired shock, else the likeliest mix of all
     */
    record Fix(
            String variable,
            Map<Period, Double> values,
            List<String> shocks,
            boolean anticipated,
            @Nullable Period announced,
            @Nullable Transform transform)
            implements Tune {
        public Fix {
            values = TuneFields.ordered(values);
            shocks = List.copyOf(shocks);
        }

        public Fix(String variable, Map<Period, Double> values, List<String> shocks, boolean anticipated) {
            this(variable, values, shocks, anticipated, null, null);
        }

        @JsonCreator
        static Fix read(
                @Nullable String variable,
                @Nullable Map<String, @Nullable Double> values,
                @Nullable List<@Nullable String> shocks,
                @Nullable Boolean anticipated,
                @Nullable Period announced,
                @Nullable Transform transform) {
            var fields = new TuneFields();
            return fields.checked(new Fix(
                    fields.variable(variable),
                    fields.values(values),
                    fields.shocks(shocks),
                    fields.anticipated(anticipated, announced),
                    announced,
                    transform));
        }
    }

    /**
     * An observation with an error or, for a BVAR, a target for the distribution of the forecast.
     *
     * @param std the standard deviation of that error or distribution; 0 with a quantile
     * @param quantile if given, the probability of an outcome below each value
     */
    record Soft(
            String variable,
            Map<Period, Double> values,
            @JsonInclude(JsonInclude.Include.NON_DEFAULT) double std,
            boolean anticipated,
            @Nullable Period announced,
            @Nullable Transform transform,
            @Nullable Double quantile)
            implements Tune {
        public Soft {
            values = TuneFields.ordered(values);
        }

        public Soft(
                String variable,
                Map<Period, Double> values,
                double std,
                boolean anticipated,
                @Nullable Period announced,
                @Nullable Transform transform) {
            this(variable, values, std, anticipated, announced, transform, null);
        }

        public Soft(String variable, Map<Period, Double> values, double std, boolean anticipated) {
            this(variable, values, std, anticipated, null, null);
        }

        @JsonCreator
        static Soft read(
                @Nullable String variable,
                @Nullable Map<String, @Nullable Double> values,
                @Nullable Double std,
                @Nullable Boolean anticipated,
                @Nullable Period announced,
                @Nullable Transform transform,
                @Nullable Double quantile) {
            var fields = new TuneFields();
            return fields.checked(new Soft(
                    fields.variable(variable),
                    fields.values(values),
                    quantile == null ? fields.std(std) : fields.noStdBeside(quantile, std),
                    fields.anticipated(anticipated, announced),
                    announced,
                    transform,
                    quantile));
        }
    }

    /** An add-factor: it moves the mean of the shock named by {@code variable}. */
    record Shock(
            String variable,
            Map<Period, Double> values,
            boolean anticipated,
            @Nullable Period announced) implements Tune {
        public Shock {
            values = TuneFields.ordered(values);
        }

        public Shock(String variable, Map<Period, Double> values, boolean anticipated) {
            this(variable, values, anticipated, null);
        }

        @JsonCreator
        static Shock read(
                @Nullable String variable,
                @Nullable Map<String, @Nullable Double> values,
                @Nullable Boolean anticipated,
                @Nullable Period announced) {
            var fields = new TuneFields();
            return fields.checked(new Shock(
                    fields.variable(variable),
                    fields.values(values),
                    fields.anticipated(anticipated, announced),
                    announced));
        }
    }
}
