package io.obriy.engine.solve;

import io.obriy.engine.model.Equation;
import io.obriy.engine.model.Expression.SteadyValue;
import io.obriy.engine.model.Incidence;
import io.obriy.engine.model.Model;
import io.obriy.engine.model.ParameterValues;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says why there is no steady state to linearise about. */
final class SteadyFaults {

    /** The block that a search could not solve, and where it stopped. */
    record Stop(Incidence.Block block, SteadyPath path) {}

    private static final int EQUATIONS_SHOWN = 5;
    private static final double DRIFT_TOLERANCE = 1e-6;

    private final Model model;
    private final List<Formula> steady;
    private final List<Formula> dynamic;

    SteadyFaults(Model model, List<Formula> steady, Map<String, Integer> variables) {
        this.model = model;
        this.steady = steady;
        dynamic = IntStream.range(0, steady.size())
                .mapToObj(i -> model.equations().get(i).steadyVersion().isEmpty()
                        ? steady.get(i)
                        : Formula.of(model.equations().get(i).residual(), variables))
                .toList();
    }

    static boolean holds(Formula formula, SteadyPath path, int date, double tolerance) {
        return Math.abs(formula.residual().evaluate(path.at(date))) <= tolerance
                || formula.miss(path, date) <= SteadyBlock.TOLERANCE;
    }

    InvalidInputException notFound(Stop stop) {
        List<String> names = model.variableNames();
        List<String> reached = stop.block().unknowns().stream()
                .map(j -> names.get(j) + " = " + number(stop.path().value(j, 0)))
                .toList();
        return largestResiduals(
                "No steady state was found"
                        + (reached.isEmpty() ? "" : "; the search stopped at " + Names.list(reached)),
                stop.block().equations(),
                stop.path(),
                "Give guesses nearer to the steady state, or its closed form. Check these equations and their parameters, and that a variable that grows at a steady rate is a log-variable.");
    }

    InvalidInputException wrongClosedForm(SteadyPath path, ParameterValues values, double tolerance) {
        List<String> unset = model.variableNames().stream()
                .filter(name -> !values.steadyState().containsKey(name))
                .toList();
        return largestResiduals(
                "The steady state given in closed form does not solve the model",
                IntStream.range(0, steady.size())
                        .filter(i -> !holds(steady.get(i), path, 0, tolerance))
                        .boxed()
                        .toList(),
                path,
                "Correct the closed form or these equations."
                        + (unset.isEmpty() ? "" : " It does not set " + Names.list(unset) + "."));
    }

    private InvalidInputException largestResiduals(
            String lead, List<Integer> equations, SteadyPath path, String remedy) {
        List<Integer> worst = equations.stream()
                .sorted(Comparator.comparingDouble((Integer i) -> Math.abs(residual(i, path)))
                        .reversed())
                .limit(EQUATIONS_SHOWN)
                .toList();
        String listed = worst.stream()
                .map(i -> model.equations().get(i).label() + " " + describe(i, path))
                .collect(Collectors.joining("; "));
        return model.equations()
                .get(worst.get(0))
                .position()
                .refusal(lead + ". The equations with the largest residuals: " + listed, remedy);
    }

    private double residual(int equation, SteadyPath path) {
        return steady.get(equation).residual().evaluate(path.at(0));
    }

    private String describe(int equation, SteadyPath path) {
        double residual = residual(equation, path);
        if (!Double.isFinite(residual)) {
            return "divides by zero, or takes the log or a power of a number that is not positive";
        }
        return "is off by " + number(residual)
                + (steady.get(equation).isSmooth(path) ? "" : " and has no finite derivative");
    }

    /** Refuses a path that the dynamic equations leave, or along which their linear form changes. */
    void checkDynamics(SteadyPath path, double tolerance) {
        var faults = new Faults();
        boolean grows = path.grows();
        for (int i = 0; i < dynamic.size(); i++) {
            Equation equation = model.equations().get(i);
            Formula formula = dynamic.get(i);
            if (!holds(formula, path, 0, tolerance) || (grows && !holds(formula, path, 1, tolerance))) {
                faults.add(fault(
                        equation,
                        "does not hold in the steady state that its steady-state version gives: it is off by "
                                + number(formula.residual().evaluate(path.at(0))),
                        "Make the two versions agree."));
            } else if (grows) {
                checkGrowth(equation, formula, path, faults);
            }
        }
        faults.throwIfAny();
    }

    private static void checkGrowth(Equation equation, Formula formula, SteadyPath path, Faults faults) {
        List<Formula.Slope> growing = formula.slopes().stream()
                .filter(slope -> path.grows(slope.variable()))
                .toList();
        growing.stream()
                .filter(slope -> slope.term() instanceof SteadyValue)
                .forEach(slope -> faults.add(fault(
                        equation,
                        "uses the steady state of '" + slope.term().name() + "', which grows",
                        "Refer to the steady state of a ratio or a growth rate, or to a trend variable.")));
        double first = slopeSizes(formula, path, 0);
        double later = slopeSizes(formula, path, SteadyPath.LATER);
        if (formula.slopes().stream()
                .anyMatch(slope -> Math.abs(path.slope(slope, 0) / first - path.slope(slope, SteadyPath.LATER) / later)
                        > DRIFT_TOLERANCE)) {
            faults.add(fault(
                    equation,
                    "has no one linear form, as its derivatives change with the growth of "
                            + Names.list(growing.stream()
                                    .map(slope -> slope.term().name())
                                    .distinct()
                                    .toList()),
                    "Make the variables that grow at a steady rate log-variables, or divide them by their trend."));
        }
    }

    private static double slopeSizes(Formula formula, SteadyPath path, int date) {
        return formula.slopes().stream()
                .mapToDouble(slope -> Math.abs(path.slope(slope, date)))
                .sum();
    }

    private static Fault fault(Equation equation, String cause, String remedy) {
        return equation.position().fault("Equation '" + equation.name() + "' " + cause, remedy);
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, "%.4g", value);
    }
}
