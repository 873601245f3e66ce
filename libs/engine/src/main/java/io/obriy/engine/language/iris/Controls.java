package io.obriy.engine.language.iris;

import io.obriy.engine.language.iris.ControlParser.TermContext;
import io.obriy.engine.language.iris.ControlValue.Numeric;
import io.obriy.engine.language.iris.ControlValue.Several;
import io.obriy.engine.language.iris.ControlValue.Word;
import io.obriy.engine.model.Position;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;

/** The control values in force, and the expressions of the preparser over them. */
final class Controls {

    private static final int LONGEST_EXPRESSION = 2000;
    private static final int MOST_ITEMS = 10_000;
    private static final Pattern BARE_WORDS = Pattern.compile("[A-Za-z_][\\w., ]*+");
    private static final Set<String> TRUTHS = Set.of("true", "True", "false", "False");
    private static final String PLAIN_ONLY = "MATLAB and Python are never run: use numbers, text, lists, comparisons"
            + " and arithmetic, or compute the value beforehand and send it as a control.";

    private final Map<String, ControlValue> values = new HashMap<>();
    private final Set<String> used = new HashSet<>();

    /** Takes a value sent with the files, where a word needs no quotes and a list no brackets. */
    void give(String name, String text, Code anywhere) {
        String value = text.strip();
        if (BARE_WORDS.matcher(value).matches() && !TRUTHS.contains(value)) {
            List<ControlValue> words = Pattern.compile("[, ]+")
                    .splitAsStream(value)
                    .<ControlValue>map(Word::new)
                    .toList();
            set(name, words.size() == 1 ? words.get(0) : new Several(words));
            return;
        }
        try {
            boolean bareList = value.matches("[-\\d.][-\\d. ]*+,.*");
            set(name, evaluate(anywhere.insertion(bareList ? "[" + value + "]" : value, 0)));
        } catch (InvalidInputException invalid) {
            throw new InvalidInputException(invalid.faults().stream()
                    .map(fault -> Fault.inField("control." + name, fault.cause(), fault.remedy()))
                    .toList());
        }
    }

    void set(String name, ControlValue value) {
        values.put(name, value);
    }

    boolean wasUsed(String name) {
        return used.contains(name);
    }

    /** Runs one pass of a Jinja loop, whose assignments do not outlive it. */
    Code scoped(Supplier<Code> pass) {
        Map<String, ControlValue> before = Map.copyOf(values);
        Code result = pass.get();
        values.clear();
        values.putAll(before);
        return result;
    }

    ControlValue evaluate(Code code) {
        if (code.length() > LONGEST_EXPRESSION) {
            throw code.start()
                    .refusal("The expression is longer than " + LONGEST_EXPRESSION + " characters", "Shorten it.");
        }
        var parser = new ControlParser(new CommonTokenStream(new ControlLexer(CharStreams.fromString(code.text()))));
        return value(Syntax.guard(parser, code, token -> PLAIN_ONLY).whole().term(), code);
    }

    private ControlValue value(TermContext term, Code code) {
        Position position = code.at(term.getStart().getStartIndex());
        if (term instanceof ControlParser.NumberContext) {
            return finite(Double.parseDouble(term.getText()), position);
        }
        if (term instanceof ControlParser.TextContext) {
            return new Word(term.getText().substring(1, term.getText().length() - 1));
        }
        if (term instanceof ControlParser.NameContext) {
            return named(term.getText(), position);
        }
        if (term instanceof ControlParser.InfixContext infix) {
            return infix(
                    infix.operator.getText(), value(infix.term(0), code), () -> value(infix.term(1), code), position);
        }
        List<TermContext> parts = term.getRuleContexts(TermContext.class);
        List<ControlValue> operands =
                parts.stream().map(part -> value(part, code)).toList();
        if (term instanceof ControlParser.PrefixContext prefix) {
            return prefix.operator.getText().equals("-")
                    ? new Numeric(-number(operands.get(0), position))
                    : ControlValue.of(!operands.get(0).isTrue());
        }
        if (term instanceof ControlParser.CallContext call) {
            return call(call.NAME().getText(), operands, position);
        }
        if (term instanceof ControlParser.RangeContext) {
            return range(number(operands.get(0), position), number(operands.get(1), position), position);
        }
        if (term instanceof ControlParser.GroupContext) {
            return operands.get(0);
        }
        if (code.text()
                .substring(term.getStart().getStartIndex(), term.getStop().getStopIndex())
                .matches("(?s).*[\\w)] +-[\\w(].*")) {
            throw position.refusal(
                    "A minus in this list could be a sign or a subtraction", "Put commas between items.");
        }
        List<ControlValue> items =
                operands.stream().flatMap(operand -> operand.items().stream()).toList();
        checkCount(items.size(), position);
        return new Several(items);
    }

