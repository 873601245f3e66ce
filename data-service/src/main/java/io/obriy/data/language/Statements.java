package io.obriy.data.language;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.ParseCancellationException;

/** Splits a recipe into statements, which may run over several lines, and parses each by itself. */
final class Statements {

    /** Bounds the depth of an expression, and so of the stack. */
    private static final int MOST_OPERATIONS = 300;

    private static final Set<Integer> OPERATORS =
            Set.of(RecipeLexer.PLUS, RecipeLexer.MINUS, RecipeLexer.TIMES, RecipeLexer.DIVIDE, RecipeLexer.POWER);

    private Statements() {}

    static List<List<Token>> split(String source) {
        List<? extends Token> tokens =
                new RecipeLexer(CharStreams.fromString(source.replaceAll("\r\n?", "\n"))).getAllTokens();
        List<List<Token>> statements = new ArrayList<>();
        int depth = 0;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (i == 0 || (token.getLine() > tokens.get(i - 1).getLine() && !continues(tokens, i, depth > 0))) {
                statements.add(new ArrayList<>());
                depth = 0;
            }
            statements.get(statements.size() - 1).add(token);
            depth += nesting(token);
        }
        return statements;
    }

    /** The statement's tree, or an {@code InvalidInputException} at its first slip. */
    static RecipeParser.StatementContext parse(List<Token> tokens) {
        long operations = tokens.stream()
                .filter(token -> token.getType() == RecipeLexer.OPEN || OPERATORS.contains(token.getType()))
                .count();
        if (operations > MOST_OPERATIONS) {
            throw new InvalidInputException(Place.of(tokens.get(0))
                    .fault("The line has more than " + MOST_OPERATIONS + " operations", "Split it into steps."));
        }
        var parser = new RecipeParser(new CommonTokenStream(new ListTokenSource(tokens)));
        parser.removeErrorListeners();
        parser.setErrorHandler(new BailErrorStrategy());
        try {
            return parser.statement();
        } catch (ParseCancellationException slip) {
            Token offending = slip.getCause() instanceof RecognitionException cause
                    ? cause.getOffendingToken()
                    : parser.getCurrentToken();
            throw new InvalidInputException(explain(offending, tokens));
        }
    }

    /** The name that a statement sets out to define, even if the rest cannot be parsed. */
    static Optional<Token> definedName(List<? extends Token> tokens) {
        int name = tokens.size() > 2
                        && tokens.get(0).getType() == RecipeLexer.OPTIONAL
                        && tokens.get(1).getType() != RecipeLexer.EQUALS
                ? 1
                : 0;
        return tokens.size() > name + 1 && tokens.get(name + 1).getType() == RecipeLexer.EQUALS
                ? Optional.of(tokens.get(name))
                : Optional.empty();
    }

    private static boolean continues(List<? extends Token> tokens, int firstOnLine, boolean inBrackets) {
        int before = tokens.get(firstOnLine - 1).getType();
        if (inBrackets && (before == RecipeLexer.COMMA || before == RecipeLexer.OPEN)) {
            return true;
        }
        if (definedName(tokens.subList(firstOnLine, tokens.size())).isPresent()) {
            return false;
        }
        return inBrackets
                || before == RecipeLexer.EQUALS
                || OPERATORS.contains(before)
                || OPERATORS.contains(tokens.get(firstOnLine).getType());
    }

    private static int nesting(Token token) {
        return switch (token.getType()) {
            case RecipeLexer.OPEN -> 1;
            case RecipeLexer.CLOSE -> -1;
            default -> 0;
        };
    }

    private static Fault explain(Token offending, List<Token> tokens) {
        boolean atEnd = offending.getType() == Token.EOF;
        Place place = Place.of(offending);
        if (definedName(tokens).isEmpty()) {
            return place.fault(
                    "The line is neither a definition nor 'use'",
                    "Write name = expression, optional name = expression, or use dataset. A comment starts with #.");
        }
        if (atEnd) {
            return tokens.stream().mapToInt(Statements::nesting).sum() > 0
                    ? place.fault("A bracket is not closed", "Add the missing ')'.")
                    : place.fault("The expression ends too soon", "Finish it with a series or a number.");
        }
        String remedy = switch (offending.getText()) {
            case "\"", "'", "`" -> "Close the quotes on the same line.";
            case ";" -> "Put each definition on its own line, with no semicolon.";
            case ")" -> "Look for a missing argument or a bracket too many.";
            case "," -> "Commas separate a function's arguments; write decimals with a point.";
            default ->
                "Look for a missing operator, comma or bracket. Put a name with other characters in `backticks`.";
        };
        return place.fault("'" + offending.getText() + "' is not expected here", remedy);
    }
}
