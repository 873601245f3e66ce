package io.obriy.engine.condition;

import io.obriy.engine.condition.Frame.Move;
import io.obriy.engine.condition.Target.Term;
import io.obriy.engine.dense.Rows;
import io.obriy.engine.kalman.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Writes one period of the model, with its tunes, as a step of a state space. Every row is over the step's causes.
 *
 * <p>Ahead, the shocks of fixed values become feedback rules, and those announced for later periods ride along in the
 * state. On history a fixed value is observed instead, and its shocks are freed by a diffuse innovation.
 */
final class StepBuilder {

    /** A shock in a later period whose announced size is part of the state. */
    record Pending(int shock, int period) {}

    private final Setting setting;
    private final Effects effects;
    private final StateLayout layout;
    private final int now;
    private final Step.Causes causes;
    private final double[][] shocks;
    private final Map<Pending, double[]> pending = new LinkedHashMap<>();
    private final List<AddFactor> news;

    /** {@code carried} lists the announced shocks that follow the layout's slots in the previous state. */
    StepBuilder(Setting setting, Plan plan, int now, List<Pending> carried) {
        this.setting = setting;
        this.now = now;
        effects = setting.effects;
        layout = setting.layout;
        boolean ahead = now >= setting.spec.historyLength();
        List<List<Move>> freed = ahead ? List.of() : freedIn(setting, plan, now);
        double[][] innovations = setting.sizes.innovations(now);
        causes = new Step.Causes(layout.sizeIn(now - 1) + carried.size(), innovations.length, freed.size());
        shocks = new double[setting.solution.shocks().size()][causes.count()];
        for (int j = 0; j < innovations.length; j++) {
            for (int shock = 0; shock < shocks.length; shock++) {
                shocks[shock][causes.states() + j] = innovations[j][shock];
            }
        }
        for (int j = 0; j < freed.size(); j++) {
            for (Move move : freed.get(j)) {
                shocks[move.shock()][causes.firstDiffuse() + j] = move.size();
            }
        }
        for (int j = 0; j < carried.size(); j++) {
            rowOf(carried.get(j).shock(), carried.get(j).period())[layout.sizeIn(now - 1) + j] = 1;
        }
        for (AddFactor add : plan.addFactors()) {
            if (add.period() == now) {
                shocks[add.shock()][causes.constant()] += add.value();
            }
        }
        news = plan.addFactors().stream().filter(add -> add.isNewsIn(now)).toList();
        if (ahead) {
            steer(new Frame(now, plan, setting));
        }
    }

    /** Whether a period's step is the model's own, untouched by tunes. */
    static boolean isPlain(Setting setting, Plan plan, int now) {
        return setting.sizes.areUsualIn(now)
                && setting.layout.sizeIn(now - 1) == setting.layout.sizeIn(now)
                && plan.addFactors().stream().noneMatch(add -> add.learnt() <= now && now <= add.period())
                && plan.targets().stream()
                        .noneMatch(target -> !target.isObservation() && target.learnt() <= now && now <= target.last());
    }

    /** The levers of the values that are fixed in a period of history. */
    static List<List<Move>> freedIn(Setting setting, Plan plan, int now) {
        List<List<Move>> freed = new ArrayList<>();
        for (Target target : plan.targets()) {
            if (target.last() == now && !target.isObservation()) {
                freed.add(Frame.lever(target, now, setting));
            }
        }
        return freed;
    }

    /** A step of history with its add-factors, which are surprises and so move only its constants. */
    static Step withAddFactors(Step step, Setting setting, Plan plan, int now) {
        double[] shocks = null;
        for (AddFactor add : plan.addFactors()) {
            if (add.period() == now) {
                shocks = shocks == null ? new double[setting.solution.shocks().size()] : shocks;
                shocks[add.shock()] += add.value();
            }
        }
        if (shocks == null) {
            return step;
        }
        int stateCount = setting.effects.stateCount;
        double[] moves = new double[stateCount + shocks.length];
        for (int shock = 0; shock < shocks.length; shock++) {
            Rows.add(moves, shocks[shock], setting.effects.impact(shock, 0));
            moves[stateCount + shock] = shocks[shock];
        }
        double[] next = setting.layout.slotsIn(now).stream()
                .mapToDouble(slot -> slot.lag() > 0 ? 0 : moves[slot.quantity()])
                .toArray();
        double[] outputs = Arrays.copyOf(moves, setting.outputOfShock(shocks.length));
        System.arraycopy(shocks, 0, outputs, setting.outputOfShock(0), shocks.length);
        return step.shifted(next, outputs);
    }

