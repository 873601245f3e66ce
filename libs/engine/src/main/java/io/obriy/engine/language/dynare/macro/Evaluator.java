package io.obriy.engine.language.dynare.macro;

import io.obriy.engine.language.dynare.macro.MacroParser.BindingContext;
import io.obriy.engine.language.dynare.macro.MacroParser.DefinitionContext;
import io.obriy.engine.language.dynare.macro.MacroParser.TermContext;
import io.obriy.engine.language.dynare.macro.Value.Real;
import io.obriy.engine.language.dynare.macro.Value.Sequence;
import io.obriy.engine.language.dynare.macro.Value.Text;
import io.obriy.engine.language.dynare.macro.Value.Truth;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.misc.ParseCancellationException;

/** Evaluates macro expressions, and holds what the directives have defined. */
final class Evaluator {

    private static final int MOST_OPERATORS = 500;

    private final Budget budget;
    private final Operations operations;
    private final Map<String, DefinitionContext> functions = new HashMap<>();
    private final Map<String, TermContext> parsed = new HashMap<>();
    private Map<String, Value> variables = new LinkedHashMap<>();

    Evaluator(Budget budget) {
        this.budget = budget;
        this.operations = new Operations(budget);
    }

    Value evaluate(String expression) {
        return value(parsed.computeIfAbsent(
                expression, text -> parse(text, MacroParser::whole).term()));
    }

    boolean isDefined(String name) {
        return variables.containsKey(name) || functions.containsKey(name);
    }

    void define(String text) {
        DefinitionContext definition = parse(text, MacroParser::definition);
        String name = definition.name.getText();
        if (definition.open == null) {
            variables.put(name, definition.term() == null ? new Real(1) : value(definition.term()));
        } else if (definition.term() == null) {
            throw new MacroFault("The macro function '" + name + "' has no body", "Write it after an equals sign.");
        } else {
            functions.put(name, definition);
        }
    }

    void loop(String header, Runnable body) {
        each(parse(header, MacroParser::loop).binding(), element -> body.run());
    }

    private <T> T parse(String text, Function<MacroParser, T> rule) {
        budget.spend(10.0 * text.length());
        if (text.chars().filter(letter -> "([-+!^".indexOf(letter) >= 0).count() > MOST_OPERATORS) {
            throw new MacroFault("The macro expression is too long", "Split it over several @#define lines.");
        }
        var parser = new MacroParser(new CommonTokenStream(new MacroLexer(CharStreams.fromString(text))));
        parser.removeErrorListeners();
        parser.setErrorHandler(new BailErrorStrategy());
        try {
            return rule.apply(parser);
        } catch (ParseCancellationException cancelled) {
            var fault = new MacroFault(
                    "The macro expression '" + text.strip() + "' cannot be read",
                    "Check its brackets and operators. Text takes double quotes, and a directive no semicolon.");
            fault.initCause(cancelled);
            throw fault;
        }
    }

    private void each(BindingContext binding, Consumer<Value> action) {
        int names = binding.names.size();
        for (Value element : value(binding.source).elements()) {
            budget.spend(1);
            List<Value> parts = names == 1 ? List.of(element) : element.elements();
            if (parts.size() != names) {
                throw element.isNot("a tuple of " + names);
            }
            for (int i = 0; i < names; i++) {
                variables.put(binding.names.get(i).getText(), parts.get(i));
            }
            if (binding.filter == null || value(binding.filter).holds()) {
                action.accept(element);
            }
        }
    }

    private Value value(TermContext term) {
        budget.descend();
        try {
            Value value = compute(term);
            budget.spend((double) value.weight());
            return value;
        } finally {
            budget.ascend();
        }
    }

    private List<Value> values(List<TermContext> terms) {
        return terms.stream().map(this::value).toList();
    }

