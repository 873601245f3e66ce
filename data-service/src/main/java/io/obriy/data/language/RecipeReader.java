package io.obriy.data.language;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.Token;

/** Turns a recipe's text into definitions, and gathers the faults of all its lines. */
final class RecipeReader {

    private static final int MOST_CHARACTERS = 200_000;
    private static final int MOST_INPUTS = 10_000;

    private final Faults faults = new Faults();
    private final Map<String, Definition> definitions = new LinkedHashMap<>();
    private final ExpressionReader expressions = new ExpressionReader(definitions, faults);

    Recipe read(String source) {
        if (source.length() > MOST_CHARACTERS) {
            throw new InvalidInputException(
                    Fault.of("The recipe is longer than " + MOST_CHARACTERS + " characters", "Split it into several."));
        }
        if (source.indexOf('\0') >= 0) {
            throw new InvalidInputException(Fault.of("The recipe is not plain text", "Save it as UTF-8 text."));
        }
        Statements.split(source).forEach(this::statement);
        if (expressions.references().size() > MOST_INPUTS) {
            faults.add(Fault.of("The recipe reads more than " + MOST_INPUTS + " series", "Split it into several."));
        }
        faults.throwIfAny();
        if (definitions.values().stream().noneMatch(Definition::isOutput)) {
            throw new InvalidInputException(Fault.at(
                    1, 1, "The recipe defines no series to output", "Add a line such as l_cpi = 100*log(cpi)."));
        }
        return new Recipe(List.copyOf(definitions.values()), expressions.references());
    }

    private void statement(List<Token> tokens) {
        try {
            RecipeParser.StatementContext statement = Statements.parse(tokens);
            if (statement instanceof RecipeParser.DefinitionContext line) {
                define(line.name().getStart(), line.OPTIONAL() != null, expressions.read(line.expression()));
            } else {
                use(tokens.subList(1, tokens.size()));
            }
        } catch (InvalidInputException unparsed) {
            faults.addAll(unparsed.faults());
            Statements.definedName(tokens).ifPresent(name -> define(name, false, new Expression.Faulty()));
        }
    }

    /** A dataset's name may have hyphens and dots, so it can be several tokens that touch. */
    private void use(List<Token> name) {
        for (int i = 1; i < name.size(); i++) {
            if (name.get(i).getStartIndex() > name.get(i - 1).getStopIndex() + 1) {
                faults.add(Place.of(name.get(i))
                        .fault("'use' takes one dataset", "Name a series of another as dataset.series."));
                return;
            }
        }
        expressions.use(name.stream().map(ExpressionReader::nameOf).collect(Collectors.joining()));
    }

    private void define(Token token, boolean optional, Expression expression) {
        String name = ExpressionReader.nameOf(token);
        var definition = new Definition(name, optional, expression, Place.of(token));
        Definition earlier = definitions.putIfAbsent(name, definition);
        if (name.isBlank()) {
            faults.add(definition.place().fault("The name is blank", "Give the series a name."));
        } else if (earlier != null) {
            faults.add(definition
                    .place()
                    .fault(
                            "'" + name + "' is already defined on line "
                                    + earlier.place().line(),
                            "Give each line its own name."));
        } else if (definition.isOutput() && ExpressionReader.isNotSeries(expression)) {
            faults.add(definition
                    .place()
                    .fault(
                            "'" + name + "' is a constant, not a series",
                            "Name it _" + name + " to use it in later lines, or write a series with values()."));
        }
    }
}
