package io.obriy.series.fault;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds the name that a user most likely meant. */
public final class Names {

    private static final int MOST_LISTED = 12;
    private static final int MOST_EDITS = 8;

    private Names() {}

    /** The closest known name, if it is close enough to be a slip of the hand. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        String typed = name.toLowerCase(Locale.ROOT);
        var edits = new DamerauLevenshteinDistance(Math.min(MOST_EDITS, Math.max(1, (typed.length() + 1) / 3)));
        record Candidate(String name, int distance) {}
        return known.stream()
                .map(other -> new Candidate(other, edits.apply(typed, other.toLowerCase(Locale.ROOT))))
                .filter(candidate -> candidate.distance() >= 0)
                .min(Comparator.comparingInt(Candidate::distance))
                .map(Candidate::name);
    }

    /** A remedy for an unknown name: the nearest known one, or else the first few. */
    public static String suggest(String name, Collection<String> known) {
        return nearest(name, known)
                .map(nearest -> "Did you mean '" + nearest + "'?")
                .orElseGet(
                        () -> known.isEmpty() ? "There are none to choose from." : "Use one of " + list(known) + ".");
    }

    /** The first few names, with a count of the rest. */
    public static String list(Collection<String> names) {
        String first = names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
        return names.size() <= MOST_LISTED ? first : first + " and " + (names.size() - MOST_LISTED) + " more";
    }
}
