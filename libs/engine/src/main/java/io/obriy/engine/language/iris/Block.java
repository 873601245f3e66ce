package io.obriy.engine.language.iris;

import io.obriy.engine.model.Position;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A keyword and the code up to the next one.
 *
 * @param attributes as in {@code !parameters(:steady :households)}, without the colons
 */
record Block(Section section, String keyword, Position position, List<String> attributes, Code body) {

    /** One statement without its semicolon. */
    record Statement(Label label, Code code) {}

    private static final Map<String, Section> SECTIONS = Section.byKeyword();
    private static final Pattern KEYWORD = Pattern.compile(Code.LABEL
            + "|!!|!all[-_]?but\\b|!ttrend\\b"
            + "|(?<keyword>![a-zA-Z][\\w:-]*+)(?:\\h*+[({](?<attributes>\\s*+:[\\w\\s:,-]*+)[)}])?");
    private static final Pattern END = Pattern.compile(Code.LABEL + "|;");
    private static final Pattern LEADING_LABEL = Pattern.compile("\\s*+(" + Code.LABEL + ")");

    static List<Block> split(Code code, Faults faults, Set<String> warnings) {
        List<Block> blocks = new ArrayList<>();
        List<MatchResult> keywords = KEYWORD.matcher(code.text())
                .results()
                .filter(match -> match.group(1) != null)
                .toList();
        Code preamble = code.slice(
                0, keywords.isEmpty() ? code.length() : keywords.get(0).start());
        if (!preamble.isBlank()) {
            warnings.add("The text on " + preamble.start().describe() + " is skipped: it is before the first keyword.");
        }
        for (int i = 0; i < keywords.size(); i++) {
            MatchResult match = keywords.get(i);
            String keyword = match.group(1).replace('_', '-');
            Position position = code.at(match.start());
            Section section = SECTIONS.get(keyword);
            if (section == null) {
                faults.add(position.fault(
                        "'" + match.group(1) + "' is not a supported keyword",
                        Names.suggest(keyword, SECTIONS.keySet())));
                continue;
            }
            List<String> attributes = Pattern.compile("[\\s:,]+")
                    .splitAsStream(Objects.requireNonNullElse(match.group(2), ""))
                    .filter(attribute -> !attribute.isEmpty())
                    .toList();
            int end = i + 1 < keywords.size() ? keywords.get(i + 1).start() : code.length();
            blocks.add(new Block(section, match.group(1), position, attributes, code.slice(match.end(), end)));
        }
        return blocks;
    }

    Block with(Code other) {
        return new Block(section, keyword, position, attributes, other);
    }

    List<Statement> statements(Faults faults) {
        List<Statement> statements = new ArrayList<>();
        int done = 0;
        for (Matcher end = END.matcher(body.text()); end.find(); ) {
            if (end.group().equals(";")) {
                statement(body.slice(done, end.start())).ifPresent(statements::add);
                done = end.end();
            }
        }
        statement(body.from(done)).ifPresent(open -> {
            faults.add(open.code().start().fault("The statement has no semicolon", "End it with one."));
            statements.add(open);
        });
        return statements;
    }

    private static Optional<Statement> statement(Code code) {
        Matcher label = LEADING_LABEL.matcher(code.text());
        Label last = Label.NONE;
        int start = 0;
        while (label.region(start, code.length()).lookingAt()) {
            last = Label.of(label.group(1));
            start = label.end();
        }
        Code rest = code.from(start);
        return rest.isBlank() ? Optional.empty() : Optional.of(new Statement(last, rest));
    }
}
