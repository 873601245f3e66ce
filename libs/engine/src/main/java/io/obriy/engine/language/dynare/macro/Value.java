package io.obriy.engine.language.dynare.macro;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;

/** The value of a macro expression. */
sealed interface Value {

    /** The text that {@code @{...}} puts in the file. */
    String written();

    /** The elements and characters that it holds, at every depth. */
    default long weight() {
        return 1;
    }

    default double number() {
        throw isNot("a number");
    }

    default boolean holds() {
        throw isNot("true, false or a number");
    }

    default List<Value> elements() {
        throw isNot("an array");
    }

    default MacroFault isNot(String expected) {
        String shown = written();
        return new MacroFault(
                "The macro value '" + shown.substring(0, Math.min(60, shown.length())) + "' is not " + expected,
                "Use " + expected + " here.");
    }

    record Real(double number) implements Value {
        private static final MathContext DYNARES_DIGITS = new MathContext(15);

        public Real {
            // Makes -0 equal to 0.
            number += 0.0;
        }

        @Override
        public String written() {
            if (!Double.isFinite(number)) {
                return Double.isNaN(number) ? "nan" : number > 0 ? "inf" : "-inf";
            }
            return new BigDecimal(number, DYNARES_DIGITS).stripTrailingZeros().toPlainString();
        }

        @Override
        public boolean holds() {
            return number != 0;
        }
    }

    record Truth(boolean holds) implements Value {
        @Override
        public String written() {
            return Boolean.toString(holds);
        }
    }

    record Text(String written) implements Value {
        @Override
        public long weight() {
            return 1L + written.length();
        }
    }

    /** An array or a tuple. */
    record Sequence(List<Value> elements, boolean tuple, long weight, int depth) implements Value {
        private static final int DEEPEST = 20;

        static Sequence of(List<Value> elements, boolean tuple) {
            long weight = 1;
            int depth = 1;
            for (Value element : elements) {
                weight += element.weight();
                depth = Math.max(depth, element instanceof Sequence inner ? inner.depth + 1 : 1);
            }
            if (depth > DEEPEST) {
                throw new MacroFault("Arrays are nested more than " + DEEPEST + " deep", "Flatten them.");
            }
            return new Sequence(List.copyOf(elements), tuple, weight, depth);
        }

        static Sequence array(List<Value> elements) {
            return of(elements, false);
        }

        @Override
        public String written() {
            return elements.stream()
                    .map(Value::written)
                    .collect(Collectors.joining(", ", tuple ? "(" : "[", tuple ? ")" : "]"));
        }
    }
}