    private ControlValue named(String name, Position position) {
        if (TRUTHS.contains(name)) {
            return ControlValue.of(Boolean.parseBoolean(name));
        }
        used.add(name);
        ControlValue value = values.get(name);
        if (value == null) {
            throw position.refusal(
                    "The control '" + name + "' has no value",
                    Names.nearest(name, values.keySet()).isPresent()
                            ? Names.suggest(name, values.keySet())
                            : "Send one with the model, as in ?control=" + name + "=true.");
        }
        return value;
    }

    private static ControlValue infix(
            String operator, ControlValue left, Supplier<ControlValue> right, Position position) {
        return switch (operator) {
            case "&&", "&", "and" ->
                ControlValue.of(left.isTrue() && right.get().isTrue());
            case "|" -> {
                if (!(left instanceof Numeric)) {
                    throw position.refusal("Jinja's filters are not supported", PLAIN_ONLY);
                }
                yield ControlValue.of(right.get().isTrue() || left.isTrue());
            }
            case "||", "or" -> ControlValue.of(left.isTrue() || right.get().isTrue());
            case "==" -> ControlValue.of(same(left, right.get(), position));
            case "~=", "!=" -> ControlValue.of(!same(left, right.get(), position));
            case "in" -> ControlValue.of(right.get().items().contains(left));
            default -> arithmetic(operator, number(left, position), number(right.get(), position), position);
        };
    }

    private static boolean same(ControlValue left, ControlValue right, Position position) {
        if (left instanceof Several || right instanceof Several) {
            throw position.refusal("MATLAB and Python compare lists differently", "Use ismember(a, b) or a in b.");
        }
        return left.equals(right);
    }

    private static ControlValue arithmetic(String operator, double left, double right, Position position) {
        return switch (operator) {
            case "+" -> finite(left + right, position);
            case "-" -> finite(left - right, position);
            case "*" -> finite(left * right, position);
            case "/" -> finite(left / right, position);
            case "<" -> ControlValue.of(left < right);
            case "<=" -> ControlValue.of(left <= right);
            case ">" -> ControlValue.of(left > right);
            default -> ControlValue.of(left >= right);
        };
    }

    private ControlValue call(String function, List<ControlValue> arguments, Position position) {
        ControlValue first = arguments.isEmpty() ? new Word("") : arguments.get(0);
        ControlValue last = arguments.isEmpty() ? first : arguments.get(arguments.size() - 1);
        return switch (function + "/" + arguments.size()) {
            case "strcmp/2" -> ControlValue.of(same(first, last, position));
            case "strcmpi/2" -> ControlValue.of(same(lower(first), lower(last), position));
            case "isequal/2" -> ControlValue.of(first.equals(last));
            case "ismember/2" -> ControlValue.of(last.items().containsAll(first.items()));
            case "isempty/1" -> ControlValue.of(first.text().isEmpty());
            case "exist/1", "exist/2" -> {
                used.add(first.text());
                yield ControlValue.of(values.containsKey(first.text()));
            }
            case "len/1", "numel/1", "length/1" -> new Numeric(first.items().size());
            case "range/1" -> range(0, number(last, position) - 1, position);
            case "range/2" -> range(number(first, position), number(last, position) - 1, position);
            default -> throw position.refusal("The function '" + function + "' is not supported here", PLAIN_ONLY);
        };
    }

    private static ControlValue lower(ControlValue value) {
        return value instanceof Word word ? new Word(word.text().toLowerCase(Locale.ROOT)) : value;
    }

    private static ControlValue range(double first, double last, Position position) {
        checkCount(last - first, position);
        return new Several(IntStream.rangeClosed(0, (int) Math.floor(last - first))
                .<ControlValue>mapToObj(step -> new Numeric(first + step))
                .toList());
    }

    private static void checkCount(double items, Position position) {
        if (items > MOST_ITEMS) {
            throw position.refusal("The list has more than " + MOST_ITEMS + " items", "Shorten it.");
        }
    }

    private static double number(ControlValue value, Position position) {
        if (value instanceof Numeric numeric) {
            return numeric.value();
        }
        throw position.refusal("'" + value.text() + "' is not one number", PLAIN_ONLY);
    }

    private static ControlValue finite(double value, Position position) {
        if (!Double.isFinite(value)) {
            throw position.refusal("The expression comes out as " + value, "Look for a division by zero.");
        }
        return new Numeric(value);
    }
}
