package io.obriy.engine.model;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;

/**
 * The values that a model's identities give from observations, with no filtering. An identity is an equation with no
 * shock and no lead. It gives a variable in each period in which all its other terms are known, so that inflation
 * follows from a price level, and the annual rate from that. Those that are linear, as they stand or in logs, are also
 * solved together, so that annual growth follows from quarterly growth by way of a level that stays unknown.
 */
public final class Identities {

    private static final double TOLERANCE = 1e-10;
    private static final int MOST_STEPS = 100;

    private record Identity(Equation equation, Expression residual, List<Expression.Variable> terms) {}

    private final Model model;
    private final Map<String, Double> parameters;
    private final Map<String, double[]> known = new LinkedHashMap<>();

    private Identities(Model model, Map<String, Double> parameters) {
        this.model = model;
        this.parameters = parameters;
    }

    /**
     * The observables as given, and every other variable that follows from them, in the model's order.
     *
     * @param data its observables must have one frequency; other series are ignored
     */
    public static Databank complete(Model model, Map<String, Double> parameters, Databank data) {
        List<Series> observed = model.observables().stream()
                .flatMap(name -> data.find(name).stream())
                .filter(Series::hasValues)
                .toList();
        return observed.isEmpty() ? Databank.EMPTY : new Identities(model, parameters).from(observed);
    }

    private Databank from(List<Series> observed) {
        Period first = Collections.min(observed.stream().map(Series::start).toList());
        int length =
                Collections.max(observed.stream().map(Series::end).toList()).since(first) + 1;
        for (String name : model.variableNames()) {
            double[] values = new double[length];
            Arrays.fill(values, Double.NaN);
            known.put(name, values);
        }
        observed.forEach(series -> Arrays.setAll(valuesOf(series.name()), t -> series.at(first.plus(t))));
        List<Identity> identities = model.equations().stream()
                .filter(equation -> isIdentity(equation.residual()))
                .map(equation -> new Identity(
                        equation, equation.residual(), equation.residual().find(Expression.Variable.class)))
                .toList();
        do {
            solveEach(identities, length);
        } while (solveTogether(identities, length));
        return Databank.of(known.entrySet().stream()
                .map(entry -> Series.of(entry.getKey(), first, entry.getValue()).trimmed())
                .filter(Series::hasValues)
                .toList());
    }

    private void solveEach(List<Identity> identities, int length) {
        for (int t = 0; t < length; t++) {
            boolean grew = true;
            while (grew) {
                grew = false;
                for (Identity identity : identities) {
                    grew |= solve(identity, t);
                }
            }
        }
    }

    /** Whether they gave a value that was not known. */
    private boolean solveTogether(List<Identity> identities, int length) {
        var elimination = new Elimination();
        for (int t = 0; t < length; t++) {
            int period = t;
            var reader = new LinearForm.Reader(t, named -> valueOf(named, period));
            identities.forEach(identity -> reader.residual(identity.equation()).ifPresent(elimination::add));
        }
        boolean grew = false;
        for (var solved : elimination.determined().entrySet()) {
            LinearForm.Unknown unknown = solved.getKey();
            double value = unknown.inLogs() ? StrictMath.exp(solved.getValue()) : solved.getValue();
            if (unknown.period() >= 0 && Double.isFinite(value)) {
                valuesOf(unknown.name())[unknown.period()] = value;
                grew = true;
            }
        }
        return grew;
    }

    private boolean isIdentity(Expression residual) {
        return residual.find(Expression.Named.class).stream()
                .allMatch(named -> named instanceof Expression.Variable variable
                        ? variable.shift() <= 0
                        : named instanceof Expression.Parameter && parameters.containsKey(named.name()));
    }

    /** Whether it gave a value that was not known. */
    private boolean solve(Identity identity, int t) {
        List<Expression.Variable> open = identity.terms().stream()
                .filter(term -> Double.isNaN(valueOf(term, t)))
                .toList();
        if (open.size() != 1 || open.get(0).shift() != 0) {
            return false;
        }
        Expression.Variable unknown = open.get(0);
        DoubleUnaryOperator residual =
                guess -> identity.residual().evaluate(named -> named.equals(unknown) ? guess : valueOf(named, t));
        double value = linearRoot(residual);
        if (Double.isNaN(value) && model.logVariables().contains(unknown.name())) {
            value = StrictMath.exp(secantRoot(log -> residual.applyAsDouble(StrictMath.exp(log))));
        }
        if (!Double.isFinite(value)) {
            return false;
        }
        valuesOf(unknown.name())[t] = value;
        return true;
    }

    /** NaN unless the function is a line with a slope. */
    private static double linearRoot(DoubleUnaryOperator function) {
        double atZero = function.applyAsDouble(0);
        // A step of the residual's own size keeps the slope's digits.
        double step = Math.max(1, Math.abs(atZero));
        double up = function.applyAsDouble(step) - atZero;
        double down = function.applyAsDouble(-2 * step) - atZero;
        boolean isLine =
                Math.abs(up) > TOLERANCE * step && Math.abs(down + 2 * up) <= TOLERANCE * (step + Math.abs(up));
        return isLine ? -atZero * step / up : Double.NaN;
    }

    private static double secantRoot(DoubleUnaryOperator function) {
        double before = 0;
        double now = 1;
        for (int i = 0; i < MOST_STEPS && Double.isFinite(now); i++) {
            double value = function.applyAsDouble(now);
            double step = value * (now - before) / (value - function.applyAsDouble(before));
            if (Math.abs(step) <= TOLERANCE) {
                return now - step;
            }
            before = now;
            now -= Double.isFinite(step) ? Math.max(-2, Math.min(2, step)) : Double.NaN;
        }
        return Double.NaN;
    }

    private double valueOf(Expression.Named named, int t) {
        if (!(named instanceof Expression.Variable variable)) {
            return Objects.requireNonNull(parameters.get(named.name()));
        }
        int at = t + variable.shift();
        return at < 0 ? Double.NaN : valuesOf(variable.name())[at];
    }

    private double[] valuesOf(String variable) {
        return Objects.requireNonNull(known.get(variable));
    }
}
