package io.obriy.data.function;

import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a parameter accepts, and the Java type that the function gets.
 *
 * @param description a noun phrase for faults, such as "a positive number"
 * @param takesSeries whether a series will do; every other argument is a constant, checked when the recipe is read
 * @param reader gives the argument as a {@code T}, or nothing if it is not of this type
 * @param words the texts that it takes, where they are few
 */
public record ArgumentType<T>(
        String description, boolean takesSeries, Function<Value, Optional<T>> reader, List<String> words) {

    ArgumentType(String description, boolean takesSeries, Function<Value, Optional<T>> reader) {
        this(description, takesSeries, reader, List.of());
    }

    static final ArgumentType<Series> SERIES = new ArgumentType<>(
            "a series",
            true,
            value -> value instanceof Value.Data data ? Optional.of(data.series()) : Optional.empty());

    static final ArgumentType<Value> SERIES_OR_NUMBER = new ArgumentType<>(
            "a series or a number", true, value -> value instanceof Value.Text ? Optional.empty() : Optional.of(value));

    static final ArgumentType<Double> NUMBER = new ArgumentType<>(
            "a number",
            false,
            value -> value instanceof Value.Scalar scalar ? Optional.of(scalar.number()) : Optional.empty());

    static final ArgumentType<String> TEXT = new ArgumentType<>(
            "a text in quotes",
            false,
            value -> value instanceof Value.Text text ? Optional.of(text.text()) : Optional.empty());

    static final ArgumentType<Period> PERIOD =
            TEXT.narrowed("a period in quotes, such as \"2016-Q1\"", Period::tryParse);

    static ArgumentType<Double> positive(String most) {
        return NUMBER.narrowed(
                "a positive number up to " + most,
                number -> Optional.of(number).filter(n -> n > 0 && n <= Double.parseDouble(most)));
    }

    static ArgumentType<Integer> wholeNumber(int least, int most) {
        return NUMBER.narrowed(
                "a whole number from " + least + " to " + most,
                number -> Optional.of(number)
                        .filter(n -> n == Math.rint(n) && n >= least && n <= most)
                        .map(Double::intValue));
    }

    /** One of an enum's constants, written in quotes and in lower case. */
    static <E extends Enum<E>> ArgumentType<E> oneOf(Class<E> choices, Function<String, String> spelling) {
        Map<String, E> byWord = new LinkedHashMap<>();
        for (E choice : choices.getEnumConstants()) {
            byWord.put(spelling.apply(choice.name().toLowerCase(Locale.ROOT)), choice);
        }
        ArgumentType<E> type = TEXT.narrowed(
                "one of \"" + String.join("\", \"", byWord.keySet()) + "\"",
                word -> Optional.ofNullable(byWord.get(word.toLowerCase(Locale.ROOT))));
        return new ArgumentType<>(type.description(), false, type.reader(), List.copyOf(byWord.keySet()));
    }

    <U> ArgumentType<U> narrowed(String narrower, Function<T, Optional<U>> further) {
        return new ArgumentType<>(
                narrower, takesSeries, value -> reader.apply(value).flatMap(further));
    }

    /** What the writer of a text that does not fit probably meant. */
    public Optional<String> hint(String text) {
        return takesSeries
                ? Optional.of("A series' name goes in back quotes: `" + text + "`.")
                : Names.nearest(text, words).map(word -> "Did you mean \"" + word + "\"?");
    }

    public boolean accepts(Value value) {
        return reader.apply(value).isPresent();
    }
}
