package io.obriy.engine.bvar.forecast;

import io.obriy.engine.bvar.BvarDraw;
import io.obriy.engine.bvar.BvarSpec;
import io.obriy.engine.dense.Rows;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The paths of one posterior draw under hard conditions (Waggoner and Zha 1999; Jarociński 2010). A path is linear in
 * its standardised shocks, stacked by period. Named shocks offset whatever the others do to their targets; standard
 * normal noise, projected on the remaining conditions, then has exactly their conditional distribution.
 */
final class Conditioned {

    private static final double NO_EFFECT = 1e-10;
    private static final double ACCURACY = 1e-7;

    private final Quantities quantities;
    private final Plan plan;
    private final Structure structure;
    private final int size;
    private final int[] regimes;
    private final double[][] initial;
    private final double[] shockMeans;
    private final double[] shockSizes;
    private final double[][][] responses;
    /** For each steered target: how the shocks move it, how far it must move, and the shocks that move it alone by one. */
    private final double[][] effects;

    private final double[] gaps;
    private final double[][] levers;
    private final Basis mixed = new Basis();

    Conditioned(Quantities quantities, History history, Plan plan, BvarDraw draw) {
        this.quantities = quantities;
        this.plan = plan;
        BvarSpec spec = quantities.spec();
        structure = new Structure(draw);
        size = spec.size();
        initial = history.deviations(structure, spec.lags());
        regimes = new int[plan.length()];
        shockSizes = new double[plan.length() * size];
        for (int period = 0; period < plan.length(); period++) {
            regimes[period] = spec.regimeAt(history.period(period));
            double scale = spec.scaleAt(history.period(period));
            for (int shock = 0; shock < size; shock++) {
                shockSizes[period * size + shock] = scale * structure.shockSize(shock);
            }
        }
        shockMeans = new double[shockSizes.length];
        plan.addFactors().forEach(add -> shockMeans[add.period() * size + add.column()] += add.weight());
        responses = structure.responses(lastTargetPeriod(plan) + 1);
        effects = new double[plan.steered().size()][];
        gaps = new double[effects.length];
        levers = new double[effects.length][];
        if (effects.length == 0 && plan.mixed().isEmpty()) {
            return;
        }
        double[][] unconditional = simulate(new double[shockSizes.length], responses.length);
        Faults faults = new Faults();
        for (int k = 0; k < effects.length; k++) {
            Target target = plan.steered().get(k).target();
            effects[k] = effect(target);
            gaps[k] = target.value() - target.on(unconditional);
            addLever(k, faults);
        }
        faults.throwIfAny();
        plan.mixed().forEach(target -> addMixed(target, target.value() - target.on(unconditional), faults));
        faults.throwIfAny();
    }

    private static int lastTargetPeriod(Plan plan) {
        int last = 0;
        for (Plan.Steered steered : plan.steered()) {
            last = Math.max(last, steered.target().lastPeriod());
        }
        for (Target target : plan.mixed()) {
            last = Math.max(last, target.lastPeriod());
        }
        for (Plan.Soft soft : plan.soft()) {
            last = Math.max(last, soft.target().lastPeriod());
        }
        return last;
    }

    int noiseLength() {
        return shockSizes.length;
    }

    /** The path, by period and column, for standard normal noise. Zero noise gives the conditional mean. */
    double[][] path(double[] noise) {
        double[] shocks = noise.clone();
        mixed.project(shocks);
        for (int k = 0; k < levers.length; k++) {
            Rows.add(shocks, gaps[k] - Rows.dot(effects[k], shocks), levers[k]);
        }
        return simulate(shocks, plan.length());
    }

    /** The part of the noise that moves the soft targets. Tilting leaves the mean of the rest at zero. */
    double[] feltBySoftTargets(double[] noise) {
        Basis felt = new Basis();
        for (Plan.Soft soft : plan.soft()) {
            double[] effect = netOfSteering(effect(soft.target()));
            Rows.add(effect, -1, mixed.span(effect));
            felt.add(effect, 0);
        }
        return felt.span(noise);
    }

    /** The size, in standard deviations, of the shocks that move each steered target by one. */
    double[] efforts() {
        return Arrays.stream(levers)
                .mapToDouble(lever -> Math.sqrt(Rows.dot(lever, lever)))
                .toArray();
    }

