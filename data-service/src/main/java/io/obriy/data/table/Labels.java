package io.obriy.data.table;

import io.obriy.series.PeriodLabel;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads cells as labels of time, past their footnote marks. A long file repeats few labels, so they are kept. */
final class Labels {

    private static final int FIRST_YEAR = 1500;
    private static final int LAST_YEAR = 2200;
    private static final int MOST_KEPT = 100_000;
    private static final int LONGEST = 70;
    private static final LocalDate EXCEL_EPOCH = LocalDate.of(1899, 12, 30);
    private static final Pattern MARKS = Pattern.compile(
            "(?i)(?: ?(?:[*†¹²³⁰-⁹]+[)⁾]?|[(\\[](?:\\w{1,4}\\.?|note \\d+|yr\\w{4,7})[)\\]])| \\d[)/]|(?<=\\d{4}|\\p{L}{3})\\d\\)"
                    + "|(?<=\\d) ?[pref]|(?<=\\d{4})\\.0)+$");
    private static final Pattern TIME_OF_DAY =
            Pattern.compile("[T ]\\d\\d?:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?(?: ?[AP]M)?(?:Z| UTC|[+-]\\d\\d:?\\d\\d)?$");
    private static final Pattern PACKED = Pattern.compile("(\\d{4})[.: ]?(\\d\\d)(\\d\\d)?");
    private static final Pattern AS_OF = Pattern.compile("(?iu)(?:(?:станом |по состоянию )?на|as (?:of|at)) (?=\\d)");
    private static final Pattern UTC_EVENING = Pattern.compile("[T ]2[0-3]:00:00(?:\\.0+)?(?:Z| UTC|\\+00:?00)$");
    /** What is left of a superscript in "II квартал3" once its formatting is lost. */
    private static final Pattern GLUED_MARK = Pattern.compile("(?<=\\p{IsCyrillic}{3})\\d$");

    private static final Pattern SERIAL = Pattern.compile("[1-6]\\d{4}");

    private final Map<String, Optional<PeriodLabel>> known = new HashMap<>();

    @Nullable
    PeriodLabel of(String text) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return null;
        }
        if (known.size() > MOST_KEPT) {
            known.clear();
        }
        return known.computeIfAbsent(text, Labels::read).orElse(null);
    }

    /** The label if it has a year, and is a bare year or could not be a value. */
    @Nullable
    PeriodLabel dated(String text) {
        PeriodLabel label = Numerals.isPlain(text) && text.length() != 4 ? null : of(text);
        return label == null || label.year() == 0 || (label.isBareYear() && text.endsWith(".0")) ? null : label;
    }

    /** In a column known to hold time, 201907, 20190731 and Excel's count of days are periods too. */
    @Nullable
    PeriodLabel ofTime(String text, boolean serials) {
        PeriodLabel label = of(text);
        if (label != null) {
            return label;
        }
        Matcher packed = PACKED.matcher(text);
        if (packed.matches()) {
            return of(packed.group(1) + "-" + packed.group(2) + (packed.group(3) == null ? "" : "-" + packed.group(3)));
        }
        return serials && isSerial(text)
                ? of(EXCEL_EPOCH.plusDays(Integer.parseInt(text)).toString())
                : null;
    }

    /** As {@link #ofTime}, and also what is a period only if the rest of its column agrees. */
    @Nullable
    PeriodLabel candidate(String text, boolean serials) {
        PeriodLabel label = ofTime(text, serials);
        return label != null ? label : NumberedQuarters.inAny(text);
    }

    /** A stock as of 1 February closes January, and midnight in Kyiv is the evening before in UTC. */
    static boolean mayMeanAnotherDay(String text) {
        return text.length() > 10
                && (AS_OF.matcher(text).lookingAt() || UTC_EVENING.matcher(text).find());
    }

    static boolean isSerial(String text) {
        return text.length() == 5 && SERIAL.matcher(text).matches();
    }

    private static Optional<PeriodLabel> read(String text) {
        String bare = TIME_OF_DAY.matcher(MARKS.matcher(text).replaceFirst("")).replaceFirst("");
        Matcher asOf = AS_OF.matcher(bare);
        return PeriodLabel.read(asOf.lookingAt() ? bare.substring(asOf.end()) : bare)
                .or(() -> GLUED_MARK.matcher(bare).find()
                        ? PeriodLabel.read(bare.substring(0, bare.length() - 1))
                        : Optional.empty())
                .or(() -> bilingual(bare))
                .filter(label -> label.year() == 0
                        ? !label.isBareYear() && label.day() == 0
                        : label.year() >= FIRST_YEAR && label.year() <= LAST_YEAR);
    }

    /** "Січень / January". */
    private static Optional<PeriodLabel> bilingual(String text) {
        String[] halves = text.split("\\s*[/\n]\\s*", -1);
        return halves.length == 2
                ? PeriodLabel.read(halves[0])
                        .filter(first -> PeriodLabel.read(halves[1])
                                .filter(first::equals)
                                .isPresent())
                : Optional.empty();
    }
}
