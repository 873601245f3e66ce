package io.obriy.engine.language.dynare;

import io.obriy.engine.model.Position;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;

/**
 * One statement without its semicolon. It is parsed on its own, so that a fault in one hides none in another.
 *
 * @param body the statements up to {@code end}, if this one opens a block
 * @param matlab whether Dynare would hand it to MATLAB unread
 */
record Statement(List<Token> tokens, List<Statement> body, boolean matlab) {

    private static final int DEEPEST_BRACKETS = 100;

    Statement(List<Token> tokens) {
        this(tokens, List.of(), false);
    }

    static Position position(Token token) {
        return ((Scanner.Placed) token).origin();
    }

    /** Dynare's keywords, unlike its names, may be in any case. */
    static String word(Token token) {
        return token.getText().toLowerCase(Locale.ROOT);
    }

    Token first() {
        return tokens.get(0);
    }

    Position position() {
        return position(first());
    }

    String keyword() {
        return word(first());
    }

    /** The text of a token, or nothing if the statement has none there. */
    String text(int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index).getText() : "";
    }

    Statement part(int from, int to) {
        return new Statement(tokens.subList(from, to), List.of(), matlab);
    }

    Statement from(int index) {
        return part(index, tokens.size());
    }

    /** Whether the word occurs, in any case. */
    boolean mentions(String word) {
        return tokens.stream().anyMatch(token -> word(token).equals(word));
    }

    /** The parts between the separators that stand outside brackets. A part may be empty. */
    List<Statement> split(String separator) {
        List<Statement> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < tokens.size(); i++) {
            depth += nesting(tokens.get(i));
            if (depth <= 0 && text(i).equals(separator)) {
                parts.add(part(start, i));
                start = i + 1;
            }
        }
        parts.add(from(start));
        return parts;
    }

    /** The names outside brackets, after the first word. They can be had even if the statement does not parse. */
    List<Token> bareNames() {
        List<Token> names = new ArrayList<>();
        int depth = 0;
        for (Token token : tokens.subList(1, tokens.size())) {
            depth += nesting(token);
            if (depth <= 0 && token.getType() == DynareLexer.NAME) {
                names.add(token);
            }
        }
        return names;
    }

    /** Parses the statement by one rule of the grammar, or refuses it at the first token that does not fit. */
    <T> T parse(Function<DynareParser, T> rule) {
        int depth = 0;
        for (Token token : tokens) {
            depth += nesting(token);
            if (depth > DEEPEST_BRACKETS) {
                throw position(token)
                        .refusal(
                                "Brackets are nested more than " + DEEPEST_BRACKETS + " deep", "Simplify the formula.");
            }
        }
        var parser = new DynareParser(new CommonTokenStream(new ListTokenSource(tokens)));
        parser.removeErrorListeners();
        parser.addErrorListener(new BaseErrorListener() {
            @Override
            public void syntaxError(
                    Recognizer<?, ?> recognizer,
                    Object offending,
                    int line,
                    int column,
                    String message,
                    RecognitionException cause) {
                throw unexpected((Token) offending);
            }
        });
        return rule.apply(parser);
    }

    private InvalidInputException unexpected(Token token) {
        if (token.getType() == Token.EOF) {
            return position(tokens.get(tokens.size() - 1))
                    .refusal("The statement ends too early", "Close its brackets and complete it.");
        }
        String remedy;
        if (token.getText().equals("^")) {
            remedy = "Write a power of a power with brackets: (a^b)^c or a^(b^c).";
        } else if (token.getType() == DynareLexer.OTHER) {
            remedy =
                    "Retype it: names take Latin letters, digits and _, operators are plain ASCII, and text takes single quotes.";
        } else {
            remedy = "Look just before it for a missing semicolon, operator or bracket.";
        }
        return position(token).refusal("'" + token.getText() + "' is not expected here", remedy);
    }

    static int nesting(Token token) {
        return switch (token.getText()) {
            case "(", "[", "{" -> 1;
            case ")", "]", "}" -> -1;
            default -> 0;
        };
    }
}
