package io.obriy.data.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the lines of text above a table say of all its series. Each is empty if they do not. */
record Titles(String subject, String section, String description, String unit, String source) {

    private static final Pattern LABELLED = Pattern.compile("#? ?([^:]{1,30}):+ *(.+)");
    private static final Pattern LEADER = Pattern.compile("^(?:[/#] ?|(?:\\d{1,3}\\.){1,5} )");
    private static final Pattern CYRILLIC = Pattern.compile("\\p{IsCyrillic}");
    private static final int MOST_LINES = 20;

    static Titles of(Block block, List<String> preamble) {
        List<String> lines = new ArrayList<>();
        String unit = "";
        String source = "";
        List<String> section = english(block.section());
        List<String> all = new ArrayList<>(english(block.titles()));
        if (!block.section().equals(block.titles())) {
            // The file's first unit belongs to its first section.
            all.removeIf(Header::isUnit);
            all.addAll(section);
        }
        all.addAll(english(preamble));
        for (String line : all) {
            Matcher labelled = LABELLED.matcher(line);
            Heading heading = labelled.matches() ? Heading.of(labelled.group(1)) : Heading.OTHER;
            if (heading == Heading.SOURCE) {
                source = labelled.group(2);
            } else if (heading == Heading.UNIT) {
                unit = labelled.group(2);
            } else if (heading != Heading.ASIDE) {
                unit = Header.isUnit(line)
                                && line.length() < 80
                                && (!line.startsWith("(") || Header.isUnit(line.substring(1)))
                        ? line
                        : unit;
                lines.add(line);
            }
        }
        return new Titles(
                String.join(", ", lines.subList(0, Math.min(lines.size(), 2))),
                String.join(", ", section),
                String.join(". ", lines),
                unit,
                source);
    }

    /** Where each line is followed by its translation after a slash, the translations. */
    private static List<String> english(List<String> lines) {
        boolean translated = lines.stream().anyMatch(line -> line.startsWith("/"));
        return lines.stream()
                .filter(line -> !translated || !CYRILLIC.matcher(line).find())
                .limit(MOST_LINES)
                .map(line -> LEADER.matcher(Facet.tidy(line)).replaceFirst(""))
                .filter(line -> !line.isBlank())
                .toList();
    }
}
