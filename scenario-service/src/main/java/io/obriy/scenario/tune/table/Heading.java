package io.obriy.scenario.tune.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The words that say what a column or a row of a table holds. */
enum Heading {
    VARIABLE("variable", "name", "series", "змінна", "показник"),
    PERIOD("period", "date", "time", "quarter", "month", "період", "дата"),
    VALUE("value", "значення"),
    REASON("reason", "comment", "note", "причина", "обґрунтування"),
    TYPE("type", "тип"),
    STD("std"),
    SHOCKS("shocks", "shock"),
    ANTICIPATED("anticipated"),
    ANNOUNCED("announced"),
    TRANSFORM("transform"),
    SUPERSEDES("supersedes");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> words;

    Heading(String... words) {
        this.words = List.of(words);
    }

    static Optional<Heading> of(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(heading -> heading.words.contains(word))
                .findFirst();
    }

    static List<String> fields() {
        return Stream.of(values()).map(Heading::field).toList();
    }

    /** Its name in a tune's JSON. */
    String field() {
        return words.get(0);
    }

    /** Whether it describes a whole tune, rather than places one value. */
    boolean isSetting() {
        return this != VARIABLE && this != PERIOD && this != VALUE;
    }
}
