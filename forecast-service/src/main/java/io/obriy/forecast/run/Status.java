package io.obriy.forecast.run;

import com.fasterxml.jackson.annotation.JsonValue;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Where a run is in its life. */
@Schema(name = "RunStatus")
enum Status {
    QUEUED,
    RUNNING,
    SUCCEEDED,
    FAILED,
    CANCELLED;

    static Status parse(String name) {
        List<String> names = Arrays.stream(values()).map(Status::toString).toList();
        if (!names.contains(name)) {
            throw new InvalidInputException(
                    Fault.inField("status", "There is no status '" + name + "'", Names.suggest(name, names)));
        }
        return valueOf(name.toUpperCase(Locale.ROOT));
    }

    boolean hasEnded() {
        return this != QUEUED && this != RUNNING;
    }

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
