package io.obriy.series.tune;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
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

    /** The values, in order of time. */
    Map<Period, Double> values();

    /** Whether the economy knows of it from the start of the forecast, rather than in its own period. */
    boolean anticipated();

    /**
     * Hits the values exactly.
     *
     * @param shocks the shocks that move to do so; if empty, the variable's paired shock, else the likeliest mix of all
     */
    record Fix(String variable, Map<Period, Double> values, List<String> shocks, boolean anticipated) implements Tune {
        public Fix {
            values = TuneFields.ordered(values);
            shocks = List.copyOf(shocks);
        }

        @JsonCreator
        static Fix read(
                @Nullable String variable,
                @Nullable Map<String, @Nullable Double> values,
                @Nullable List<@Nullable String> shocks,
                @Nullable Boolean anticipated) {
            var fields = new TuneFields();
            return fields.checked(new Fix(
                    fields.variable(variable),
                    fields.values(values),
                    fields.shocks(shocks),
                    Boolean.TRUE.equals(anticipated)));
        }
    }

    /**
     * An observation with an error.
     *
     * @param std the standard deviation of that error
     */
    record Soft(String variable, Map<Period, Double> values, double std, boolean anticipated) implements Tune {
        public Soft {
            values = TuneFields.ordered(values);
        }

        @JsonCreator
        static Soft read(
                @Nullable String variable,
                @Nullable Map<String, @Nullable Double> values,
                @Nullable Double std,
                @Nullable Boolean anticipated) {
            var fields = new TuneFields();
            return fields.checked(new Soft(
                    fields.variable(variable),
                    fields.values(values),
                    fields.std(std),
                    Boolean.TRUE.equals(anticipated)));
        }
    }

    /** An add-factor: it moves the mean of the shock named by {@code variable}. */
    record Shock(String variable, Map<Period, Double> values, boolean anticipated) implements Tune {
        public Shock {
            values = TuneFields.ordered(values);
        }

        @JsonCreator
        static Shock read(
                @Nullable String variable,
                @Nullable Map<String, @Nullable Double> values,
                @Nullable Boolean anticipated) {
            var fields = new TuneFields();
            return fields.checked(
                    new Shock(fields.variable(variable), fields.values(values), Boolean.TRUE.equals(anticipated)));
        }
    }
}
