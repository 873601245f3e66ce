package io.obriy.scenario.report.document;

import java.time.Instant;
import java.util.List;

/**
 * All that a report says. Every string is plain text, which each format escapes in its own way.
 *
 * @param facts the line under the title
 * @param date the time of the last change to what it says, so that equal reports give equal files
 */
public record Report(String title, String facts, boolean draft, Instant date, List<Section> sections) {

    static final String KIND = "Forecast report";
    static final String DRAFT_MARK = "DRAFT: not published";

    /** Its {@code key} names its sheet and its anchor, and is never a user's text. */
    public record Section(String key, String title, List<Block> blocks) {}
}
