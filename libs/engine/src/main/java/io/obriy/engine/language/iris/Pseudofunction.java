package io.obriy.engine.language.iris;

import io.obriy.engine.model.Algebra;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Expression.Binary;
import io.obriy.engine.model.Expression.Call;
import io.obriy.engine.model.Expression.Constant;
import io.obriy.engine.model.Expression.Negation;
import io.obriy.engine.model.Expression.Sum;
import io.obriy.engine.model.MathFunction;
import io.obriy.engine.model.Operator;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A function of a formula at several dates. */
enum Pseudofunction {
    SHIFT(-1),
    DIFF(-1),
    DIFFLOG(-1),
    ROC(-1),
    DOT(-1),
    PCT(-1),
    MOVSUM(-4),
    MOVAVG(-4),
    MOVPROD(-4),
    MOVGEOM(-4);

    private final int usualShift;

    Pseudofunction(int usualShift) {
        this.usualShift = usualShift;
    }

    /** IrisPie also writes {@code diff_log} and {@code mov_avg}. */
    static Optional<Pseudofunction> named(String name) {
        String plain = name.replaceFirst("^(diff|mov)_", "$1");
        return Arrays.stream(values())
                .filter(function -> function.name().toLowerCase(Locale.ROOT).equals(plain))
                .findFirst();
    }

    int usualShift() {
        return usualShift;
    }

    /** A moving window has as many terms as the shift has periods, and begins in the current one. */
    Expression apply(Expression now, int shift) {
        Expression then = Algebra.shifted(now, shift);
        Expression terms = new Constant(Math.abs(shift));
        return switch (this) {
            case SHIFT -> then;
            case DIFF -> less(now, then);
            case DIFFLOG -> less(new Call(MathFunction.LOG, now), new Call(MathFunction.LOG, then));
            case ROC, DOT -> new Binary(Operator.DIVIDE, now, then);
            case PCT -> new Binary(Operator.TIMES, new Constant(100), less(ROC.apply(now, shift), new Constant(1)));
            case MOVSUM -> new Sum(window(now, shift).toList());
            case MOVAVG -> new Binary(Operator.DIVIDE, MOVSUM.apply(now, shift), terms);
            case MOVPROD ->
                window(now, shift)
                        .reduce((left, right) -> new Binary(Operator.TIMES, left, right))
                        .orElseThrow();
            case MOVGEOM -> new Binary(Operator.POWER, MOVPROD.apply(now, shift), new Constant(1.0 / Math.abs(shift)));
        };
    }

    static Expression less(Expression left, Expression right) {
        return new Sum(List.of(left, new Negation(right)));
    }

    private static Stream<Expression> window(Expression now, int shift) {
        return IntStream.range(0, Math.abs(shift)).mapToObj(step -> Algebra.shifted(now, step * Integer.signum(shift)));
    }
}
