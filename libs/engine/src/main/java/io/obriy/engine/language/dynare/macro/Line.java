package io.obriy.engine.language.dynare.macro;

import io.obriy.engine.language.source.SourceFile;
import io.obriy.engine.model.Position;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of text, or a directive with the lines that it governs.
 *
 * @param keyword empty for text
 * @param alternatives the {@code elseif} and {@code else} branches of a condition
 */
record Line(String keyword, String text, Position position, List<Line> body, List<Line> alternatives) {

    private static final Pattern DIRECTIVE = Pattern.compile("\\h*+(@#)\\h*+([a-zA-Z]*+)(.*)", Pattern.DOTALL);
    private static final Pattern CONTINUATION = Pattern.compile("\\\\\\\\\\h*+(//.*)?$");

    private Line(String keyword, String text, Position position) {
        this(keyword, text, position, new ArrayList<>(), new ArrayList<>());
    }

    static List<Line> outline(SourceFile file) {
        var top = new Line("", "", file.at(1, 1));
        Deque<Line> open = new ArrayDeque<>(List.of(top));
        String[] lines = file.plainText().split("\n", -1);
        int next = 0;
        while (next < lines.length) {
            Matcher directive = DIRECTIVE.matcher(lines[next++]);
            if (!directive.matches()) {
                open.element()
                        .lastBranch()
                        .body
                        .add(new Line("", lines[next - 1], file.at(next, 1), List.of(), List.of()));
                continue;
            }
            Position position = file.at(next, directive.start(1) + 1);
            var text = new StringBuilder();
            String part = directive.group(3);
            for (Matcher more = CONTINUATION.matcher(part); more.find() && next < lines.length; more.reset(part)) {
                text.append(part, 0, more.start()).append(' ');
                part = lines[next++];
            }
            place(new Line(directive.group(2).toLowerCase(Locale.ROOT), text + part, position), open);
        }
        if (open.size() > 1) {
            Line unclosed = open.element();
            throw unclosed.position.refusal(
                    "This @#" + unclosed.keyword + " is never closed",
                    "Close it with " + (unclosed.isCondition() ? "@#endif." : "@#endfor."));
        }
        return top.body;
    }

    private static void place(Line line, Deque<Line> open) {
        Line holder = open.element();
        switch (line.keyword) {
            case "" -> throw line.position.refusal("@# is followed by no directive", "Write one, such as @#define.");
            case "elseif", "else" -> {
                line.require(
                        holder.isCondition() && !holder.lastBranch().keyword.equals("else"));
                holder.alternatives.add(line);
            }
            case "endif", "endfor" -> {
                line.require(line.keyword.equals("endif") ? holder.isCondition() : holder.keyword.equals("for"));
                open.pop();
            }
            default -> {
                holder.lastBranch().body.add(line);
                if (line.isCondition() || line.keyword.equals("for")) {
                    open.push(line);
                }
            }
        }
        if (line.keyword.equals("else") && !line.argument().isEmpty()) {
            throw line.position.refusal("@#else takes no condition", "Write @#elseif as one word.");
        }
    }

    private void require(boolean fits) {
        if (!fits) {
            throw position.refusal(
                    "This @#" + keyword + " matches nothing above it",
                    "Pair each @#if with an @#endif and each @#for with an @#endfor.");
        }
    }

    boolean isCondition() {
        return keyword.equals("if") || keyword.equals("ifdef") || keyword.equals("ifndef");
    }

    /** What follows the keyword, up to a comment. */
    String argument() {
        return text.split("//|%", -1)[0].strip();
    }

    private Line lastBranch() {
        return alternatives.isEmpty() ? this : alternatives.get(alternatives.size() - 1);
    }
}
