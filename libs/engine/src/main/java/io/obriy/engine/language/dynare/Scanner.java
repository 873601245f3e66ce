package io.obriy.engine.language.dynare;

import io.obriy.engine.language.dynare.macro.Expansion;
import io.obriy.engine.model.Position;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.antlr.v4.runtime.CodePointBuffer;
import org.antlr.v4.runtime.CodePointCharStream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/** Cuts expanded text into tokens, by Dynare's rules or by MATLAB's, in which a quote may transpose and a line ends a statement. */
final class Scanner {

    /** A token that knows where it was written. */
    static final class Placed extends CommonToken {
        private static final long serialVersionUID = 1;

        private final transient Position origin;

        private Placed(int type, String text, int start, Position origin) {
            super(type, text);
            this.origin = origin;
            setStartIndex(start);
            setStopIndex(start + text.length() - 1);
        }

        Position origin() {
            return origin;
        }
    }

    private final Expansion expansion;
    private final String text;
    private final DynareLexer lexer;
    private int offset;

    Scanner(Expansion expansion) {
        this.expansion = expansion;
        this.text = expansion.text();
        // One index for each char, as in the text.
        this.lexer = new DynareLexer(
                CodePointCharStream.fromBuffer(CodePointBuffer.withChars(CharBuffer.wrap(text.toCharArray()))));
    }

    Token peek() {
        return tokenFrom(offset);
    }

    /** The token after the next. */
    Token peekPast(Token token) {
        return tokenFrom(token.getStopIndex() + 1);
    }

    Token take() {
        Token token = peek();
        offset = token.getStopIndex() + 1;
        return token;
    }

    private Token tokenFrom(int start) {
        lexer.reset();
        lexer.getInputStream().seek(start);
        Token token = lexer.nextToken();
        if (token.getType() == Token.EOF) {
            return placed(Token.EOF, text.length(), text.length());
        }
        if (token.getType() == DynareLexer.OPEN_COMMENT) {
            throw expansion.origin(token.getStartIndex()).refusal("This comment is never closed", "Close it with */.");
        }
        return placed(token.getType(), token.getStartIndex(), token.getStopIndex() + 1);
    }

    private Token placed(int type, int start, int end) {
        return new Placed(type, text.substring(start, end), start, expansion.origin(start));
    }

    /**
     * The tokens of the MATLAB line that starts at the next token, with the lines that continue it.
     *
     * @param interrupts whether a token at the start of a line ends even an open bracket
     */
    List<Token> takeMatlabLine(Predicate<Token> interrupts) {
        offset = peek().getStartIndex();
        List<Token> tokens = new ArrayList<>();
        int depth = 0;
        while (offset < text.length()) {
            char letter = text.charAt(offset);
            if (letter == '\n' && (depth <= 0 || interrupts.test(peek()))) {
                break;
            } else if (letter == '\n') {
                offset = peek().getStartIndex();
            } else if (!skipsInMatlab(letter)) {
                Token token = "'\"$".indexOf(letter) >= 0 ? quoted(letter) : peek();
                offset = token.getStopIndex() + 1;
                depth += Statement.nesting(token);
                tokens.add(token);
            }
        }
        return tokens;
    }

    private boolean skipsInMatlab(char letter) {
        if (text.startsWith("...", offset)) {
            offset = text.indexOf('\n', offset) + 1;
        } else if (letter == '%' || text.startsWith("//", offset)) {
            offset = text.indexOf('\n', offset);
        } else if (text.startsWith("/*", offset) && text.indexOf("*/", offset + 2) >= 0) {
            offset = text.indexOf("*/", offset + 2) + 2;
        } else if (letter <= ' '
                || letter == '\u00A0'
                || (letter == '.' && "*/^".indexOf(text.charAt(offset + 1)) >= 0)) {
            // On single numbers .* is *.
            offset++;
        } else {
            return false;
        }
        return true;
    }

    private Token quoted(char quote) {
        char before = offset == 0 ? ' ' : text.charAt(offset - 1);
        boolean transposes = quote == '\'' && (Character.isLetterOrDigit(before) || "_)]}.'".indexOf(before) >= 0);
        for (int end = offset + 1; quote != '$' && !transposes && text.charAt(end) != '\n'; end++) {
            if (text.charAt(end) == quote && text.charAt(++end) != quote) {
                return placed(DynareLexer.STRING, offset, end);
            }
        }
        return placed(DynareLexer.OTHER, offset, offset + 1);
    }
}
