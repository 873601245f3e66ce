package io.obriy.data.function;

import io.obriy.series.Series;

/** One parameter of a function, given by position or as {@code name = value}. */
public record Parameter<T>(String name, ArgumentType<T> type, Presence presence) {

    /** The series that most functions take first. */
    static final Parameter<Series> X = required("x", ArgumentType.SERIES);

    public enum Presence {
        REQUIRED,
        OPTIONAL,
        /** Takes all further positional arguments, and at least one. */
        REPEATED
    }

    static <T> Parameter<T> required(String name, ArgumentType<T> type) {
        return new Parameter<>(name, type, Presence.REQUIRED);
    }

    static <T> Parameter<T> optional(String name, ArgumentType<T> type) {
        return new Parameter<>(name, type, Presence.OPTIONAL);
    }

    static <E extends Enum<E>> Parameter<E> choice(String name, Class<E> choices) {
        return optional(name, ArgumentType.oneOf(choices, word -> word));
    }

    static <T> Parameter<T> repeated(String name, ArgumentType<T> type) {
        return new Parameter<>(name, type, Presence.REPEATED);
    }

    @Override
    public String toString() {
        return switch (presence) {
            case REQUIRED -> name;
            case OPTIONAL -> "[" + name + "]";
            case REPEATED -> name + "...";
        };
    }
}
