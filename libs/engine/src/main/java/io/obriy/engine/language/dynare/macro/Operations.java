package io.obriy.engine.language.dynare.macro;

import io.obriy.engine.language.dynare.macro.Value.Real;
import io.obriy.engine.language.dynare.macro.Value.Sequence;
import io.obriy.engine.language.dynare.macro.Value.Text;
import io.obriy.engine.language.dynare.macro.Value.Truth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The operators of the macro language. */
final class Operations {

    private final Budget budget;

    Operations(Budget budget) {
        this.budget = budget;
    }

    Value binary(String operator, Value left, Value right) {
        return switch (operator) {
            case "==" -> new Truth(left.equals(right));
            case "!=" -> new Truth(!left.equals(right));
            case "<" -> new Truth(compare(left, right) < 0);
            case ">" -> new Truth(compare(left, right) > 0);
            case "<=" -> new Truth(compare(left, right) <= 0);
            case ">=" -> new Truth(compare(left, right) >= 0);
            case "in" -> new Truth(right.elements().contains(left));
            default -> left instanceof Sequence ? onArrays(operator, left, right) : onScalars(operator, left, right);
        };
    }

    private static int compare(Value left, Value right) {
        return left instanceof Text && right instanceof Text
                ? left.written().compareTo(right.written())
                : Double.compare(left.number(), right.number());
    }

    private static Value onScalars(String operator, Value left, Value right) {
        if (operator.equals("+") && left instanceof Text && right instanceof Text) {
            return new Text(left.written() + right.written());
        }
        return new Real(
                switch (operator) {
                    case "+" -> left.number() + right.number();
                    case "-" -> left.number() - right.number();
                    case "*" -> left.number() * right.number();
                    case "/" -> left.number() / right.number();
                    case "^" -> StrictMath.pow(left.number(), right.number());
                    default -> throw left.isNot("an array");
                });
    }

    private Value onArrays(String operator, Value left, Value right) {
        if (operator.equals("^")) {
            Value power = left;
            for (int i = 1; i < right.number(); i++) {
                power = onArrays("*", power, left);
            }
            return power;
        }
        List<Value> first = left.elements();
        List<Value> second = right.elements();
        budget.spend(operator.equals("+") ? 1 : (double) left.weight() * right.weight());
        Stream<Value> result = switch (operator) {
            case "+" -> Stream.concat(first.stream(), second.stream());
            case "-" -> first.stream().filter(element -> !second.contains(element));
            case "|" -> Stream.concat(first.stream(), second.stream().distinct().filter(one -> !first.contains(one)));
            case "&" -> second.stream().filter(first::contains);
            case "*" -> first.stream().flatMap(one -> second.stream().map(other -> pair(one, other)));
            default -> throw left.isNot("a number");
        };
        return Sequence.array(result.toList());
    }

    private static Value pair(Value one, Value other) {
        return Sequence.of(
                Stream.of(one, other)
                        .flatMap(part -> part instanceof Sequence inner && inner.tuple()
                                ? inner.elements().stream()
                                : Stream.of(part))
                        .toList(),
                true);
    }

    Value range(double from, double step, double to) {
        List<Value> numbers = new ArrayList<>();
        for (double next = from; step > 0 ? next <= to : step < 0 && next >= to; next += step) {
            budget.spend(10);
            numbers.add(new Real(next));
        }
        return Sequence.array(numbers);
    }

    Value index(Value whole, List<Value> indices) {
        List<Value> places = indices.stream()
                .flatMap(index -> index instanceof Sequence ? index.elements().stream() : Stream.of(index))
                .toList();
        if (whole instanceof Text text) {
            var picked = new StringBuilder();
            places.forEach(place -> picked.append(
                    text.written().charAt(offset(place, text.written().length()))));
            return new Text(picked.toString());
        }
        List<Value> picked = places.stream()
                .map(place ->
                        whole.elements().get(offset(place, whole.elements().size())))
                .toList();
        return picked.size() == 1 ? picked.get(0) : Sequence.array(picked);
    }

    private static int offset(Value place, int length) {
        double number = place.number();
        if (number != Math.rint(number) || number < 1 || number > length) {
            throw place.isNot("an index from 1 to " + length);
        }
        return (int) number - 1;
    }

    Value cast(String type, Value value) {
        Value only = value instanceof Sequence whole && whole.elements().size() == 1
                ? whole.elements().get(0)
                : value;
        return switch (type) {
            case "string" -> new Text(value.written());
            case "real" -> new Real(asNumber(only));
            case "bool" -> new Truth(asNumber(only) != 0);
            default -> Sequence.of(value instanceof Sequence ? value.elements() : List.of(value), type.equals("tuple"));
        };
    }

    private static double asNumber(Value value) {
        String text = value.written().strip();
        if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            return text.equalsIgnoreCase("true") ? 1 : 0;
        }
        return value instanceof Text && text.matches("[+-]?([0-9]++\\.?[0-9]*+|\\.[0-9]++)([eE][+-]?[0-9]++)?")
                ? Double.parseDouble(text)
                : value.number();
    }
}
