package io.obriy.engine.change;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One cause of a change.
 *
 * @param name unique in its comparison
 * @param subject the series, variable or judgment concerned, or what changed in the model
 * @param tune the client's id for a tune: in the later run, if that has it
 * @param members the causes that could only be changed together
 */
public record Part(
        String name,
        Kind kind,
        @Nullable String subject,
        @Nullable String team,
        @Nullable String tune,
        @Nullable Status status,
        List<Part> members) {

    /** The groups of causes, in the order in which they are listed. */
    public enum Kind {
        MODEL,
        JUDGMENT,
        REVISION,
        NEW_DATA,
        ASSUMPTION,
        TUNE,
        /** Causes of several kinds. */
        JOINT;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** What became of a tune. */
    public enum Status {
        ADDED,
        CHANGED,
        DROPPED,
        OVERTAKEN,
        /** Written the same, but it means something else from another start. */
        REDATED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static Part of(Kind kind, String subject) {
        return new Part(kind + "." + plain(subject), kind, subject, null, null, null, List.of());
    }

    public static Part ofTune(String variable, @Nullable String team, @Nullable String id) {
        String name = "tune." + (team == null ? "" : plain(team) + ".") + variable;
        return new Part(name, Kind.TUNE, variable, team, id, null, List.of());
    }

    static Part joint(List<Part> causes) {
        List<Part> members = causes.stream()
                .distinct()
                .sorted(Comparator.comparing(Part::name))
                .toList();
        Part first = members.get(0);
        if (members.size() == 1) {
            return first;
        }
        Kind kind = members.stream().allMatch(member -> member.kind == first.kind) ? first.kind : Kind.JOINT;
        String team = members.stream().allMatch(member -> Objects.equals(member.team, first.team)) ? first.team : null;
        String name = members.stream().map(Part::name).collect(Collectors.joining("~"));
        return new Part(name, kind, null, team, null, null, members);
    }

    Part as(String uniqueName, Status outcome) {
        return new Part(uniqueName, kind, subject, team, tune, outcome, members);
    }

    /** Fit for a list of names in an address. */
    private static String plain(String text) {
        return text.replaceAll("[^\\p{L}\\p{N}_-]+", "-");
    }
}
