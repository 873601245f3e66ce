package io.obriy.engine.language.dynare;

import io.obriy.engine.model.Assignment;
import io.obriy.engine.model.Assignment.Target;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Position;
import io.obriy.series.fault.Fault;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The values that a file has set so far, and those that are in doubt: not a number, or open to code that is not run.
 * Doubt passes to whatever is computed from such a value and ends when it is set afresh. It refuses the file only if the
 * model needs the value.
 */
final class Ledger {

    private final Symbols symbols;
    private final List<Assignment> steps = new ArrayList<>();
    private final Map<Target, Double> values = new HashMap<>();
    private final Map<Target, Fault> doubts = new LinkedHashMap<>();
    private @Nullable Position condition;

    Ledger(Symbols symbols) {
        this.symbols = symbols;
    }

    static boolean isOfShocks(Target target) {
        return target instanceof Assignment.OfShockSize
                || target instanceof Assignment.OfMeasurementError
                || target instanceof Assignment.OfCorrelation
                || target instanceof Assignment.OfCovariance;
    }

    /** Names the MATLAB branch or loop that the next assignments stand in, if any. */
    void under(@Nullable Position branch) {
        condition = branch;
    }

    void set(Target target, String subject, Expression formula, Position position) {
        if (condition != null) {
            doubt(target, conditional(subject, position, condition));
            return;
        }
        for (Expression.Named input : formula.find(Expression.Named.class)) {
            Target source = source(input);
            if (doubts.containsKey(source)) {
                doubt(target, doubts.get(source));
                return;
            }
            if (!values.containsKey(source)) {
                doubt(
                        target,
                        position.fault(
                                "'" + input.name() + "' is used before it has a value", "Set it above this line."));
                return;
            }
        }
        double value = formula.evaluate(input -> values.getOrDefault(source(input), Double.NaN));
        if (!Double.isFinite(value * value)) {
            doubt(
                    target,
                    position.fault(
                            "The value of " + subject + " comes out as " + value,
                            "Look for a division by zero, a negative variance, or the log or root of a negative number."));
            return;
        }
        doubts.remove(target);
        values.put(target, value);
        steps.add(new Assignment(target, formula, position));
    }

    private static Fault conditional(String subject, Position position, Position branch) {
        return position.fault(
                "The value of " + subject + " depends on the MATLAB branch or loop on " + branch.describe(),
                "Set it outside, or choose with @#if: MATLAB code is never run.");
    }

    /** Forgets all sizes and correlations. */
    void resetShocks(Position position) {
        if (condition != null) {
            Fault fault = conditional("the shocks' sizes", position, condition);
            doubtKnown(Ledger::isOfShocks, fault);
        } else {
            steps.removeIf(step -> isOfShocks(step.target()));
            values.keySet().removeIf(Ledger::isOfShocks);
            doubts.keySet().removeIf(Ledger::isOfShocks);
        }
    }

    Target source(Expression.Named input) {
        if (symbols.is(Symbols.Kind.PARAMETER, input.name())) {
            return new Assignment.OfParameter(input.name());
        }
        if (input instanceof Expression.Parameter) {
            return new Assignment.OfTemporary(input.name());
        }
        return symbols.is(Symbols.Kind.SHOCK, input.name())
                ? new Assignment.OfShockMean(input.name())
                : new Assignment.OfInitialValue(input.name());
    }

    void doubt(Target target, Fault fault) {
        // The first cause is kept: later ones often follow from it.
        doubts.putIfAbsent(target, fault);
    }

    /** Puts in doubt those of the values set so far that pass the test. */
    void doubtKnown(Predicate<Target> test, Fault fault) {
        values.keySet().stream().filter(test).forEach(target -> doubt(target, fault));
    }

    /** Whether the file has set the value, or may have. */
    boolean mentions(Target target) {
        return values.containsKey(target) || doubts.containsKey(target);
    }

    boolean isInDoubt(Target target) {
        return doubts.containsKey(target);
    }

    Optional<Double> value(Target target) {
        return doubts.containsKey(target) ? Optional.empty() : Optional.ofNullable(values.get(target));
    }

    Stream<Fault> doubts(Predicate<Target> needed) {
        return doubts.entrySet().stream()
                .filter(doubt -> needed.test(doubt.getKey()))
                .map(Map.Entry::getValue);
    }

    List<Assignment> steps() {
        return steps;
    }
}
