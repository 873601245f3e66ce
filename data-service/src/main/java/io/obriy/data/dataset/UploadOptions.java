package io.obriy.data.dataset;

import io.obriy.kit.web.AsOf;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.time.Instant;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Checks the query of an upload. */
final class UploadOptions {

    private static final int LONGEST_SOURCE = 500;

    private UploadOptions() {}

    /** A date is its first instant in UTC, so that a read as of that date sees the vintage. */
    static @Nullable Instant releasedAt(@Nullable String text) {
        if (text == null) {
            return null;
        }
        try {
            Instant latest = AsOf.parse(text).instant();
            return Period.tryParse(text)
                    .map(period -> period.firstDay().atStartOfDay().toInstant(ZoneOffset.UTC))
                    .orElse(latest);
        } catch (InvalidInputException invalid) {
            throw new InvalidInputException(invalid.faults().stream()
                    .map(fault -> Fault.inField("releasedAt", fault.cause(), fault.remedy()))
                    .toList());
        }
    }

    static @Nullable String source(@Nullable String text) {
        if (text != null && (text.length() > LONGEST_SOURCE || text.chars().anyMatch(Character::isISOControl))) {
            throw new InvalidInputException(Fault.inField(
                    "source",
                    "The label has a control character or more than " + LONGEST_SOURCE + " characters",
                    "Give a short line of text."));
        }
        return text;
    }
}
