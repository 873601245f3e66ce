package io.obriy.engine.language.dynare;

import io.obriy.series.fault.Faults;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;

/**
 * Cuts a file into statements and blocks. As in Dynare, a statement that starts with a keyword or a declared name runs
 * to its semicolon, and any other is MATLAB and runs to the end of its line.
 */
final class StatementSplitter {

    private final List<? extends Token> tokens;
    private final Faults faults;
    private final Set<String> declared = new HashSet<>();
    private int next;

    private StatementSplitter(List<? extends Token> tokens, Faults faults) {
        this.tokens = tokens;
        this.faults = faults;
    }

    static List<Statement> split(String source, Faults faults) {
        List<? extends Token> tokens = new DynareLexer(CharStreams.fromString(source)).getAllTokens();
        for (Token token : tokens) {
            if (token.getType() == DynareLexer.MACRO) {
                faults.add(Statement.position(token)
                        .fault(
                                "The macro language is not supported",
                                "Expand the file with Dynare's savemacro option, and use the result."));
            } else if (token.getType() == DynareLexer.OPEN_COMMENT) {
                faults.add(Statement.position(token).fault("This comment is never closed", "Close it with */."));
            }
        }
        // After either fault it is unknown which text counts, so further faults would mislead.
        faults.throwIfAny();
        return new StatementSplitter(tokens, faults).statements();
    }

    private List<Statement> statements() {
        List<Statement> statements = new ArrayList<>();
        while (hasStatement()) {
            Token first = tokens.get(next);
            String word = Statement.word(first);
            boolean isDynare = Keywords.startsStatement(word) || declared.contains(first.getText());
            List<Token> head = isDynare ? toSemicolon() : toEndOfLine();
            var statement = new Statement(head, Keywords.opensBlock(word) ? body(first) : List.of());
            if (Keywords.DECLARATIONS.contains(word)) {
                statement.bareNames().forEach(name -> declared.add(name.getText()));
            }
            statements.add(statement);
        }
        return statements;
    }

    private List<Statement> body(Token opening) {
        List<Statement> body = new ArrayList<>();
        while (hasStatement()) {
            List<Token> entry = toSemicolon();
            Token last = entry.get(entry.size() - 1);
            boolean closes = Statement.word(last).equals("end");
            if (closes && entry.size() > 1) {
                faults.add(Statement.position(last).fault("The statement before 'end' has no semicolon", "Add one."));
                body.add(new Statement(entry.subList(0, entry.size() - 1), List.of()));
            }
            if (closes) {
                return body;
            }
            body.add(new Statement(entry, List.of()));
        }
        faults.add(Statement.position(opening)
                .fault("The " + opening.getText() + " block is never closed", "Close it with 'end;'."));
        return body;
    }

    private boolean hasStatement() {
        while (next < tokens.size() && atSemicolon()) {
            next++;
        }
        return next < tokens.size();
    }

    private boolean atSemicolon() {
        return tokens.get(next).getType() == DynareLexer.SEMICOLON;
    }

    private List<Token> toSemicolon() {
        int start = next;
        while (next < tokens.size() && !atSemicolon()) {
            next++;
        }
        if (next == tokens.size()) {
            faults.add(Statement.position(tokens.get(next - 1))
                    .fault("The last statement has no semicolon", "Add one, and check that the file is whole."));
        }
        return List.copyOf(tokens.subList(start, next));
    }

    private List<Token> toEndOfLine() {
        int start = next;
        while (next < tokens.size()
                && tokens.get(next).getLine() == tokens.get(start).getLine()) {
            next++;
        }
        return List.copyOf(tokens.subList(start, next));
    }
}
