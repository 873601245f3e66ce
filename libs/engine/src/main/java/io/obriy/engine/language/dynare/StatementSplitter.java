package io.obriy.engine.language.dynare;

import io.obriy.engine.language.dynare.macro.Expansion;
import io.obriy.series.fault.Faults;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.antlr.v4.runtime.Token;

/**
 * Cuts a file into statements and blocks. As in Dynare, a statement that starts with a keyword or a declared name runs
 * to its semicolon, and any other is MATLAB and takes the rest of its line with it.
 */
final class StatementSplitter {

    private final Scanner scanner;
    private final Faults faults;
    private final Set<String> declared = new HashSet<>();
    private final List<Statement> statements = new ArrayList<>();

    private StatementSplitter(Scanner scanner, Faults faults) {
        this.scanner = scanner;
        this.faults = faults;
    }

    static List<Statement> split(Expansion expansion, Faults faults) {
        var splitter = new StatementSplitter(new Scanner(expansion), faults);
        while (splitter.hasStatement()) {
            splitter.takeStatement();
        }
        return splitter.statements;
    }

    private void takeStatement() {
        Token first = scanner.peek();
        String word = declared.contains(first.getText()) ? "" : Statement.word(first);
        if (word.equals("verbatim")) {
            takeVerbatim(scanner.take());
        } else if (word.equals("sigma_e")
                && scanner.peekPast(scanner.peekPast(first)).getText().equals("[")) {
            statements.add(new Statement(toSemicolon(true)));
        } else if (startsDynare(first)) {
            var statement =
                    new Statement(toSemicolon(false), Keywords.opensBlock(word) ? body(first) : List.of(), false);
            if (Keywords.DECLARATIONS.containsKey(word)) {
                statement.bareNames().forEach(name -> declared.add(name.getText()));
            }
            statements.add(statement);
        } else {
            takeMatlab(this::startsDynare);
        }
    }

    private boolean startsDynare(Token token) {
        String word = Statement.word(token);
        // A keyword of a later Dynare, such as sensitivity, may be an older file's MATLAB variable.
        return declared.contains(token.getText())
                || (Keywords.startsStatement(word)
                        && (word.equals("periods")
                                || !scanner.peekPast(token).getText().equals("=")));
    }

    private void takeMatlab(Predicate<Token> interrupts) {
        new Statement(scanner.takeMatlabLine(interrupts), List.of(), true)
                .split(";").stream()
                        .flatMap(part -> part.split(",").stream())
                        .filter(part -> !part.tokens().isEmpty())
                        .forEach(statements::add);
    }

    private void takeVerbatim(Token opening) {
        while (hasStatement()) {
            if (endsVerbatim(scanner.peek())) {
                scanner.take();
                return;
            }
            takeMatlab(this::endsVerbatim);
        }
        neverClosed(opening);
    }

    private boolean endsVerbatim(Token token) {
        return Statement.word(token).equals("end") && scanner.peekPast(token).getType() == DynareLexer.SEMICOLON;
    }

    private List<Statement> body(Token opening) {
        List<Statement> body = new ArrayList<>();
        while (hasStatement()) {
            List<Token> entry = toSemicolon(false);
            Token last = entry.get(entry.size() - 1);
            boolean closes = Statement.word(last).equals("end");
            if (closes && entry.size() > 1) {
                faults.add(Statement.position(last).fault("The statement before 'end' has no semicolon", "Add one."));
                body.add(new Statement(entry.subList(0, entry.size() - 1)));
            }
            if (closes) {
                return body;
            }
            body.add(new Statement(entry));
        }
        neverClosed(opening);
        return body;
    }

    private void neverClosed(Token opening) {
        faults.add(Statement.position(opening)
                .fault("The " + opening.getText() + " block is never closed", "Close it with 'end;'."));
    }

    private boolean hasStatement() {
        while (scanner.peek().getType() == DynareLexer.SEMICOLON) {
            scanner.take();
        }
        return scanner.peek().getType() != Token.EOF;
    }

    private List<Token> toSemicolon(boolean holdsMatrix) {
        List<Token> tokens = new ArrayList<>();
        boolean inMatrix = holdsMatrix;
        for (Token token = scanner.take();
                inMatrix || token.getType() != DynareLexer.SEMICOLON;
                token = scanner.take()) {
            if (token.getType() == Token.EOF) {
                faults.add(Statement.position(tokens.get(tokens.size() - 1))
                        .fault("The last statement has no semicolon", "Add one, and check that the file is whole."));
                break;
            }
            inMatrix &= !token.getText().equals("]");
            tokens.add(token);
        }
        return tokens;
    }
}