    /** Refuses a path on which rounding has swamped a hard condition. */
    void verify(double[][] path) {
        Stream.concat(plan.steered().stream().map(Plan.Steered::target), plan.mixed().stream())
                .filter(target ->
                        !(Math.abs(target.on(path) - target.value()) <= ACCURACY * (1 + Math.abs(target.value()))))
                .findFirst()
                .ifPresent(target -> {
                    throw new InvalidInputException(target.fault(
                            target.label() + " cannot be met accurately: the shocks that the fixed values need explode",
                            "Name shocks that move the variables more, leave out 'shocks', or fix fewer values."));
                });
    }

    double shockSize(int period, int shock) {
        return shockSizes[period * size + shock];
    }

    private void addLever(int k, Faults faults) {
        Plan.Steered steered = plan.steered().get(k);
        double[] lever = new double[shockSizes.length];
        for (int period = steered.first(); period <= steered.last(); period++) {
            for (int shock : steered.shocks()) {
                lever[period * size + shock] = effects[k][period * size + shock];
            }
        }
        double ownEffect = Rows.dot(lever, lever);
        for (int j = 0; j < k; j++) {
            Rows.add(lever, -Rows.dot(effects[j], lever), levers[j]);
        }
        double netEffect = Rows.dot(effects[k], lever);
        boolean idle = ownEffect <= NO_EFFECT * NO_EFFECT * Rows.dot(effects[k], effects[k]);
        if (idle || Math.abs(netEffect) <= NO_EFFECT * ownEffect) {
            faults.add(unmet(steered, idle));
            levers[k] = new double[lever.length];
            return;
        }
        levers[k] = Rows.scaled(lever, 1 / netEffect);
        for (int j = 0; j < k; j++) {
            Rows.add(levers[j], -Rows.dot(effects[k], levers[j]), levers[k]);
        }
    }

    private Fault unmet(Plan.Steered steered, boolean idle) {
        Target target = steered.target();
        String named = Names.list(
                steered.shocks().stream().map(quantities.shocks()::get).toList());
        String own = quantities.shocks().get(target.terms().get(0).column() % size);
        return idle
                ? target.fault(
                        target.label() + " cannot be met: " + named
                                + " does not move it in that period, as a shock moves only its own variable and later ones on impact",
                        "Name " + own + ", or leave out 'shocks'.")
                : target.fault(
                        target.label() + " has too few shocks: other fixed values already need " + named
                                + " in that period",
                        "Name a shock for each value, or leave out 'shocks'.");
    }

    private void addMixed(Target target, double gap, Faults faults) {
        double[] effect = effect(target);
        double rest = gap;
        for (int k = 0; k < levers.length; k++) {
            rest -= Rows.dot(effect, levers[k]) * gaps[k];
        }
        double[] net = netOfSteering(effect);
        boolean offset = Rows.dot(net, net) <= NO_EFFECT * NO_EFFECT * Rows.dot(effect, effect);
        if (offset || mixed.add(net, rest).isPresent()) {
            faults.add(target.fault(
                    "No shock is left to meet " + target.label() + ": other fixed values need all that move it",
                    "Fix fewer variables and shocks in that period."));
        }
    }

    private double[] netOfSteering(double[] effect) {
        double[] net = effect.clone();
        for (int k = 0; k < levers.length; k++) {
            Rows.add(net, -Rows.dot(effect, levers[k]), effects[k]);
        }
        return net;
    }

    private double[] effect(Target target) {
        double[] effect = new double[shockSizes.length];
        for (Target.Term term : target.terms()) {
            if (term.column() >= size) {
                effect[term.period() * size + term.column() - size] += term.weight();
                continue;
            }
            for (int period = 0; period <= term.period(); period++) {
                double[] response = responses[term.period() - period][term.column()];
                for (int shock = 0; shock < size; shock++) {
                    effect[period * size + shock] += term.weight() * response[shock];
                }
            }
        }
        Arrays.setAll(effect, i -> effect[i] * shockSizes[i]);
        return effect;
    }

    private double[][] simulate(double[] standardised, int periods) {
        int lags = initial.length;
        double[][] deviations = Arrays.copyOf(initial, lags + periods);
        double[][] path = new double[periods][2 * size];
        double[] shocks = new double[size];
        for (int period = 0; period < path.length; period++) {
            for (int shock = 0; shock < size; shock++) {
                int i = period * size + shock;
                shocks[shock] = shockMeans[i] + shockSizes[i] * standardised[i];
            }
            deviations[lags + period] = structure.next(deviations, lags + period, shocks);
            for (int variable = 0; variable < size; variable++) {
                path[period][variable] =
                        deviations[lags + period][variable] + structure.steady(regimes[period], variable);
            }
            System.arraycopy(shocks, 0, path[period], size, size);
        }
        return path;
    }
}
