package io.obriy.engine.language.dynare.macro;

import io.obriy.engine.language.source.SourceFile;
import io.obriy.engine.language.source.Sources;
import io.obriy.engine.model.Position;
import io.obriy.series.fault.InvalidInputException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs the macro directives of a model's first file. It stops at a fault, after which it is unknown what text counts. */
public final class Macros {

    private static final Pattern OPTIONS_LINE = Pattern.compile("\\h*+//\\h*+--\\+\\h*+options:([^\\n]*)\\+--");
    private static final Pattern DEFINING_OPTION = Pattern.compile("(?<![^\\s,])-D(\\S+?),?(?=\\s|$|,-)");
    private static final int COST_OF_A_PIECE = 8;

    private final Sources sources;
    private final Budget budget = new Budget();
    private final Evaluator evaluator = new Evaluator(budget);
    private final Expansion expansion = new Expansion();
    private final IdentityHashMap<SourceFile, List<Line>> outlines = new IdentityHashMap<>();

    private Macros(Sources sources) {
        this.sources = sources;
    }

    public static Expansion expand(Sources sources) {
        var macros = new Macros(sources);
        SourceFile main = sources.files().get(0);
        at(main.at(1, 1), () -> {
            Matcher options = OPTIONS_LINE.matcher(main.plainText());
            if (options.lookingAt()) {
                DEFINING_OPTION
                        .matcher(options.group(1))
                        .results()
                        .forEach(found -> macros.evaluator.define(found.group(1)));
            }
            sources.controls().forEach((name, value) -> macros.evaluator.define(name + "=" + value));
            macros.include(main);
        });
        return macros.expansion;
    }

    private static void at(Position position, Runnable work) {
        try {
            work.run();
        } catch (MacroFault fault) {
            InvalidInputException refusal = position.refusal(fault.reason(), fault.remedy());
            refusal.initCause(fault);
            throw refusal;
        }
    }

    private void include(SourceFile file) {
        run(outlines.computeIfAbsent(file, Line::outline));
    }

    private void run(List<Line> lines) {
        budget.descend();
        lines.forEach(line -> at(line.position(), () -> run(line)));
        budget.ascend();
    }

    private void run(Line line) {
        budget.spend(1.0 + line.text().length());
        switch (line.keyword()) {
            case "" -> write(line);
            case "define" -> evaluator.define(line.text());
            case "if", "ifdef", "ifndef" -> choose(line);
            case "for" -> evaluator.loop(line.text(), () -> run(line.body()));
            case "include" ->
                include(sources.imported(evaluator.evaluate(line.text()).written(), line.position()));
            case "error" ->
                throw new MacroFault(
                        "The file stops with @#error: "
                                + evaluator.evaluate(line.text()).written(),
                        "Set its macro variables as it asks.");
            case "echo", "echomacrovars", "includepath", "line" -> {}
            default ->
                throw new MacroFault(
                        "There is no directive @#" + line.keyword(),
                        "Use define, if, ifdef, ifndef, elseif, else, endif, for, endfor, include, echo or error.");
        }
    }

    private void choose(Line condition) {
        if (holds(condition)) {
            run(condition.body());
        } else {
            condition.alternatives().stream().filter(this::holds).findFirst().ifPresent(branch -> run(branch.body()));
        }
    }

    private boolean holds(Line branch) {
        return switch (branch.keyword()) {
            case "else" -> true;
            case "ifdef", "ifndef" -> {
                if (!branch.argument().matches("\\w+")) {
                    throw new MacroFault("@#" + branch.keyword() + " takes one name", "Use @#if for a condition.");
                }
                yield evaluator.isDefined(branch.argument()) == branch.keyword().equals("ifdef");
            }
            default -> evaluator.evaluate(branch.text()).holds();
        };
    }

    private void write(Line line) {
        String text = line.text();
        int done = 0;
        for (int open = text.indexOf("@{"); open >= 0; open = text.indexOf("@{", done)) {
            append(text.substring(done, open), line, done, true);
            int close = closingBrace(text, open);
            try {
                if (close < 0) {
                    throw new MacroFault("This @{ is never closed", "Close it with } on the same line.");
                }
                append(evaluator.evaluate(text.substring(open + 2, close)).written(), line, open, false);
                done = close + 1;
            } catch (MacroFault fault) {
                String start = text.stripLeading();
                if (!start.startsWith("//") && !start.startsWith("%")) {
                    throw fault;
                }
                done = text.length();
            }
        }
        append(text.substring(done) + "\n", line, done, true);
    }

    private static int closingBrace(String text, int open) {
        boolean quoted = false;
        for (int i = open; i < text.length(); i++) {
            quoted ^= text.charAt(i) == '"';
            if (!quoted && text.charAt(i) == '}') {
                return i;
            }
        }
        return -1;
    }

    private void append(String piece, Line line, int offset, boolean copied) {
        budget.spend(COST_OF_A_PIECE + (copied ? 0.0 : piece.length()));
        expansion.append(
                piece, new Position(line.position().file(), line.position().line(), offset + 1), copied);
    }
}
