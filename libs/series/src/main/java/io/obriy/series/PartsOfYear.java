package io.obriy.series;

import io.obriy.series.PeriodLabel.Form;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Months, quarters and runs of them in English, Ukrainian and Russian, in lower case and without a year. */
final class PartsOfYear {

    private static final List<Pattern> MONTHS = Stream.of(
                    "jan(uary)?|січ(ень|н[яі])?|янв(ар[ьяе])?",
                    "feb(r|ruary)?|лют(ий|ого|ому)?|фев(р|рал[ьяе])?",
                    "mar(ch)?|бер(ез|езень|езн[яі])?|мар(т[ае]?)?",
                    "apr(il)?|кві(т|тень|тн[яі])?|апр(ел[ьяе])?",
                    "may|тра(в|вень|вн[яі])?|ма[йяе]",
                    "june?|чер(в|вень|вн[яі])?|июн[ьяе]?",
                    "july?|лип(ень|н[яі])?|июл[ьяе]?",
                    "aug(ust)?|сер(п|пень|пн[яі])?|авг(уст[ае]?)?",
                    "sep(t|tember)?|вер(ес|есень|есн[яі])?|сен(т|тябр[ьяе])?",
                    "oct(ober)?|жов(т|тень|тн[яі])?|окт(ябр[ьяе])?",
                    "nov(ember)?|лис(т|топ|топад[аі]?)?|ноя(б|бр[ьяе])?",
                    "dec(ember)?|гру(д|день|дн[яі])?|дек(абр[ьяе])?")
            .map(names -> Pattern.compile("(?:" + names + ")\\.?"))
            .toList();
    private static final List<String> ROMAN =
            List.of("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii");

    private static final String COUNT = "([1-4]|[iіvхxш]{1,3})(?:st|nd|rd|th|-?[йиы]{1,2})?";
    private static final String QUARTER_WORD = "(?:q|qtr|quarters?|кв|кварт|квартал[иыіае]?)\\.?";
    private static final Pattern QUARTER =
            Pattern.compile(COUNT + "\\.? ?" + QUARTER_WORD + "|" + QUARTER_WORD + " ?0?" + COUNT);
    private static final Pattern QUARTERS = Pattern.compile("q?[1iі] ?- ?q?" + COUNT + " ?(" + QUARTER_WORD + ")?");
    private static final Pattern HALF =
            Pattern.compile("[hs]([12])|" + COUNT + " ?(?:h|half(?:-year)?|півріччя|півр\\.?|полугодие)");
    private static final Pattern MONTH_NUMBER = Pattern.compile("m ?(0?[1-9]|1[0-2])");
    private static final Pattern MONTH_COUNT = Pattern.compile("([2-9]|1[0-2]) ?(?:months|міс\\p{L}*|мес\\p{L}*)\\.?");
    private static final Pattern RUN = Pattern.compile("([\\p{L}.]+) ?- ?([\\p{L}.]+)");
    private static final Pattern WHOLE_YEAR = Pattern.compile("year|annual|рік|год");

    private PartsOfYear() {}

    static @Nullable PeriodLabel read(String text) {
        int month = month(text);
        Matcher found = MONTH_NUMBER.matcher(text);
        if (found.matches()) {
            month = Integer.parseInt(found.group(1));
        }
        if (month > 0) {
            return PeriodLabel.months(Form.PLAIN, month, month);
        }
        if (found.usePattern(QUARTER).matches()) {
            int quarter = count(found);
            return quarter < 1 || quarter > 4 ? null : PeriodLabel.months(Form.PLAIN, 3 * quarter - 2, 3 * quarter);
        }
        if (WHOLE_YEAR.matcher(text).matches()) {
            return PeriodLabel.months(Form.PLAIN, 1, 12);
        }
        int numeral = roman(text);
        return numeral > 0 ? PeriodLabel.months(Form.ROMAN, numeral, numeral) : run(text);
    }

    /** The month of that name from 1, or 0. */
    static int month(String text) {
        for (int i = 0; i < MONTHS.size(); i++) {
            if (MONTHS.get(i).matcher(text).matches()) {
                return i + 1;
            }
        }
        return 0;
    }

    private static @Nullable PeriodLabel run(String text) {
        Matcher found = HALF.matcher(text);
        if (found.matches()) {
            return run(6 * count(found) - 5, 6 * count(found));
        }
        if (found.usePattern(MONTH_COUNT).matches()) {
            return run(1, Integer.parseInt(found.group(1)));
        }
        if (found.usePattern(QUARTERS).matches() && (found.group(2) != null || text.startsWith("q"))) {
            return run(1, 3 * count(found));
        }
        return found.usePattern(RUN).matches() ? run(month(found.group(1)), month(found.group(2))) : null;
    }

    private static @Nullable PeriodLabel run(int first, int last) {
        return first < 1 || last < 1 || last > 12 ? null : PeriodLabel.months(Form.RUN, first, last);
    }

    private static int count(Matcher found) {
        String count = found.group(1) != null ? found.group(1) : found.group(2);
        return Character.isDigit(count.charAt(0)) ? Integer.parseInt(count) : roman(count);
    }

    /** Typists reach for the Cyrillic letters that look like I, X and III. */
    private static int roman(String text) {
        return ROMAN.indexOf(text.replace('і', 'i').replace('х', 'x').replace("ш", "iii")) + 1;
    }
}
