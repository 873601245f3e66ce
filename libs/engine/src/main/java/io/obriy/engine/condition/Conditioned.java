package io.obriy.engine.condition;

import io.obriy.engine.condition.StepBuilder.Pending;
import io.obriy.engine.dense.Rows;
import io.obriy.engine.kalman.Observation;
import io.obriy.engine.kalman.Past;
import io.obriy.engine.kalman.Smoother;
import io.obriy.engine.kalman.StateSpace;
import io.obriy.engine.kalman.Step;
import io.obriy.engine.kalman.Unconditional;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The model smoothed under the data and one plan. Step 0 of its state space is the period before history. */
final class Conditioned {

    /** What an observation stands for. */
    sealed interface Source {}

    record Datum(String variable, Period period, double value) implements Source {}

    record Tuned(Target target) implements Source {}

    final Setting setting;
    final Plan plan;
    final Histories histories;
    final Smoother smoother;
    final IdentityHashMap<Observation, Source> sources = new IdentityHashMap<>();
    /** For each period, the announced shocks that follow the layout's slots in its state. */
    final List<List<Pending>> pending = new ArrayList<>();

    Conditioned(Setting setting, Plan plan, Histories histories) {
        this.setting = setting;
        this.plan = plan;
        this.histories = histories;
        int historyLength = setting.spec.historyLength();
        List<List<Observation>> observations = observations();
        Past past = histories.get(shape(observations), () -> past(observations.subList(0, historyLength + 1)));
        List<Step> steps = new ArrayList<>(past.system().steps());
        for (int now = 0; now < historyLength; now++) {
            steps.set(now + 1, StepBuilder.withAddFactors(steps.get(now + 1), setting, plan, now));
            pending.add(List.of());
        }
        addSteps(plan, plan.length(), steps, pending);
        smoother =
                new Smoother(new StateSpace(steps, observations, past.system().typicalShock()), past);
    }

    private Histories.Shape shape(List<List<Observation>> observations) {
        StateLayout layout = setting.layout;
        List<Histories.Moment> periods = new ArrayList<>();
        for (int now = 0; now < setting.spec.historyLength(); now++) {
            periods.add(new Histories.Moment(
                    layout.sizeIn(now),
                    setting.sizes.unusualIn(now),
                    StepBuilder.freedIn(setting, plan, now),
                    observations.get(now + 1).stream().map(Observation::shape).toList()));
        }
        return new Histories.Shape(setting.solution, layout.slotsIn(periods.size() - 1), layout.modelCount(), periods);
    }

    /** Without add-factors, which differ among the projections that share it. */
    private Past past(List<List<Observation>> observations) {
        double[][] impacts = usualImpacts();
        List<Step> steps = new ArrayList<>(List.of(firstStep(impacts)));
        addSteps(new Plan(plan.targets(), List.of(), plan.length()), observations.size() - 1, steps, new ArrayList<>());
        return new Past(new StateSpace(steps, List.copyOf(observations), typicalSize(impacts)));
    }

    /** Adds the steps up to the period before {@code end}, and the announced shocks that each carries. */
    private void addSteps(Plan tunes, int end, List<Step> steps, List<List<Pending>> carriedByStep) {
        Map<Integer, Step> plainBySize = new HashMap<>();
        List<Pending> carried = List.of();
        for (int now = steps.size() - 1; now < end; now++) {
            int period = now;
            if (StepBuilder.isPlain(setting, tunes, now)) {
                steps.add(plainBySize.computeIfAbsent(
                        setting.layout.sizeIn(now),
                        size -> new StepBuilder(setting, tunes, period, List.of()).build()));
            } else {
                StepBuilder builder = new StepBuilder(setting, tunes, now, carried);
                steps.add(builder.build());
                carried = builder.pending();
            }
            carriedByStep.add(carried);
        }
    }

    double expected(Target target) {
        return target.terms().stream()
                .mapToDouble(term -> term.weight() * output(term.period(), setting.outputOf(term.quantity())))
                .sum();
    }

    double output(int period, int output) {
        return smoother.output(period + 1, output);
    }

    boolean isIdentified(int period, int output) {
        return smoother.isIdentified(period + 1, output);
    }

    private double[][] usualImpacts() {
        StateLayout layout = setting.layout;
        double[][] byShock = new double[setting.solution.shocks().size()][];
        Arrays.setAll(byShock, shock -> layout.gather(setting.effects.impact(shock, 0), layout.modelCount()));
        return Rows.multiply(setting.sizes.usualInnovations(), byShock, layout.modelCount());
    }

    private Step firstStep(double[][] impacts) {
        StateLayout layout = setting.layout;
        int count = layout.modelCount();
        double[][] transition = new double[count][];
        Arrays.setAll(
                transition,
                i -> layout.gather(setting.effects.transition[layout.slot(i).quantity()], count));
        return new Unconditional(layout.gather(setting.effects.constant, count), transition, impacts).asFirstStep();
    }

    private static double typicalSize(double[][] impacts) {
        double[] sizes = Arrays.stream(impacts)
                .mapToDouble(
                        impact -> Arrays.stream(impact).map(Math::abs).max().orElse(0))
                .filter(size -> size > 1e-12)
                .sorted()
                .toArray();
        return sizes.length == 0 ? 1 : sizes[sizes.length / 2];
    }

    private double errorStd(Observable observable) {
        return observable.errorStd() > 0
                ? observable.errorStd()
                : setting.solution.measurementErrors().getOrDefault(observable.variable(), 0.0);
    }

    /** By step. Data come first, so that a tune that contradicts them is the one found at fault. */
    private List<List<Observation>> observations() {
        ProjectionSpec spec = setting.spec;
        List<List<Observation>> bySteps = Stream.<List<Observation>>generate(ArrayList::new)
                .limit(plan.length() + 1L)
                .toList();
        for (int i = 0; i < spec.observables().size(); i++) {
            Observable observable = spec.observables().get(i);
            int slot = setting.observedSlots[i];
            spec.data().find(observable.variable()).ifPresent(series -> addData(observable, slot, series, bySteps));
        }
        for (Target target : plan.targets()) {
            if (target.last() < spec.historyLength() || target.isObservation()) {
                Observation observation = setting.layout.observe(target);
                sources.put(observation, new Tuned(target));
                bySteps.get(target.last() + 1).add(observation);
            }
        }
        return bySteps;
    }

    private void addData(Observable observable, int slot, Series series, List<List<Observation>> bySteps) {
        double errorStd = errorStd(observable);
        for (int now = 0; now < setting.spec.historyLength(); now++) {
            Period period = setting.spec.from().plus(now);
            double value = series.at(period);
            if (!Double.isNaN(value)) {
                Observation observation =
                        Observation.of(slot, setting.solution.toState(observable.variable(), value), errorStd);
                sources.put(observation, new Datum(observable.variable(), period, value));
                bySteps.get(now + 1).add(observation);
            }
        }
    }
}
