package io.obriy.engine.simultaneous;

import io.obriy.engine.model.Algebra;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Expression.Dated;
import io.obriy.engine.model.Expression.Parameter;
import io.obriy.engine.model.Expression.Shock;
import io.obriy.engine.model.Expression.Variable;
import io.obriy.engine.regression.LeastSquares;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Least squares of one equation: Gauss-Newton steps on exact derivatives, damped as by Marquardt (1963). An equation
 * that is linear in its coefficients takes one step. Standard errors are those of the last linear regression.
 */
final class Regression {

    private static final int MOST_STEPS = 500;
    /** The search ends when the derivatives explain no more than this share of the residuals' length. */
    private static final double ORTHOGONAL = 1e-9;
    /** A sum of squares cannot show a gain from a share much below this. */
    private static final double NEARLY_ORTHOGONAL = 1e-5;

    private static final double PERFECT = 1e-13;
    private static final double LEAST_DAMPING = 1e-12;
    private static final double MOST_DAMPING = 1e12;
    private static final double FIRST_GUESS = 0.5;

    private final Equations equations;
    private final CompiledEquation equation;
    private final Relation relation;
    private final List<String> names;
    private final Grid grid;
    private final double[] cells;
    private final int[] rows;
    private final Block forResidual;
    private final List<Term> slopes;
    private final Term residualSlope;
    private final boolean additive;
    private final boolean linear;

    /** Writes residuals into the grid. */
    Regression(Equations equations, CompiledEquation equation, List<String> names, Grid grid, int[] rows) {
        this.equations = equations;
        this.equation = equation;
        this.relation = equation.relation();
        this.names = names;
        this.grid = grid;
        this.cells = grid.cells();
        this.rows = rows;
        forResidual = Block.of(equation, equation.addFactor());
        List<Expression> derivatives = names.stream()
                .map(name -> Algebra.derivative(relation.gap(), new Parameter(name)))
                .toList();
        slopes = derivatives.stream().map(equations::compile).toList();
        Expression byResidual = Algebra.derivative(relation.gap(), new Shock(relation.addFactor(), 0));
        residualSlope = equations.compile(byResidual);
        additive = byResidual.find(Dated.class).isEmpty() && !hasCoefficient(byResidual);
        linear = additive && derivatives.stream().noneMatch(this::hasCoefficient);
    }

    private boolean hasCoefficient(Expression formula) {
        return Roles.parameters(formula).stream().anyMatch(names::contains);
    }

    EquationFit fit(Map<String, Double> given) {
        if (equation.inputs().stream()
                .anyMatch(input -> input.value().shift() != 0 && input.slot() == equation.addFactor())) {
            throw refusal(
                    "has a lag or lead of its own residual, which least squares cannot estimate",
                    "Write the error as a lag of the equation itself, or hold its coefficients fixed.");
        }
        if (hasCoefficient(Algebra.derivative(relation.equation().left(), new Variable(relation.variable(), 0)))) {
            throw refusal(
                    "has a coefficient on its own variable on the left, so least squares would shrink that side",
                    "Move the coefficient to the right side, or hold it fixed.");
        }
        double[] point = names.stream()
                .mapToDouble(name -> linear ? 0 : given.getOrDefault(name, FIRST_GUESS))
                .toArray();
        double[] residuals = residualsAt(point);
        for (int t = 0; t < rows.length; t++) {
            if (Double.isNaN(residuals[t])) {
                Failure failure = Objects.requireNonNullElseGet(
                        Newton.solve(forResidual, cells, rows[t]), () -> Failure.noValue(equation, cells, rows[0]));
                throw new InvalidInputException(failure.fault("In " + grid.periodOf(rows[t])));
            }
        }
        double[] found = linear ? moved(point, regress(residuals)) : search(point, residuals);
        return report(found, residualsAt(found));
    }

    private double[] search(double[] start, double[] firstResiduals) {
        double[] point = start;
        double[] residuals = firstResiduals;
        double damping = LEAST_DAMPING;
        double explained = 1;
        for (int steps = 0; steps < MOST_STEPS && damping <= MOST_DAMPING; steps++) {
            double[][] design = design();
            explained = LeastSquares.fit(residuals, design)
                            .map(fit -> length(fitted(design, fit)))
                            .orElse(Double.NaN)
                    / length(residuals);
            if (explained <= ORTHOGONAL || isPerfect(residuals)) {
                return point;
            }
            while (damping <= MOST_DAMPING) {
                Optional<LeastSquares> step = damped(design, residuals, damping);
                double[] trial = step.isPresent() ? moved(point, step.get()) : point;
                double[] next = residualsAt(trial);
                if (length(next) < length(residuals)) {
                    point = trial;
                    residuals = next;
                    damping = Math.max(LEAST_DAMPING, damping / 10);
                    break;
                }
                damping *= 10;
            }
        }
        // Collinear derivatives are the likelier cause, and are named first.
        regress(residualsAt(point));
        if (explained <= NEARLY_ORTHOGONAL) {
            return point;
        }
        throw refusal(
                "has no least-squares estimate that the search can find: it does not converge",
                "Start from other values of " + Names.list(names) + ", or hold some fixed.");
    }

    private Optional<LeastSquares> damped(double[][] design, double[] residuals, double damping) {
        double[][] extended = Arrays.copyOf(design, rows.length + names.size());
        for (int j = 0; j < names.size(); j++) {
            int column = j;
            double size =
                    length(Arrays.stream(design).mapToDouble(row -> row[column]).toArray());
            extended[rows.length + j] = new double[names.size()];
            extended[rows.length + j][j] = Math.sqrt(damping) * (size > 0 ? size : 1);
        }
        return LeastSquares.fit(Arrays.copyOf(residuals, extended.length), extended);
    }

