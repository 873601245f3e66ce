package io.obriy.scenario.tune;

import com.fasterxml.jackson.annotation.JsonValue;
import io.obriy.scenario.round.Action;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Locale;
import java.util.stream.Stream;

/** Where a tune stands in its review. Only an accepted one enters a run. */
@Schema(name = "TuneStatus")
enum Status {
    PROPOSED(Action.TUNE_PROPOSED),
    ACCEPTED(Action.TUNE_ACCEPTED),
    REJECTED(Action.TUNE_REJECTED),
    WITHDRAWN(Action.TUNE_WITHDRAWN),
    SUPERSEDED(Action.TUNE_SUPERSEDED);

    private final Action cause;

    Status(Action cause) {
        this.cause = cause;
    }

    static Status parse(String text) {
        return Stream.of(values())
                .filter(status -> status.toString().equals(text))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(Fault.inField(
                        "status",
                        "'" + text + "' is not a status of a tune",
                        Names.suggest(
                                text, Stream.of(values()).map(Status::toString).toList()))));
    }

    Action cause() {
        return cause;
    }

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
