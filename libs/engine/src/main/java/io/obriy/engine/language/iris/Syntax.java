package io.obriy.engine.language.iris;

import java.util.function.Function;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;

/** Runs a generated parser on a piece of code, and refuses it at the first token that does not fit. */
final class Syntax extends BaseErrorListener {

    private static final int DEEPEST_BRACKETS = 60;

    private final Code code;
    private final Function<Token, String> remedy;

    private Syntax(Code code, Function<Token, String> remedy) {
        this.code = code;
        this.remedy = remedy;
    }

    static <P extends Parser> P guard(P parser, Code code, Function<Token, String> remedy) {
        int depth = 0;
        for (int i = 0; i < code.length(); i++) {
            depth += nesting(code.text().charAt(i));
            if (depth > DEEPEST_BRACKETS) {
                throw code.at(i)
                        .refusal(
                                "Brackets are nested more than " + DEEPEST_BRACKETS + " deep", "Simplify the formula.");
            }
        }
        parser.removeErrorListeners();
        parser.addErrorListener(new Syntax(code, remedy));
        return parser;
    }

    static int nesting(char character) {
        return switch (character) {
            case '(', '[', '{' -> 1;
            case ')', ']', '}' -> -1;
            default -> 0;
        };
    }

    @Override
    public void syntaxError(
            Recognizer<?, ?> recognizer,
            Object offending,
            int line,
            int column,
            String message,
            RecognitionException cause) {
        var token = (Token) offending;
        if (token.getType() == Token.EOF) {
            throw code.at(code.text().stripTrailing().length())
                    .refusal("The formula ends too early", "Close its brackets and complete it.");
        }
        throw code.at(token.getStartIndex())
                .refusal("'" + token.getText() + "' is not expected here", remedy.apply(token));
    }
}
