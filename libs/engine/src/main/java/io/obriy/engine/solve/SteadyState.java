package io.obriy.engine.solve;

import io.obriy.engine.model.Incidence;
import io.obriy.engine.model.Model;
import io.obriy.engine.model.ParameterValues;
import io.obriy.series.fault.Faults;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Finds the path that a model is linearised about: the closed form if the file has one, else a root near the guesses.
 *
 * <p>The equations are solved block by block. That can fail where a unit root leaves open what a later block settles, so
 * they are then solved all at once. A path that stands still is preferred to one that grows.
 */
final class SteadyState {

    /** The residual that Dynare allows a closed form, whose numbers are often rounded. */
    private static final double CLOSED_FORM_TOLERANCE = 1e-5;

    /** The residual below which Dynare keeps a guess as it is. */
    private static final double GUESS_TOLERANCE = Math.cbrt(Math.ulp(1.0));

    private static final List<Double> STARTS = List.of(1.0, 0.5, 0.9, 0.1, 2.0, 10.0);
    private static final int MOST_SHARPENINGS = 6;
    private static final int RANDOM_STARTS = 24;

    private record Pass(List<Incidence.Block> blocks, boolean growth) {}

    private final Model model;
    private final List<String> names;
    private final Map<String, Integer> variables = new HashMap<>();
    private final boolean[] logs;
    private final List<Formula> formulas;
    private final List<Pass> passes;
    private final SteadyFaults faults;

    SteadyState(Model model) {
        this.model = model;
        names = model.variableNames();
        logs = new boolean[names.size()];
        for (int j = 0; j < logs.length; j++) {
            variables.put(names.get(j), j);
            logs[j] = model.logVariables().contains(names.get(j));
        }
        formulas = model.equations().stream()
                .map(equation -> Formula.of(equation.steadyResidual(), variables))
                .toList();
        faults = new SteadyFaults(model, formulas, variables);
        List<Incidence.Block> blocks = new Incidence(
                        formulas.stream()
                                .map(formula -> formula.slopes().stream()
                                        .mapToInt(Formula.Slope::variable)
                                        .distinct()
                                        .toArray())
                                .toArray(int[][]::new),
                        logs.length)
                .blocks();
        List<Integer> all = IntStream.range(0, logs.length).boxed().toList();
        List<Incidence.Block> whole = List.of(new Incidence.Block(all, all));
        passes = new ArrayList<>(List.of(
                new Pass(blocks, false), new Pass(whole, false), new Pass(blocks, true), new Pass(whole, true)));
        if (!model.logVariables().isEmpty()) {
            // Growth is the likelier reason why such a model has no flat path.
            Collections.swap(passes, 1, 2);
        }
    }

    /** The steady path, checked to be one that the dynamic equations can be linearised about. */
    SteadyPath find(ParameterValues values) {
        SteadyPath path = search(values);
        faults.checkDynamics(path, CLOSED_FORM_TOLERANCE);
        path.learnSizes(formulas, IntStream.range(0, logs.length).boxed().toList());
        return path;
    }

    private SteadyPath search(ParameterValues values) {
        Map<String, Double> guesses = new HashMap<>(values.initialValues());
        guesses.putAll(values.steadyState());
        SteadyPath start = start(values, guesses);
        boolean closed = !values.steadyState().isEmpty();
        if (closed
                && formulas.stream()
                        .allMatch(formula -> SteadyFaults.holds(formula, start, 0, CLOSED_FORM_TOLERANCE))) {
            return start;
        }
        if (!closed && !guesses.isEmpty() && !model.calibration().takesGuesses() && isNearEnough(start.copy())) {
            return start;
        }
        Optional<SteadyFaults.Stop> firstStop = Optional.empty();
        for (Pass pass : passes) {
            SteadyPath path = start.copy();
            var search = new RootSearch();
            Optional<Incidence.Block> unsolved = Optional.empty();
            for (int b = 0; b < pass.blocks().size() && unsolved.isEmpty(); b++) {
                Incidence.Block block = pass.blocks().get(b);
                unsolved = solve(block, path, pass.growth(), guesses, search) ? unsolved : Optional.of(block);
            }
            // A closed form may leave out variables, or growth, but what it does give must stand.
            if (unsolved.isEmpty() && agrees(path, values.steadyState())) {
                return path;
            }
            if (firstStop.isEmpty()) {
                firstStop = unsolved.map(block -> new SteadyFaults.Stop(block, path));
            }
        }
        throw closed
                ? faults.wrongClosedForm(start, values, CLOSED_FORM_TOLERANCE)
                : faults.notFound(firstStop.orElseThrow());
    }

