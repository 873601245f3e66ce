package io.obriy.data.language;

import io.obriy.data.function.Functions;
import io.obriy.data.function.Operator;
import io.obriy.data.function.RecipeFunction;
import io.obriy.data.function.Value;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.Interval;
import org.jspecify.annotations.Nullable;

/** Resolves the names in a parsed expression, checks its calls, and works out whatever needs no data. */
final class ExpressionReader {

    private static final int LONGEST_QUOTE = 80;

    private final Map<String, Definition> earlier;
    private final Faults faults;
    private final Set<Reference> references = new LinkedHashSet<>();
    private @Nullable String datasetInUse;

    ExpressionReader(Map<String, Definition> earlier, Faults faults) {
        this.earlier = earlier;
        this.faults = faults;
    }

    static String nameOf(Token token) {
        return token.getType() == RecipeLexer.QUOTED_NAME ? unquoted(token.getText()) : token.getText();
    }

    static boolean isNotSeries(Expression expression) {
        return expression instanceof Expression.Constant constant && !(constant.value() instanceof Value.Data);
    }

    void use(String dataset) {
        datasetInUse = dataset;
    }

    Set<Reference> references() {
        return references;
    }

    Expression read(RecipeParser.ExpressionContext tree) {
        try {
            return translate(tree);
        } catch (InvalidInputException invalid) {
            faults.addAll(invalid.faults());
            return new Expression.Faulty();
        }
    }

    private Expression translate(RecipeParser.ExpressionContext tree) {
        Place place = Place.of(tree.getStart());
        if (tree instanceof RecipeParser.BinaryContext binary) {
            List<Binding.Argument> operands =
                    binary.expression().stream().map(this::operand).toList();
            return apply(Operator.of(binary.operator.getText()), operands, tree, Place.of(binary.operator));
        }
        if (tree instanceof RecipeParser.SignedContext signed) {
            var zero = new Binding.Argument(null, new Expression.Constant(new Value.Scalar(0)), place);
            return apply(
                    Operator.of(signed.operator.getText()), List.of(zero, operand(signed.expression())), tree, place);
        }
        if (tree instanceof RecipeParser.CallContext call) {
            return call(call, place);
        }
        if (tree instanceof RecipeParser.ReferenceContext reference) {
            return reference(reference, place);
        }
        if (tree instanceof RecipeParser.GroupContext group) {
            return read(group.expression());
        }
        if (tree instanceof RecipeParser.TextContext) {
            return new Expression.Constant(new Value.Text(unquoted(tree.getText())));
        }
        double number = Double.parseDouble(tree.getText());
        if (Double.isInfinite(number)) {
            throw new InvalidInputException(place.fault("The number is too large", "Keep it under 1e308."));
        }
        return new Expression.Constant(new Value.Scalar(number));
    }

    private Binding.Argument operand(RecipeParser.ExpressionContext tree) {
        return new Binding.Argument(null, read(tree), Place.of(tree.getStart()));
    }

    private Expression reference(RecipeParser.ReferenceContext tree, Place place) {
        String name = nameOf(tree.series.getStart());
        Definition line = tree.dataset == null ? earlier.get(name) : null;
        if (line != null) {
            boolean inlined = isNotSeries(line.expression()) || line.expression() instanceof Expression.Faulty;
            return inlined ? line.expression() : new Expression.Earlier(name);
        }
        var reference = new Reference(tree.dataset == null ? datasetInUse : nameOf(tree.dataset.getStart()), name);
        references.add(reference);
        return new Expression.Input(reference, place);
    }

    private Expression call(RecipeParser.CallContext tree, Place place) {
        String name = nameOf(tree.name().getStart());
        List<Binding.Argument> arguments = tree.argument().stream()
                .map(argument -> new Binding.Argument(
                        argument.name() == null ? null : nameOf(argument.name().getStart()),
                        read(argument.expression()),
                        Place.of(argument.getStart())))
                .toList();
        if (name.equals(Functions.FIRST)) {
            return first(arguments, place);
        }
        RecipeFunction function = Functions.find(name)
                .orElseThrow(() -> new InvalidInputException(place.fault(
                        "There is no function named '" + name + "'",
                        Names.nearest(name, Functions.names()).isPresent()
                                ? Names.suggest(name, Functions.names())
                                : "GET /api/v1/recipe-functions lists the functions.")));
        return apply(function, arguments, tree, place);
    }

    private static Expression first(List<Binding.Argument> arguments, Place place) {
        if (arguments.isEmpty()
                || arguments.stream().anyMatch(one -> one.name() != null || isNotSeries(one.expression()))) {
            throw new InvalidInputException(
                    place.fault("first takes one or more series, with no names", "Write first(a, b, ...)."));
        }
        return new Expression.First(
                arguments.stream().map(Binding.Argument::expression).toList());
    }

    private static Expression apply(
            RecipeFunction function, List<Binding.Argument> arguments, ParserRuleContext tree, Place place) {
        Map<String, List<Expression>> bound = Binding.of(function, arguments, place);
        if (arguments.stream().anyMatch(one -> one.expression() instanceof Expression.Faulty)) {
            return new Expression.Faulty();
        }
        var call = new Expression.Call(function, bound, quote(tree), place);
        return arguments.stream().allMatch(one -> isNotSeries(one.expression()))
                ? new Expression.Constant(Evaluation.ofConstants(call))
                : call;
    }

    private static String quote(ParserRuleContext tree) {
        int start = tree.getStart().getStartIndex();
        int stop = Math.min(tree.getStop().getStopIndex(), start + LONGEST_QUOTE);
        String text = tree.getStart()
                .getInputStream()
                .getText(Interval.of(start, stop))
                .replaceAll("\\s+", " ");
        return stop < tree.getStop().getStopIndex() ? text + "..." : text;
    }

    private static String unquoted(String text) {
        return text.substring(1, text.length() - 1);
    }
}