    /** Sets the coefficients, and solves for the residuals; NaN where the equation has no value. */
    private double[] residualsAt(double[] point) {
        for (int j = 0; j < point.length; j++) {
            equations.set(names.get(j), point[j]);
        }
        double[] residuals = new double[rows.length];
        for (int t = 0; t < rows.length; t++) {
            int cell = rows[t] + equation.addFactor();
            cells[cell] = 0;
            if (additive) {
                double residual = -equation.gap(cells, rows[t]) / residualSlope.at(cells, rows[t]);
                residuals[t] = Double.isFinite(residual) ? residual : Double.NaN;
            } else {
                residuals[t] = Newton.solve(forResidual, cells, rows[t]) == null ? cells[cell] : Double.NaN;
            }
        }
        return residuals;
    }

    /** How fast each residual falls with each coefficient, where the residuals were last found. */
    private double[][] design() {
        return Arrays.stream(rows)
                .mapToObj(row -> slopes.stream()
                        .mapToDouble(slope -> slope.at(cells, row) / residualSlope.at(cells, row))
                        .toArray())
                .toArray(double[][]::new);
    }

    private LeastSquares regress(double[] residuals) {
        double[][] design = design();
        return LeastSquares.fit(residuals, design).orElseThrow(() -> {
            int sound = IntStream.range(0, names.size())
                    .filter(j -> LeastSquares.fit(
                                    residuals,
                                    Arrays.stream(design)
                                            .map(row -> Arrays.copyOf(row, j + 1))
                                            .toArray(double[][]::new))
                            .isEmpty())
                    .findFirst()
                    .orElse(names.size() - 1);
            boolean idle = Arrays.stream(design).allMatch(row -> row[sound] == 0 || !Double.isFinite(row[sound]));
            return refusal(
                    "cannot be estimated from " + grid.periodOf(rows[0]) + " to " + grid.periodOf(rows[rows.length - 1])
                            + ": the term of '" + names.get(sound) + "' is "
                            + (idle || sound == 0
                                    ? "zero throughout, or has no derivative"
                                    : "collinear with those of " + Names.list(names.subList(0, sound))),
                    "Hold that coefficient fixed, drop its term, or lengthen the sample.");
        });
    }

    private EquationFit report(double[] point, double[] residuals) {
        // Explaining the residuals plus the fitted part gives the coefficients themselves, with their tests.
        double[][] design = design();
        double[] explained = residuals.clone();
        for (int t = 0; t < rows.length; t++) {
            for (int j = 0; j < point.length; j++) {
                explained[t] += design[t][j] * point[j];
            }
        }
        List<LeastSquares.Estimate> estimates = regress(explained).coefficients();
        Map<String, LeastSquares.Estimate> coefficients = new LinkedHashMap<>();
        names.forEach(name -> coefficients.put(name, estimates.get(coefficients.size())));
        Period first = grid.periodOf(rows[0]);
        Period last = grid.periodOf(rows[rows.length - 1]);
        double[] dated = new double[last.since(first) + 1];
        Arrays.fill(dated, Double.NaN);
        for (int t = 0; t < rows.length; t++) {
            dated[grid.periodOf(rows[t]).since(first)] = residuals[t];
        }
        double length = length(residuals);
        double[] changes = IntStream.range(1, dated.length)
                .mapToDouble(t -> dated[t] - dated[t - 1])
                .filter(Double::isFinite)
                .toArray();
        int freedom = rows.length - point.length;
        Double rSquared = rSquared(length);
        return new EquationFit(
                relation.equation().name(),
                relation.variable(),
                first,
                last,
                rows.length,
                coefficients,
                rSquared,
                rSquared == null ? null : 1 - (1 - rSquared) * (rows.length - 1) / freedom,
                length / Math.sqrt(freedom),
                isPerfect(residuals) || changes.length == 0 ? null : Math.pow(length(changes) / length, 2),
                Series.of(relation.addFactor(), first, dated));
    }

    private @Nullable Double rSquared(double residualLength) {
        if (!additive
                || hasCoefficient(relation.equation().left())
                || relation.equation().left().find(Shock.class).contains(new Shock(relation.addFactor(), 0))) {
            return null;
        }
        Term left = equations.compile(relation.equation().left());
        double variation = (rows.length - 1)
                * StatUtils.variance(Arrays.stream(rows)
                        .mapToDouble(row -> left.at(cells, row))
                        .toArray());
        return variation > 0 ? 1 - Math.pow(residualLength * residualSlope.at(cells, rows[0]), 2) / variation : null;
    }

    private boolean isPerfect(double[] residuals) {
        return length(residuals)
                <= PERFECT
                        * length(Arrays.stream(rows)
                                .mapToDouble(row -> equation.termSizes(cells, row) / residualSlope.at(cells, row))
                                .toArray());
    }

    private static double[] moved(double[] point, LeastSquares step) {
        List<LeastSquares.Estimate> changes = step.coefficients();
        return IntStream.range(0, point.length)
                .mapToDouble(j -> point[j] + changes.get(j).value())
                .toArray();
    }

    private static double[] fitted(double[][] design, LeastSquares fit) {
        return Arrays.stream(design).mapToDouble(row -> fit.sum(row).value()).toArray();
    }

    private static double length(double[] vector) {
        return Math.sqrt(Arrays.stream(vector).map(value -> value * value).sum());
    }

    private InvalidInputException refusal(String predicate, String remedy) {
        return new InvalidInputException(relation.fault("The " + relation.label() + " " + predicate, remedy));
    }
}
