package io.obriy.data.table;

import io.obriy.series.Metadata;
import io.obriy.series.Series;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names the series of one table: by the publisher's codes if it gives any, else by its labels, else by the title. */
final class Naming {

    /** The title of the facet that tells apart two series of which the table says the same. */
    static final String PLACE = "\0place";

    private static final int LONGEST_NAME = 180;
    private static final int LONGEST_TEXT = 500;
    private static final Pattern BRACKETED_CODE = Pattern.compile("(.+) \\((\\w+(?:\\.\\w+){3,30})\\)");
    private static final Pattern DOTTED_CODE = Pattern.compile("[A-Z]\\w*(?:\\.\\w+){3,30}");
    private static final Pattern SUBJECT = Pattern.compile("(?i).*(indicator|series|subject|variable).*");

    private Naming() {}

    static List<Found> name(List<Draft> drafts, Titles titles, Grid grid, Reading reading) {
        List<Draft> filled = new ArrayList<>();
        List<String> groups = new ArrayList<>();
        String group = "";
        for (Draft draft : drafts) {
            if (draft.runs().isEmpty()) {
                group = name(draft, 0, titles);
                String name = group;
                reading.tally("What has no values is left out", () -> "'" + name + "'");
            } else {
                filled.add(draft);
                groups.add(grid.isTurned() ? group : "");
            }
        }
        int depth = 0;
        while (depth < 2 && distinct(filled, depth, titles) < distinct(filled, 2, titles)) {
            depth++;
        }
        List<String> names = new ArrayList<>();
        for (Draft draft : filled) {
            names.add(name(draft, depth, titles));
        }
        Map<String, Long> uses = names.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        Set<String> taken = new HashSet<>();
        List<Found> found = new ArrayList<>();
        for (int i = 0; i < filled.size(); i++) {
            Draft draft = filled.get(i);
            String name = names.get(i);
            if (uses.getOrDefault(name, 0L) > 1 && !groups.get(i).isEmpty()) {
                name = groups.get(i) + ": " + name;
            }
            if (!taken.add(name)) {
                name = setApart(name, draft, grid, reading);
            }
            for (Draft.Run run : draft.runs()) {
                Series series = run.series()
                        .named(shortened(name) + (run.toDate() ? "_ytd" : ""))
                        .with(metadata(draft, name, titles));
                found.add(
                        new Found(series, grid.sheetName(), titles.section(), grid.cite(draft.row(), draft.column())));
            }
        }
        return found;
    }

    /** A printed table repeats "of which" under each item. In a plain header, a repeated name is a slip. */
    private static String setApart(String name, Draft draft, Grid grid, Reading reading) {
        String apart = shortened(name) + " (" + grid.address(draft.row(), draft.column()) + ")";
        if (grid.isTurned() && !grid.sheetName().isEmpty()) {
            reading.tally("A repeated name is followed by its cell", () -> "'" + apart + "'");
        } else {
            reading.report(grid.fault(
                    draft.row(),
                    draft.column(),
                    "is also the name of an earlier series",
                    "Give each series its own name, or leave one out with the option range."));
        }
        return apart;
    }

    private static long distinct(List<Draft> drafts, int depth, Titles titles) {
        return drafts.stream()
                .map(draft -> name(draft, depth, titles))
                .distinct()
                .count();
    }

    /** The deeper, the more facets go in: codes, then labels, then units and the rest. */
    private static String name(Draft draft, int depth, Titles titles) {
        List<Facet> facets = draft.facets().stream().flatMap(Naming::withCode).toList();
        List<String> words = new ArrayList<>(facets.stream()
                .filter(facet -> facet.heading() == Heading.CODE)
                .filter(facet -> depth > 0 || !Numerals.isPlain(facet.text()))
                .sorted(Comparator.comparing(
                        facet -> !SUBJECT.matcher(facet.title()).matches()))
                .map(Facet::text)
                .toList());
        boolean coded = !words.isEmpty();
        List<Facet> labels = facets.stream()
                .filter(facet ->
                        facet.heading() != Heading.CODE && !facet.heading().isAttribute())
                .filter(facet -> Heading.of(facet.text()) != Heading.VALUE)
                .toList();
        // Beside the keys of a long table stands the header of its column of values.
        labels.stream()
                .filter(facet -> !coded
                        || depth > 0
                        || (facet.title().isEmpty() && labels.size() == 1 && facets.indexOf(facet) == 0))
                .forEach(facet -> words.add(facet.text()));
        facets.stream()
                .filter(facet -> facet.heading().isAttribute() && !facet.title().equals(PLACE))
                .filter(facet -> depth > 1 || (facet.heading() == Heading.DESCRIPTION && !coded && labels.isEmpty()))
                .forEach(facet -> words.add(facet.text()));
        if (!words.isEmpty()) {
            return String.join(" ", new LinkedHashSet<>(words));
        }
        if (!facets.isEmpty()) {
            return facets.get(0).text();
        }
        return titles.subject().isBlank() ? "value" : titles.subject();
    }

    /** Finds the code in "HICP (ICP.M.U2.N.000000.4.ANR)". */
    private static Stream<Facet> withCode(Facet facet) {
        if (facet.heading() != Heading.OTHER || facet.text().length() > LONGEST_TEXT) {
            return Stream.of(facet);
        }
        Matcher bracketed = BRACKETED_CODE.matcher(facet.text());
        if (bracketed.matches()) {
            return Stream.of(
                    new Facet(Heading.CODE, facet.title(), bracketed.group(2)),
                    new Facet(Heading.DESCRIPTION, facet.title(), bracketed.group(1)));
        }
        return Stream.of(
                DOTTED_CODE.matcher(facet.text()).matches()
                        ? new Facet(Heading.CODE, facet.title(), facet.text())
                        : facet);
    }

    private static Metadata metadata(Draft draft, String name, Titles titles) {
        String description = draft.facets().stream()
                .flatMap(Naming::withCode)
                .filter(facet -> !facet.heading().isAttribute() || facet.heading() == Heading.DESCRIPTION)
                .map(Facet::text)
                .filter(text -> !name.contains(text) && Heading.of(text) != Heading.VALUE)
                .collect(Collectors.joining(", "));
        String unit = first(draft, Heading.UNIT, titles.unit());
        return new Metadata(
                stated(description.isEmpty() ? titles.description() : description),
                stated(unit.matches("\\([^()]*\\)") ? unit.substring(1, unit.length() - 1) : unit),
                stated(first(draft, Heading.SOURCE, titles.source())),
                stated(first(draft, Heading.ADJUSTMENT, "")));
    }

    private static String first(Draft draft, Heading heading, String otherwise) {
        return draft.facets().stream()
                .filter(facet -> facet.heading() == heading)
                .map(Facet::text)
                .findFirst()
                .orElse(otherwise);
    }

    private static @Nullable String stated(String text) {
        return text.isBlank() ? null : text.substring(0, Math.min(text.length(), LONGEST_TEXT));
    }

    /** A long name is cut, and ends in a hash of the whole so that it stays distinct and the same in every vintage. */
    static String shortened(String name) {
        return name.length() <= LONGEST_NAME
                ? name
                : name.substring(0, LONGEST_NAME - 10) + "~" + Integer.toHexString(name.hashCode());
    }
}
