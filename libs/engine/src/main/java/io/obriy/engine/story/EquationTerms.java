package io.obriy.engine.story;

import io.obriy.engine.model.Algebra;
import io.obriy.engine.model.Equation;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Expression.Dated;
import io.obriy.engine.model.Expression.Named;
import io.obriy.engine.model.Expression.Shock;
import io.obriy.engine.model.Expression.SteadyValue;
import io.obriy.engine.story.Breakdown.Kind;
import io.obriy.engine.story.Breakdown.Part;
import io.obriy.series.Metadata;
import io.obriy.series.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Splits the left side of an equation into the terms on its right. A lead is the expectation held in each period. The
 * terms of a nonlinear equation are linearised, and what that misses is a part of its own.
 */
public final class EquationTerms {

    /** What makes one part. */
    public enum By {
        /** A term as the file writes it. */
        TERM,
        /** A variable or shock, at all of its dates. */
        VARIABLE
    }

    private static final String CONSTANT = "constant";

    private final Story story;
    private final Equation equation;
    private final boolean linear;
    private final Map<Dated, double[]> paths = new HashMap<>();
    private final List<double[]> unshocked;
    private final Series total;
    private final Map<String, Part> parts = new LinkedHashMap<>();

    private EquationTerms(Story story, Equation equation) {
        this.story = story;
        this.equation = equation;
        List<Dated> occurrences = equation.occurrences();
        linear = equation.nonlinearities().isEmpty()
                && occurrences.stream().noneMatch(dated -> story.isLog(dated.name()));
        unshocked = story.unshockedStates(
                0,
                story.length + occurrences.stream().mapToInt(Dated::shift).max().orElse(0));
        occurrences.forEach(dated -> paths.put(dated, new double[story.length]));
        Outlook outlook = null;
        for (int period = 0; period < story.length; period++) {
            outlook = outlook == null ? Outlook.first(story) : outlook.next();
            for (Map.Entry<Dated, double[]> path : paths.entrySet()) {
                path.getValue()[period] = outlook.valueOf(path.getKey());
            }
        }
        Expression left = equation.left();
        total = Series.of(
                        Formulas.write(left),
                        story.from,
                        overTime(period -> left.evaluate(name -> actual(name, period))))
                .with(Metadata.describing(Terms.isFixed(left) ? null : label(left)));
    }

    public static Breakdown of(Story story, Equation equation, By by) {
        var terms = new EquationTerms(story, equation);
        if (by == By.TERM) {
            terms.splitByTerm();
        } else {
            terms.splitByVariable();
        }
        if (!terms.linear) {
            terms.addError();
        }
        return new Breakdown(terms.total, new ArrayList<>(terms.parts.values()));
    }

    private void splitByTerm() {
        for (Expression term : Terms.of(equation.right())) {
            double[] values = atReference(term);
            List<Dated> occurrences = term.find(Dated.class);
            occurrences.forEach(dated -> addTo(values, effect(term, dated)));
            if (occurrences.isEmpty()) {
                add(CONSTANT, Kind.CONSTANT, "Constant", List.of(), values);
            } else {
                List<String> names =
                        occurrences.stream().map(Dated::name).distinct().toList();
                add(Formulas.write(term), Kind.TERM, label(term), names, values);
            }
        }
    }

    private void splitByVariable() {
        Expression right = equation.right();
        for (Dated dated : right.find(Dated.class)) {
            add(dated.name(), Kind.TERM, story.longName(dated.name()), List.of(dated.name()), effect(right, dated));
        }
        double[] rest = atReference(right);
        if (!linear) {
            add(ShockGroup.STEADY_STATE, Kind.STEADY_STATE, "Steady state", List.of(), rest);
        } else if (Arrays.stream(rest).anyMatch(value -> value != 0)) {
            add(CONSTANT, Kind.CONSTANT, "Constant", List.of(), rest);
        }
    }

    private void addError() {
        double[] error = overTime(period -> total.value(period)
                - parts.values().stream()
                        .mapToDouble(part -> part.series().value(period))
                        .sum());
        add("linearisation error", Kind.LINEARISATION_ERROR, "Linearisation error", List.of(), error);
    }

    private void add(String key, Kind kind, String label, List<String> members, double[] values) {
        Part earlier = parts.get(key);
        if (earlier != null) {
            addTo(values, earlier.series().values());
        }
        parts.put(key, Part.of(total, key, kind, label, members, values));
    }

    private double[] atReference(Expression formula) {
        return overTime(period -> formula.evaluate(name -> reference(name, period)));
    }

    /** The first-order effect on a formula of one of its variables' distance from the reference. */
    private double[] effect(Expression formula, Dated dated) {
        Expression slope = Algebra.derivative(formula, dated);
        return overTime(period -> {
            double base = reference(dated, period);
            double value = actual(dated, period);
            double distance = story.isLog(dated.name()) ? base * Math.log(value / base) : value - base;
            return slope.evaluate(name -> reference(name, period)) * distance;
        });
    }

    private double actual(Named name, int period) {
        return name instanceof Dated dated ? Objects.requireNonNull(paths.get(dated))[period] : reference(name, period);
    }

    /** Where the equation is linearised: the steady state, or the path without shocks for what has no steady level. */
    private double reference(Named symbol, int period) {
        String name = symbol.name();
        if (symbol instanceof SteadyValue) {
            return story.steady.level(name).orElse(Double.NaN);
        }
        if (!(symbol instanceof Dated dated)) {
            return story.values.parameters().getOrDefault(name, Double.NaN);
        }
        if (linear) {
            return 0;
        }
        if (dated instanceof Shock) {
            return story.solution.shockMeans().getOrDefault(name, 0.0);
        }
        double[] state = unshocked.get(Math.max(0, period + dated.shift() + 1));
        return story.restingLevel(name)
                .orElseGet(() -> story.solution.toOwnUnits(
                        name, state[story.solution.variables().indexOf(name)]));
    }

    private String label(Expression term) {
        Map<String, List<Dated>> byName = term.find(Dated.class).stream()
                .collect(Collectors.groupingBy(Dated::name, LinkedHashMap::new, Collectors.toList()));
        return byName.entrySet().stream()
                .map(dates -> story.longName(dates.getKey()) + remark(dates.getValue()))
                .collect(Collectors.joining("; "));
    }

    private static String remark(List<Dated> dates) {
        Dated dated = dates.get(0);
        int shift = dates.size() == 1 ? dated.shift() : 0;
        List<String> remarks = new ArrayList<>(dated instanceof Shock ? List.of("shock") : List.of());
        if (shift != 0) {
            remarks.add(shift < 0 ? "lag " + -shift : "expected " + shift + " ahead");
        }
        return remarks.isEmpty() ? "" : " (" + String.join(", ", remarks) + ")";
    }

    private double[] overTime(IntToDoubleFunction value) {
        double[] values = new double[story.length];
        Arrays.setAll(values, value);
        return values;
    }

    private static void addTo(double[] sum, double[] values) {
        Arrays.setAll(sum, period -> sum[period] + values[period]);
    }
}
