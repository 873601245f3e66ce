package io.obriy.forecast.backtest;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** Something that a backtest is told although no forecaster could have known it. */
public enum Concession {
    @JsonProperty("actual-foreign")
    ACTUAL_FOREIGN("foreign", "These foreign variables take their actual values"),
    @JsonProperty("final-trends")
    FINAL_TRENDS("trends", "These trends are fixed at their final estimates");

    /** A concession that was made, and on which variables. */
    @Schema(name = "ConcessionMade")
    public record Made(Concession name, List<String> variables) {

        String sentence() {
            return name.phrase + ": " + String.join(", ", variables) + ".";
        }
    }

    private final String field;
    private final String phrase;

    Concession(String field, String phrase) {
        this.field = field;
        this.phrase = phrase;
    }

    /** The field of a request, and of a model's settings, that lists its variables. */
    public String field() {
        return field;
    }
}
