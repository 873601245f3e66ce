package io.obriy.data.table;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** One thing that a table says of a series, under the heading of the row or column where it says it. */
record Facet(Heading heading, String title, String text) {

    private static final Pattern GAPS = Pattern.compile("[\\s\\p{Cntrl}]+");
    private static final Pattern MARKS = Pattern.compile("(?<=\\S) ?(?:\\*{1,4}|(?<=\\p{L}{3})[¹²³⁴-⁹]{1,3}[)⁾]?)$");

    static Facet of(Heading heading, String title, String text) {
        return new Facet(heading, title, tidy(text));
    }

    /** One line, without a footnote mark or the quotes that a recipe puts round a name. */
    static String tidy(String text) {
        String line = GAPS.matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll(" ")
                .replace('`', '\'')
                .strip();
        return MARKS.matcher(line).replaceFirst("");
    }
}
