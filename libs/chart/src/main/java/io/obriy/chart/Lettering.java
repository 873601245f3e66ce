package io.obriy.chart;

import java.util.ArrayList;
import java.util.List;

/** The styles of text in a chart. */
enum Lettering {
    TITLE(14, true, 3),
    HEADING(11.5, true, 3),
    LEGEND(11.5, false, 3),
    AXIS(11, false, 2),
    NOTE(10, false, 6);

    final double size;
    final boolean bold;
    private final int mostLines;

    Lettering(double size, boolean bold, int mostLines) {
        this.size = size;
        this.bold = bold;
        this.mostLines = mostLines;
    }

    Typeface face() {
        return bold ? Typeface.BOLD : Typeface.REGULAR;
    }

    Colour colour() {
        return this == AXIS || this == NOTE ? Palette.MUTED : Palette.INK;
    }

    double leading() {
        return Math.ceil(size * 1.28);
    }

    double width(String text) {
        return face().width(text, size);
    }

    /** Anyone's text as one line that is fit to print. */
    static String plain(String text) {
        return Typeface.REGULAR.respelled(text).replaceAll("\\s+", " ").strip();
    }

    /** Breaks between words, or inside one that is too long. Text beyond a few lines gives way to an ellipsis. */
    List<String> wrap(String text, double room) {
        List<String> lines = new ArrayList<>();
        String rest = plain(text);
        while (!rest.isEmpty()) {
            int end = fitting(rest, room);
            if (end < rest.length() && lines.size() == mostLines - 1) {
                lines.add(rest.substring(0, fitting(rest, room - width("…"))).strip() + "…");
                break;
            }
            int space = rest.lastIndexOf(' ', end);
            int cut = end < rest.length() && space > 0 ? space : end;
            lines.add(rest.substring(0, cut));
            rest = rest.substring(cut).strip();
        }
        return lines;
    }

    /** The length of the longest beginning that fits, and never less than one character. */
    private int fitting(String text, double room) {
        int end = 0;
        double used = 0;
        while (end < text.length()) {
            int next = text.offsetByCodePoints(end, 1);
            used += width(text.substring(end, next));
            if (used > room && end > 0) {
                break;
            }
            end = next;
        }
        return end;
    }

    /** Sets lines one below another, and returns the height that they take. */
    double set(List<String> lines, String role, double left, double top, List<Mark> marks) {
        for (int i = 0; i < lines.size(); i++) {
            marks.add(new Mark.Text(
                    role, lines.get(i), this, new Point(left, top + size + i * leading()), Mark.Anchor.START));
        }
        return lines.size() * leading();
    }
}
