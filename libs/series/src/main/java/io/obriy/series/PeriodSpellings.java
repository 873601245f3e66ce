package io.obriy.series;

import io.obriy.series.PeriodLabel.Form;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The ways in which people write a period. */
final class PeriodSpellings {

    private record Spelling(Pattern pattern, Function<Matcher, @Nullable PeriodLabel> reader) {
        Spelling(String regex, Function<Matcher, @Nullable PeriodLabel> reader) {
            this(Pattern.compile(regex), reader);
        }
    }

    private static final int LONGEST = 60;
    private static final int FIRST_SHORT_YEAR = 1950;
    private static final String MONTH = "(0?[1-9]|1[0-2])";
    private static final String DAY = "(0?[1-9]|[12]\\d|3[01])";
    private static final String YEAR = "(\\d{4}|\\d{2})";
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern DASHES = Pattern.compile("[\u2010-\u2015\u2212]");
    private static final Pattern FILLERS =
            Pattern.compile("^(?:за|у|в) |(?<=\\d{4}) ?(?:року|році|рік|р|года|году|год|г)(?!\\p{L})\\.?");

    private static final List<Spelling> SPELLINGS = List.of(
            new Spelling("(\\d{4})y?", m -> dated(Form.PLAIN, m.group(1), 0, 0)),
            new Spelling(
                    "(\\d{4})[-/.m]" + MONTH + "[-/.d]" + DAY,
                    m -> dated(Form.PLAIN, m.group(1), number(m, 2), number(m, 3))),
            new Spelling("(\\d{4})[-/]" + MONTH, m -> dated(Form.PLAIN, m.group(1), number(m, 2), 0)),
            new Spelling(MONTH + "[-/.](\\d{4})", m -> dated(Form.PLAIN, m.group(2), number(m, 1), 0)),
            new Spelling(
                    DAY + "\\. ?" + DAY + "\\. ?" + YEAR,
                    m -> dated(Form.DOTTED, m.group(3), number(m, 2), number(m, 1))),
            new Spelling(
                    DAY + "[-/]" + DAY + "[-/]" + YEAR,
                    m -> dated(Form.SLASHED, m.group(3), number(m, 2), number(m, 1))),
            new Spelling(DAY + "[- /]?([\\p{L}.]{3,})[- /,]*" + YEAR, m -> named(m.group(3), m.group(2), number(m, 1))),
            new Spelling("([\\p{L}.]{3,}) " + DAY + ",? (\\d{4})", m -> named(m.group(3), m.group(1), number(m, 2))),
            new Spelling("(\\d{4})(?!\\d)[-:/_., ]*(.+)", m -> part(m.group(2), m.group(1))),
            new Spelling("(.+?)[-:/_,' ]*(\\d{4})", m -> part(m.group(1), m.group(2))),
            new Spelling("([\\p{L}.]{3,}|q[1-4]|[1-4]q)[-.' ]?(\\d{2})", m -> part(m.group(1), m.group(2))),
            new Spelling(".+", m -> PartsOfYear.read(m.group())));

    private PeriodSpellings() {}

    static @Nullable PeriodLabel read(String text) {
        if (text.length() > LONGEST) {
            return null;
        }
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        plain = SPACES.matcher(DASHES.matcher(plain).replaceAll("-")).replaceAll(" ");
        plain = FILLERS.matcher(plain.strip()).replaceAll("");
        for (Spelling spelling : SPELLINGS) {
            Matcher matcher = spelling.pattern().matcher(plain);
            PeriodLabel label = matcher.matches() ? spelling.reader().apply(matcher) : null;
            if (label != null) {
                return label;
            }
        }
        return null;
    }

    private static @Nullable PeriodLabel named(String year, String monthName, int day) {
        int month = PartsOfYear.month(monthName);
        return month == 0 ? null : dated(Form.PLAIN, year, month, day);
    }

    private static @Nullable PeriodLabel part(String text, String year) {
        PeriodLabel part = PartsOfYear.read(text);
        return part == null
                ? null
                : new PeriodLabel(part.form(), year(year), part.firstMonth(), part.lastMonth(), 0, year.length() == 2);
    }

    private static PeriodLabel dated(Form form, String year, int month, int day) {
        return new PeriodLabel(form, year(year), month, month, day, year.length() == 2);
    }

    private static int year(String digits) {
        int year = Integer.parseInt(digits);
        return digits.length() == 2 ? FIRST_SHORT_YEAR + Math.floorMod(year - FIRST_SHORT_YEAR, 100) : year;
    }

    private static int number(Matcher matcher, int group) {
        return Integer.parseInt(matcher.group(group));
    }
}
