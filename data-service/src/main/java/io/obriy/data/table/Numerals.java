package io.obriy.data.table;

import io.obriy.data.table.ReadingOptions.Decimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as publishers print them. */
public final class Numerals {

    private static final int LONGEST = 400;
    private static final Pattern MISSING = Pattern.compile(
            "(?iu)[.…]+|[-‐-―−]+|:(?: ?[a-z@]{1,4})?|[xх×*_]|n\\.?/?[ad]\\.?|nan|null|none|missing|н[./] ?д\\.?|к|\\[[a-z]]"
                    + "|#(?:n/a|н/д|div/0!|value!|ref!|num!|null!|name\\?)");
    private static final Pattern MARKED = Pattern.compile(
            "(.*?[\\d%])(?: ?(?:[*†¹²³⁰-⁹]+[)⁾]?|[(\\[]\\w{1,2}[)\\]])| \\d\\)| [bcdefimnprsuzEPR]{1,3}| [a-z]{0,3}@[CN]|[prPR])+");
    private static final Pattern POINT = shape("\\.", ",");
    private static final Pattern COMMA = shape(",", "\\.");

    private Numerals() {}

    private static Pattern shape(String decimal, String thousands) {
        return Pattern.compile("[+-]?(?:(?:\\d+|[1-9]\\d{0,2}(?:[ '’]\\d{3})+|[1-9]\\d{0,2}(?:" + thousands
                + "\\d{3})+)(?:" + decimal + "\\d*)?|" + decimal + "\\d+)(?:[eE][+-]?\\d+)?");
    }

    /** Digits with at most a sign and a point: nearly every cell, so it is told without a pattern. */
    static boolean isPlain(String text) {
        int digits = 0;
        int points = 0;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next >= '0' && next <= '9') {
                digits++;
            } else if (next == '.' ? ++points > 1 : i > 0 || next != '-') {
                return false;
            }
        }
        return digits > 0;
    }

    public static boolean isMissing(String text, ReadingOptions options) {
        return text.isEmpty()
                || options.missing().contains(text)
                || (!isPlain(text)
                        && text.length() < LONGEST
                        && MISSING.matcher(text).matches());
    }

    static boolean isNumber(String text) {
        if (text.isEmpty() || isPlain(text)) {
            return !text.isEmpty();
        }
        String bare = bare(text);
        return fits(bare, Decimal.POINT) || fits(bare, Decimal.COMMA);
    }

    static boolean hasMark(String text) {
        return !isPlain(text) && text.length() < LONGEST && MARKED.matcher(text).matches();
    }

    /** The number without its flags and percent sign, and with a plain minus and plain spaces. */
    public static String bare(String text) {
        if (isPlain(text) || text.length() >= LONGEST) {
            return text;
        }
        Matcher marked = MARKED.matcher(text);
        String bare = (marked.matches() ? marked.group(1) : text)
                .replace('−', '-')
                .replace('–', '-')
                .replace('\u2009', ' ')
                .replace("- ", "-");
        return bare.endsWith("%") ? bare.substring(0, bare.length() - 1).strip() : bare;
    }

    public static boolean fits(String bare, Decimal mark) {
        if (isPlain(bare)) {
            int point = bare.indexOf('.');
            if (mark == Decimal.POINT || point < 0 || bare.length() - point != 4) {
                return mark == Decimal.POINT || point < 0;
            }
        }
        return bare.length() < LONGEST
                && (mark == Decimal.POINT ? POINT : COMMA).matcher(bare).matches();
    }

    /** NaN unless it is a finite number with that decimal mark. */
    public static double value(String bare, Decimal mark) {
        if (!fits(bare, mark)) {
            return Double.NaN;
        }
        String digits = bare.replace(" ", "").replace("'", "").replace("’", "");
        double value = Double.parseDouble(
                mark == Decimal.POINT
                        ? digits.replace(",", "")
                        : digits.replace(".", "").replace(',', '.'));
        // Adding zero turns -0 into 0, which would otherwise count as a revision.
        return Double.isFinite(value) ? value + 0.0 : Double.NaN;
    }
}
