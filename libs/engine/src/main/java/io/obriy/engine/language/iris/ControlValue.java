package io.obriy.engine.language.iris;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;

/** A value of the preparser. True and false are the numbers 1 and 0. */
sealed interface ControlValue {

    /** As it is pasted into the file. */
    String text();

    boolean isTrue();

    default List<ControlValue> items() {
        return List.of(this);
    }

    static ControlValue of(boolean truth) {
        return new Numeric(truth ? 1 : 0);
    }

    record Numeric(double value) implements ControlValue {
        public Numeric {
            // Adding zero turns -0 into 0, so that the two are equal.
            value += 0.0;
        }

        @Override
        public String text() {
            return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
        }

        @Override
        public boolean isTrue() {
            return value != 0;
        }
    }

    record Word(String text) implements ControlValue {
        @Override
        public boolean isTrue() {
            return !text.isEmpty();
        }
    }

    record Several(List<ControlValue> items) implements ControlValue {
        @Override
        public String text() {
            return items.stream().map(ControlValue::text).collect(Collectors.joining(", "));
        }

        @Override
        public boolean isTrue() {
            return !items.isEmpty() && items.stream().allMatch(ControlValue::isTrue);
        }
    }
}
