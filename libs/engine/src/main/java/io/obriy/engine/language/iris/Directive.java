package io.obriy.engine.language.iris;

import io.obriy.engine.model.Position;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One control structure of the preparser or of Jinja, from its opening keyword to its end.
 *
 * @param clauses each keyword at the structure's own level, with the code up to the next
 */
record Directive(List<Clause> clauses, int start, int end) {

    /** The keyword of a Jinja tag is written with {@code %} for {@code !}, and the rest of the tag is its argument. */
    record Clause(String keyword, Position position, Code argument, Code body) {}

    private record Mark(String keyword, int start, int end, Code argument) {}

    private static final Pattern MARK = Pattern.compile(Code.LABEL
            + "|!!"
            + "|!(?<word>for|do|return|if|then|elseif|else|switch|case|otherwise|end|export|function)\\b"
            + "|!(?:import|include|input)\\s*+\\((?<file>[^\\n]*?)\\)(?![\\w.>])"
            + "|\\{%[-+]?\\s*+(?<tag>\\w++)(?<rest>[^\\n]*?)-?%}");
    private static final Map<String, String> ENDS = Map.of(
            "!for",
            "!end",
            "!if",
            "!end",
            "!switch",
            "!end",
            "!export",
            "!end",
            "!function",
            "!end",
            "%for",
            "%endfor",
            "%if",
            "%endif");
    private static final Set<String> SINGLE = Set.of("!import", "%set");
    private static final Set<String> INNER_TAGS = Set.of("%elif", "%else", "%endif", "%endfor");

    /** The first structure that begins at or after an index. */
    static Optional<Directive> next(Code code, int from) {
        Matcher matcher = MARK.matcher(code.text()).region(from, code.length());
        List<Clause> clauses = new ArrayList<>();
        Deque<String> awaited = new ArrayDeque<>();
        Mark first = nextMark(matcher, code);
        if (first == null) {
            return Optional.empty();
        }
        if (SINGLE.contains(first.keyword())) {
            return Optional.of(new Directive(List.of(clause(first, first.end(), code)), first.start(), first.end()));
        }
        if (!ENDS.containsKey(first.keyword())) {
            throw misplaced(first.keyword(), code.at(first.start()));
        }
        awaited.push(ENDS.get(first.keyword()));
        Mark open = first;
        for (Mark mark = nextMark(matcher, code); mark != null; mark = nextMark(matcher, code)) {
            if (ENDS.containsKey(mark.keyword())) {
                awaited.push(ENDS.get(mark.keyword()));
            } else if (awaited.size() == 1 && !SINGLE.contains(mark.keyword())) {
                clauses.add(clause(open, mark.start(), code));
                open = mark;
                if (mark.keyword().equals(awaited.peek())) {
                    return Optional.of(new Directive(clauses, first.start(), mark.end()));
                }
            } else if (mark.keyword().equals(awaited.peek())) {
                awaited.pop();
            }
        }
        throw code.at(first.start())
                .refusal(
                        spelt(first.keyword()) + " is never closed",
                        "End it with " + spelt(awaited.getLast()) + " in the same file.");
    }

    static InvalidInputException misplaced(String keyword, Position position) {
        return position.refusal(
                spelt(keyword) + " is not expected here",
                "The forms are !for … !do … !end, !if … !then … !elseif … !then … !else … !end"
                        + " and !switch … !case … !otherwise … !end.");
    }

    private static String spelt(String keyword) {
        return keyword.startsWith("%") ? "{% " + keyword.substring(1) + " %}" : keyword;
    }

    private static Clause clause(Mark mark, int end, Code code) {
        return new Clause(
                mark.keyword(), code.at(mark.start()), mark.argument(), code.slice(Math.min(mark.end(), end), end));
    }

    private static @Nullable Mark nextMark(Matcher matcher, Code code) {
        while (matcher.find()) {
            if (matcher.group("word") != null) {
                String keyword = matcher.group().replace("!return", "!do");
                return new Mark(keyword, matcher.start(), matcher.end(), code.slice(matcher.end(), matcher.end()));
            }
            if (matcher.group("file") != null) {
                Code file = code.slice(matcher.start("file"), matcher.end("file"));
                return new Mark("!import", matcher.start(), matcher.end(), file);
            }
            if (matcher.group("tag") != null) {
                return jinja(matcher, code);
            }
        }
        return null;
    }

    /** A minus inside a tag's brace takes the spaces on that side away. */
    private static Mark jinja(Matcher tag, Code code) {
        String keyword = "%" + tag.group("tag");
        if (!ENDS.containsKey(keyword) && !SINGLE.contains(keyword) && !INNER_TAGS.contains(keyword)) {
            throw code.at(tag.start())
                    .refusal(
                            "Jinja's " + spelt(keyword) + " is not supported",
                            "Use for, if and set only, or send the file that IrisPie writes with save_preparsed.");
        }
        int start = tag.start();
        int end = tag.end();
        String text = code.text();
        while (tag.group().startsWith("{%-")
                && start > tag.regionStart()
                && Character.isWhitespace(text.charAt(start - 1))) {
            start--;
        }
        while (tag.group().endsWith("-%}") && end < text.length() && Character.isWhitespace(text.charAt(end))) {
            end++;
        }
        return new Mark(keyword, start, end, code.slice(tag.start("rest"), tag.end("rest")));
    }
}
