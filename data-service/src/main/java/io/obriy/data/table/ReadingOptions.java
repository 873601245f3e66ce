package io.obriy.data.table;

import io.obriy.series.Frequency;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a sender may say of a file that does not speak for itself. Null or empty leaves it to the file. */
public record ReadingOptions(
        @Nullable String sheet,

        @Nullable String range,

        @Nullable Layout layout,
        @Nullable Delimiter delimiter,

        @Nullable Charset encoding,

        @Nullable Decimal decimal,
        @Nullable DateOrder dateOrder,

        @Nullable Frequency frequency,

        List<String> missing,

        List<String> keys) {

    public static final ReadingOptions NONE = of(name -> null);

    static final Pattern RANGE = Pattern.compile("(?i)([A-Z]{1,3})([1-9]\\d{0,7}):([A-Z]{1,3})([1-9]\\d{0,7})?");

    /** Where the periods are: down a column (wide, long) or across a row (transposed). */
    public enum Layout {
        WIDE,
        LONG,
        TRANSPOSED
    }

    /** What separates the cells of text. */
    public enum Delimiter {
        COMMA,
        SEMICOLON,
        TAB,
        PIPE;

        char character() {
            return switch (this) {
                case COMMA -> ',';
                case SEMICOLON -> ';';
                case TAB -> '\t';
                case PIPE -> '|';
            };
        }
    }

    /** The decimal mark. */
    public enum Decimal {
        POINT,
        COMMA
    }

    /** The order of day, month and year in a date such as 01/02/2024. */
    public enum DateOrder {
        DMY,
        MDY
    }

    /** Reads the options from a request's parameters, and reports every one that is wrong. */
    public static ReadingOptions of(Function<String, @Nullable String> query) {
        var given = new Given(query, new Faults());
        var options = new ReadingOptions(
                query.apply("sheet"),
                given.range(),
                given.choice("layout", Layout.values()),
                given.choice("delimiter", Delimiter.values()),
                given.encoding(),
                given.choice("decimal", Decimal.values()),
                given.choice("dateOrder", DateOrder.values()),
                given.choice("frequency", Frequency.values()),
                given.list("missing"),
                given.list("keys"));
        given.faults().throwIfAny();
        return options;
    }

    private record Given(Function<String, @Nullable String> query, Faults faults) {

        <T> @Nullable T choice(String name, T[] choices) {
            String text = query.apply(name);
            if (text == null) {
                return null;
            }
            List<String> words = Arrays.stream(choices)
                    .map(choice -> String.valueOf(choice).toLowerCase(Locale.ROOT))
                    .toList();
            int index = words.indexOf(text.toLowerCase(Locale.ROOT));
            if (index < 0) {
                faults.add(Fault.inField(name, "'" + text + "' is not a choice", "Use " + Names.list(words) + "."));
                return null;
            }
            return choices[index];
        }

        List<String> list(String name) {
            return Optional.ofNullable(query.apply(name)).stream()
                    .flatMap(text -> Arrays.stream(text.split(",", -1)))
                    .map(String::strip)
                    .filter(word -> !word.isEmpty())
                    .toList();
        }

        @Nullable
        String range() {
            String text = query.apply("range");
            if (text != null && !RANGE.matcher(text).matches()) {
                faults.add(Fault.inField("range", "'" + text + "' is not a range", "Write it as A5:F200 or A5:F."));
            }
            return text;
        }

        @Nullable
        Charset encoding() {
            String text = query.apply("encoding");
            try {
                return text == null ? null : Charset.forName(text);
            } catch (IllegalArgumentException unknown) {
                faults.add(Fault.inField(
                        "encoding", "'" + text + "' is not an encoding", "Use a name such as utf-8 or windows-1251."));
                return null;
            }
        }
    }
}
