package io.obriy.engine.condition;

import io.obriy.engine.condition.StepBuilder.Pending;
import io.obriy.engine.dense.Rows;
import io.obriy.engine.kalman.Observation;
import io.obriy.engine.kalman.Smoother;
import io.obriy.engine.kalman.StateSpace;
import io.obriy.engine.kalman.Step;
import io.obriy.engine.kalman.Unconditional;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/** The model smoothed under the data and one plan. Step 0 of its state space is the period before history. */
final class Conditioned {

    /** What an observation stands for. */
    sealed interface Source {}

    record Datum(String variable, Period period, double value) implements Source {}

    record Tuned(Target target) implements Source {}

    final Setting setting;
    final Plan plan;
    final Smoother smoother;
    final IdentityHashMap<Observation, Source> sources = new IdentityHashMap<>();
    /** For each period, the announced shocks that follow the layout's slots in its state. */
    final List<List<Pending>> pending = new ArrayList<>();

    Conditioned(Setting setting, Plan plan) {
        this.setting = setting;
        this.plan = plan;
        double[][] impacts = usualImpacts();
        List<Step> steps = new ArrayList<>(List.of(firstStep(impacts)));
        List<List<Observation>> observations = new ArrayList<>(List.of(List.of()));
        Step plain = null;
        List<Pending> carried = List.of();
        for (int now = 0; now < plan.length(); now++) {
            if (StepBuilder.isPlain(setting, plan, now)) {
                plain = plain == null ? new StepBuilder(setting, plan, now, carried).build() : plain;
                steps.add(plain);
            } else {
                StepBuilder builder = new StepBuilder(setting, plan, now, carried);
                steps.add(builder.build());
                carried = builder.pending();
            }
            pending.add(carried);
            observations.add(observationsIn(now));
        }
        smoother = new Smoother(new StateSpace(steps, observations, typicalSize(impacts)));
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
        return new Unconditional(layout.gather(setting.effects.constant, count), transition, impacts)
                .asFirstStep(layout.size());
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

    /** Data come first, so that a tune that contradicts them is the one found at fault. */
    private List<Observation> observationsIn(int now) {
        ProjectionSpec spec = setting.spec;
        boolean history = now < spec.historyLength();
        List<Observation> observations = new ArrayList<>();
        for (Observable observable : history ? spec.observables() : List.<Observable>of()) {
            Period period = spec.from().plus(now);
            Optional<Series> series = spec.data().find(observable.variable());
            double value = series.isPresent() ? series.get().at(period) : Double.NaN;
            if (!Double.isNaN(value)) {
                int position = setting.layout.position(setting.stateOf(observable), 0);
                Observation observation = Observation.of(
                        position, setting.solution.toState(observable.variable(), value), errorStd(observable));
                sources.put(observation, new Datum(observable.variable(), period, value));
                observations.add(observation);
            }
        }
        for (Target target : plan.targets()) {
            if (target.last() == now && (history || target.isObservation())) {
                Observation observation = setting.layout.observe(target);
                sources.put(observation, new Tuned(target));
                observations.add(observation);
            }
        }
        return observations;
    }
}
