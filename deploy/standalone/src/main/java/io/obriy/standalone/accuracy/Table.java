package io.obriy.standalone.accuracy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A Markdown table. */
final class Table {

    private final List<String> lines = new ArrayList<>();

    Table(List<String> headings) {
        row(headings);
        row(Collections.nCopies(headings.size(), "---"));
    }

    /** With two columns of labels, one for each horizon, and one for their mean. */
    static Table byHorizon(String subject, int horizon) {
        return new Table(Stream.of(
                        Stream.of(subject, "from"),
                        IntStream.rangeClosed(1, horizon).mapToObj(Integer::toString),
                        Stream.of("mean"))
                .flatMap(part -> part)
                .toList());
    }

    void row(List<String> cells) {
        lines.add("| " + String.join(" | ", cells) + " |");
    }

    void row(String subject, String source, List<String> cells) {
        row(Stream.concat(Stream.of(subject, source), cells.stream()).toList());
    }

    void observations(String subject, Scores scores) {
        row(
                subject,
                "observations",
                Stream.concat(scores.observations().stream().map(String::valueOf), Stream.of(""))
                        .toList());
    }

    String text() {
        return String.join("\n", lines);
    }
}