    private Value compute(TermContext term) {
        if (term instanceof MacroParser.NumberContext) {
            return new Real(
                    Double.parseDouble(term.getText().toLowerCase(Locale.ROOT).replace('d', 'e')));
        } else if (term instanceof MacroParser.TextContext) {
            return new Text(term.getText().substring(1, term.getText().length() - 1));
        } else if (term instanceof MacroParser.TruthContext) {
            return new Truth(term.getText().equals("true"));
        } else if (term instanceof MacroParser.CallContext call) {
            return call(call.NAME().getText(), call.term());
        } else if (term instanceof MacroParser.BracketedContext bracketed) {
            return value(bracketed.term());
        } else if (term instanceof MacroParser.TupleContext tuple) {
            return Sequence.of(values(tuple.term()), true);
        } else if (term instanceof MacroParser.ArrayContext array) {
            return Sequence.array(values(array.term()));
        } else if (term instanceof MacroParser.SelectionContext selection) {
            return collect(selection.binding(), element -> element);
        } else if (term instanceof MacroParser.ComprehensionContext comprehension) {
            return collect(comprehension.binding(), element -> value(comprehension.term()));
        } else if (term instanceof MacroParser.IndexContext index) {
            List<Value> parts = values(index.term());
            return operations.index(parts.get(0), parts.subList(1, parts.size()));
        } else if (term instanceof MacroParser.CastContext cast) {
            return operations.cast(cast.CAST().getText().replaceAll("[() ]", ""), value(cast.term()));
        } else if (term instanceof MacroParser.UnaryContext unary) {
            return unary(unary.operator.getText(), value(unary.term()));
        } else if (term instanceof MacroParser.RangeContext range) {
            return range(range);
        } else if (term instanceof MacroParser.BinaryContext binary) {
            return binary(binary.operator.getText(), binary.term(0), binary.term(1));
        }
        return variable(term.getText());
    }

    private Value variable(String name) {
        Value value = variables.get(name);
        if (value == null) {
            throw new MacroFault(
                    "The macro variable '" + name + "' is not defined",
                    Names.nearest(name, variables.keySet())
                                    .map(near -> "Did you mean '" + near + "'? ")
                                    .orElse("")
                            + "Set it above with @#define.");
        }
        return value;
    }

    private Value collect(BindingContext binding, Function<Value, Value> mapping) {
        List<Value> found = new ArrayList<>();
        each(binding, element -> found.add(mapping.apply(element)));
        return Sequence.array(found);
    }

    private static Value unary(String operator, Value operand) {
        return operator.equals("!")
                ? new Truth(!operand.holds())
                : new Real(operator.equals("-") ? -operand.number() : operand.number());
    }

    private Value range(MacroParser.RangeContext range) {
        double to = value(range.term(1)).number();
        return range.term(0) instanceof MacroParser.RangeContext stepped
                ? operations.range(
                        value(stepped.term(0)).number(), value(stepped.term(1)).number(), to)
                : operations.range(value(range.term(0)).number(), 1, to);
    }

    private Value binary(String operator, TermContext left, TermContext right) {
        return switch (operator) {
            case "&&" -> new Truth(value(left).holds() && value(right).holds());
            case "||" -> new Truth(value(left).holds() || value(right).holds());
            default -> operations.binary(operator, value(left), value(right));
        };
    }

    private Value call(String name, List<TermContext> terms) {
        if (name.equals("defined") && terms.size() == 1) {
            return new Truth(isDefined(terms.get(0).getText()));
        }
        List<Value> arguments = values(terms);
        DefinitionContext function = functions.get(name);
        if (function == null || function.formals.size() != arguments.size()) {
            return Builtins.call(name.toLowerCase(Locale.ROOT), arguments);
        }
        Map<String, Value> outer = variables;
        budget.spend(outer.size());
        variables = new LinkedHashMap<>(outer);
        try {
            for (int i = 0; i < arguments.size(); i++) {
                variables.put(function.formals.get(i).getText(), arguments.get(i));
            }
            return value(function.term());
        } finally {
            variables = outer;
        }
    }
}
