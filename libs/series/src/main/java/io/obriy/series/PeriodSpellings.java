package io.obriy.series;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The spellings of a period that can mean only one thing. */
final class PeriodSpellings {

    private record Spelling(Pattern pattern, Function<Matcher, Period> reader) {
        Spelling(String regex, Function<Matcher, Period> reader) {
            this(Pattern.compile(regex, Pattern.CASE_INSENSITIVE), reader);
        }
    }

    private static final List<Spelling> SPELLINGS = List.of(
            new Spelling("(\\d{4})-(\\d{2})-(\\d{2})", m -> day(number(m, 1), number(m, 2), number(m, 3))),
            new Spelling("(\\d{4})[-: ]?Q([1-4])", m -> Period.quarter(number(m, 1), number(m, 2))),
            new Spelling("(\\d{4})(?:-|[-: ]?M)(0?[1-9]|1[0-2])", m -> Period.month(number(m, 1), number(m, 2))),
            new Spelling("(\\d{4})Y?", m -> Period.year(number(m, 1))),
            new Spelling("Q([1-4])[- /]?(\\d{4})", m -> Period.quarter(number(m, 2), number(m, 1))));

    private PeriodSpellings() {}

    static Optional<Period> read(String text) {
        String trimmed = text.strip();
        for (Spelling spelling : SPELLINGS) {
            Matcher matcher = spelling.pattern().matcher(trimmed);
            if (matcher.matches()) {
                try {
                    return Optional.of(spelling.reader().apply(matcher));
                } catch (DateTimeException noSuchDay) {
                    return Optional.empty();
                }
            }
        }
        return Optional.empty();
    }

    private static Period day(int year, int month, int day) {
        return Period.day(LocalDate.of(year, month, day));
    }

    private static int number(Matcher matcher, int group) {
        return Integer.parseInt(matcher.group(group));
    }
}