    List<Pending> pending() {
        return List.copyOf(pending.keySet());
    }

    private double[] rowOf(int shock, int period) {
        return period == now
                ? shocks[shock]
                : pending.computeIfAbsent(new Pending(shock, period), unused -> new double[causes.count()]);
    }

    private void steer(Frame frame) {
        double[][] gaps = frame.targets.stream().map(this::gap).toArray(double[][]::new);
        double[][] pulls = Rows.multiply(frame.pulls, gaps, causes.count());
        for (int j = 0; j < pulls.length; j++) {
            for (Move move : frame.levers.get(j)) {
                // A surprise that is only planned is decided again when its period comes.
                if (move.learnt() == now) {
                    Rows.add(rowOf(move.shock(), move.period()), move.size(), pulls[j]);
                }
            }
        }
    }

    /** A target's value less what is expected of it before this period's steering. */
    private double[] gap(Target target) {
        double[] gap = new double[causes.count()];
        gap[causes.constant()] = target.value();
        for (Term term : target.terms()) {
            int ahead = term.period() - now;
            if (ahead < 0) {
                gap[layout.position(term.quantity(), -ahead - 1)] -= term.weight();
            } else if (term.quantity() < effects.stateCount) {
                double[] propagation = effects.propagation(term.quantity(), ahead + 1);
                Rows.add(gap, -term.weight(), layout.gather(propagation, layout.laggedCount()));
                gap[causes.constant()] -= term.weight() * effects.drift(term.quantity(), ahead);
            }
        }
        for (int shock = 0; shock < shocks.length; shock++) {
            Rows.add(gap, -effects.on(target, shock, now, now), shocks[shock]);
        }
        pending.forEach((later, row) -> Rows.add(gap, -effects.on(target, later.shock(), later.period(), now), row));
        for (AddFactor add : news) {
            gap[causes.constant()] -= add.value() * effects.on(target, add.shock(), add.period(), now);
        }
        return gap;
    }

    Step build() {
        double[][] states = new double[effects.stateCount][];
        List<double[]> outputs = new ArrayList<>();
        for (int variable = 0; variable < setting.solution.variables().size(); variable++) {
            states[variable] = stateRow(variable);
            outputs.add(states[variable]);
        }
        outputs.addAll(Arrays.asList(shocks));
        List<double[]> next = new ArrayList<>();
        for (int position = 0; position < layout.sizeIn(now); position++) {
            StateLayout.Slot slot = layout.slot(position);
            if (slot.lag() > 0) {
                double[] shift = new double[causes.count()];
                int newer = layout.position(slot.quantity(), slot.lag() - 1);
                // A slot that joins before it is needed may have nothing to take over yet.
                if (newer < layout.sizeIn(now - 1)) {
                    shift[newer] = 1;
                }
                next.add(shift);
            } else if (slot.quantity() >= effects.stateCount) {
                next.add(shocks[slot.quantity() - effects.stateCount]);
            } else {
                next.add(Objects.requireNonNullElseGet(states[slot.quantity()], () -> stateRow(slot.quantity())));
            }
        }
        next.addAll(pending.values());
        return new Step(causes, next.toArray(double[][]::new), outputs.toArray(double[][]::new));
    }

    private double[] stateRow(int state) {
        double[] row = Arrays.copyOf(layout.gather(effects.transition[state], layout.laggedCount()), causes.count());
        row[causes.constant()] = effects.constant[state];
        Rows.addProduct(row, effects.shockLoading[state], shocks);
        pending.forEach(
                (later, size) -> Rows.add(row, effects.impact(later.shock(), later.period() - now)[state], size));
        for (AddFactor add : news) {
            row[causes.constant()] += add.value() * effects.impact(add.shock(), add.period() - now)[state];
        }
        return row;
    }
}
