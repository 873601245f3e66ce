package io.obriy.engine.language.iris;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Blanks out comments, line continuations and the prose of a Markdown file. */
final class Comments {

    private static final Pattern FENCE = Pattern.compile("^```(\\w*+).*$", Pattern.MULTILINE);
    private static final Set<String> MODEL_FENCES = Set.of("", "matlab", "iris");
    private static final Pattern PART = Pattern.compile(Code.LABEL
            + "|=#|\\{%[^\\n]{0,1000}?%}"
            + "|(?<block>%\\{|#\\{|/\\*|\\{#)"
            + "|(?<comment>[%#][^\\n]*+)"
            + "|(?<continuation>\\.\\.\\.[^\\n]*+\\n|\\\\\\h*+\\n)");
    private static final Pattern JINJA_STATEMENT = Pattern.compile("\\{%-?\\s*+(if|el|for|end|set)");
    private static final Map<String, String> CLOSERS = Map.of("%{", "%}", "#{", "#}", "/*", "*/", "{#", "#}");

    private Comments() {}

    static Code strip(Code file) {
        String text = withoutProse(file.text());
        char[] kept = text.toCharArray();
        Matcher part = PART.matcher(text);
        int next = 0;
        while (part.find(next)) {
            next = part.end();
            if (part.group("block") != null) {
                next = endOfBlock(text, part, file);
            } else if (part.group("comment") == null && part.group("continuation") == null) {
                continue;
            } else if (JINJA_STATEMENT.matcher(part.group()).find()) {
                throw file.at(part.start())
                        .refusal(
                                "IrisPie would obey the Jinja statement in this comment",
                                "Move it out of the comment, or put it between {# and #}.");
            }
            Arrays.fill(kept, part.start(), next, ' ');
        }
        return file.overwritten(new String(kept));
    }

    /** Only the Toolbox's own kind of block comment nests. */
    private static int endOfBlock(String text, Matcher opening, Code file) {
        String closer = Objects.requireNonNull(CLOSERS.get(opening.group()));
        int depth = 1;
        for (int i = opening.end(); i < text.length(); i++) {
            if (closer.equals("%}") && text.startsWith("%{", i)) {
                depth++;
            } else if (text.startsWith(closer, i) && --depth == 0) {
                return i + closer.length();
            }
        }
        throw file.at(opening.start()).refusal("The comment is never closed", "End it with " + closer + ".");
    }

    private static String withoutProse(String text) {
        Matcher fence = FENCE.matcher(text);
        if (!fence.find()) {
            return text;
        }
        char[] kept = " ".repeat(text.length()).toCharArray();
        do {
            int start = fence.end();
            boolean isModel = MODEL_FENCES.contains(fence.group(1));
            int end = fence.find() ? fence.start() : text.length();
            if (isModel) {
                text.getChars(start, end, kept, start);
            }
        } while (fence.find());
        return new String(kept);
    }
}
