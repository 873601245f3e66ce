package io.obriy.kit.web;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;

/** The moment up to which knowledge counts, inclusive, to the microsecond that PostgreSQL keeps. */
@Schema(type = "string", description = "An instant, or a date for the end of that day in UTC", example = "2026-10-15")
public record AsOf(Instant instant) {

    public AsOf {
        instant = instant.truncatedTo(ChronoUnit.MICROS);
    }

    /** Reads an instant with its offset, or a date, which means the end of that day in UTC. */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static AsOf parse(String text) {
        // An offset's plus sign arrives as a space when the client has not escaped it in a query.
        String spelling = text.strip().replaceFirst("^(\\S{10}) ", "$1T").replace(' ', '+');
        try {
            if (spelling.matches("\\d{4}-\\d\\d-\\d\\d")) {
                return new AsOf(LocalDate.parse(spelling).atTime(LocalTime.MAX).toInstant(ZoneOffset.UTC));
            }
            if (spelling.matches("\\d{4}-.*")) {
                return new AsOf(OffsetDateTime.parse(spelling).toInstant());
            }
            throw unreadable(text);
        } catch (DateTimeParseException noSuchTime) {
            throw unreadable(text);
        }
    }

    private static InvalidInputException unreadable(String text) {
        return new InvalidInputException(Fault.of(
                "'" + text + "' is neither a date nor an instant with its offset",
                "Write it as 2026-10-15 or 2026-10-15T09:00:00Z."));
    }

    @JsonValue
    @Override
    public String toString() {
        return instant.toString();
    }
}