    /** Files paste in rounded steady states, and with a unit root and rounded parameters there may be no exact one. */
    private boolean isNearEnough(SteadyPath guess) {
        if (!formulas.stream().allMatch(formula -> SteadyFaults.holds(formula, guess, 0, GUESS_TOLERANCE))) {
            return false;
        }
        // Unlike Dynare, this is not misled by equations whose terms are all tiny.
        guess.learnSizes(formulas, IntStream.range(0, logs.length).boxed().toList());
        return formulas.stream().allMatch(formula -> formula.miss(guess, 0) <= GUESS_TOLERANCE);
    }

    private SteadyPath start(ParameterValues values, Map<String, Double> guesses) {
        var start = new SteadyPath(variables, logs, values);
        var found = new Faults();
        for (int j = 0; j < logs.length; j++) {
            double guess = guesses.getOrDefault(names.get(j), logs[j] ? 1.0 : 0.0);
            if (logs[j] && guess <= 0) {
                found.add(model.variables()
                        .get(j)
                        .position()
                        .fault(
                                "'" + names.get(j) + "' is a log-variable, but its steady state is given as " + guess,
                                "Give a positive value, or take it off the list of log-variables."));
            }
            start.setValue(j, guess);
        }
        found.throwIfAny();
        return start;
    }

    private boolean agrees(SteadyPath path, Map<String, Double> closedForm) {
        return IntStream.range(0, logs.length).allMatch(j -> {
            double value = path.value(j, 0);
            return Math.abs(closedForm.getOrDefault(names.get(j), value) - value)
                    <= 1e-8 * Math.max(1, Math.abs(value));
        });
    }

    /** Whether a root holds, or can be mended, when tiny levels are judged against their own size. */
    private static boolean sharpen(SteadyBlock block, RootSearch search) {
        for (int round = 0; round < MOST_SHARPENINGS; round++) {
            block.learnSizes();
            if (block.miss() <= SteadyBlock.TOLERANCE / 100 || (round > 0 && block.isSolved())) {
                return block.isSolved();
            }
            if (!search.solve(block, RootSearch.Method.LINE_SEARCH) && !search.solve(block, RootSearch.Method.DAMPED)) {
                return false;
            }
        }
        return false;
    }

    /** Leaves the path at a root of the block, or else where the search first stopped. */
    private boolean solve(
            Incidence.Block part, SteadyPath path, boolean growth, Map<String, Double> guesses, RootSearch search) {
        var block =
                new SteadyBlock(part.equations().stream().map(formulas::get).toList(), part.unknowns(), path, growth);
        double[] guess = block.point();
        double[] best = guess;
        double bestMiss = Double.POSITIVE_INFINITY;
        var random = new Random(1);
        for (int attempt = 0; attempt <= STARTS.size() + RANDOM_STARTS && !search.isSpent(); attempt++) {
            block.moveTo(guess);
            for (int variable : attempt == 0 ? List.<Integer>of() : part.unknowns()) {
                boolean guessed = guesses.getOrDefault(names.get(variable), 0.0) != 0;
                if (attempt > STARTS.size()) {
                    path.setValue(
                            variable,
                            (guessed ? path.value(variable, 0) : 0.7) * StrictMath.exp(random.nextGaussian()));
                } else if (!guessed) {
                    path.setValue(variable, STARTS.get(attempt - 1));
                }
            }
            double[] start = block.point();
            if (attempt > 0 && Arrays.equals(start, guess)) {
                continue;
            }
            for (RootSearch.Method method : RootSearch.Method.values()) {
                block.moveTo(start);
                block.forgetSizes();
                if (search.solve(block, method) && sharpen(block, search) && !block.isNearPole()) {
                    return true;
                }
                // The first stop that can be evaluated is nearest to the guesses, so it says most about them.
                if (Double.isInfinite(bestMiss) && block.miss() < bestMiss) {
                    bestMiss = block.miss();
                    best = block.point();
                }
            }
        }
        block.moveTo(best);
        return false;
    }
}
