package io.obriy.engine.condition;

import io.obriy.engine.dense.Rows;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;

/**
 * The fixed values that are being steered to in one forecast period, and how their shocks must move to close any gap.
 * Solving this anew in each period means that a surprise, or a later announcement, leaves earlier periods alone.
 */
final class Frame {

    private static final double NEGLIGIBLE_EFFECT = 1e-9;
    private static final double WORST_CONDITION = 1e10;

    /** A move of one shock in one period, which becomes known in {@code learnt}. */
    record Move(int shock, int period, int learnt, double size) {}

    final List<Target> targets;
    /** For each target, the mix of its shocks that it uses: each in proportion to its variance and its effect. */
    final List<List<Move>> levers;
    /** How far to pull each lever (rows) for a unit gap in each target (columns). */
    final double[][] pulls;

    private final Effects effects;

    Frame(int now, Plan plan, Setting setting) {
        this(now, steered(now, plan, setting), setting);
    }

    private Frame(int now, List<Target> targets, Setting setting) {
        this.targets = targets;
        effects = setting.effects;
        levers = targets.stream().map(target -> lever(target, now, setting)).toList();
        pulls = targets.isEmpty() ? new double[0][] : invert();
    }

    private static List<Target> steered(int now, Plan plan, Setting setting) {
        List<Target> open = plan.targets().stream()
                .filter(target -> !target.isObservation() && target.last() >= now)
                .toList();
        // An average is spread over its periods with an eye on the single periods in it that use the same shock.
        List<Target> known = open.stream()
                .filter(target -> target.learnt() <= now
                        || open.stream().anyMatch(average -> average.learnt() <= now && contains(average, target)))
                .toList();
        List<Target> steered = new ArrayList<>(known);
        steered.removeIf(target -> isCovered(target, now, open));
        for (Target average : known) {
            if (isCovered(average, now, open) && canMoveApart(average, steered, now, setting)) {
                steered.add(average);
            }
        }
        return steered;
    }

    /** A covered average is settled by the single periods, unless it has a way of its own, such as a further shock. */
    private static boolean canMoveApart(Target average, List<Target> others, int now, Setting setting) {
        List<Target> together = new ArrayList<>(others);
        together.add(average);
        try {
            return new Frame(now, together, setting).pulls.length > 0;
        } catch (InvalidInputException dependent) {
            return false;
        }
    }

    /** Whether each remaining period of an average has a fixed value of its own that uses one of the same shocks. */
    private static boolean isCovered(Target average, int now, List<Target> open) {
        return average.first() < average.last()
                && IntStream.rangeClosed(Math.max(now, average.first()), average.last())
                        .allMatch(period -> open.stream()
                                .anyMatch(single -> single.first() == period
                                        && single.last() == period
                                        && shareAShock(average, single)));
    }

    private static boolean shareAShock(Target one, Target other) {
        return one.instruments().stream().anyMatch(other.instruments()::contains);
    }

    private static boolean contains(Target average, Target target) {
        return !target.anticipated()
                && average.first() < target.first()
                && target.last() <= average.last()
                && shareAShock(average, target);
    }

    /** The likeliest way for a target's own shocks to move it, scaled so that the largest move is 1. */
    static List<Move> lever(Target target, int now, Setting setting) {
        List<Move> effective = new ArrayList<>();
        for (int period = Math.max(now, target.first()); period <= target.last(); period++) {
            int learnt = target.anticipated() ? now : period;
            for (int shock : target.instruments()) {
                double effect = setting.effects.on(target, shock, period, learnt);
                double reach = Arrays.stream(setting.effects.impact(shock, 0))
                        .map(Math::abs)
                        .max()
                        .orElse(0);
                if (Math.abs(effect) > NEGLIGIBLE_EFFECT * Math.min(1, reach)) {
                    effective.add(new Move(shock, period, learnt, effect));
                }
            }
        }
        if (effective.isEmpty()) {
            List<String> names = target.instruments().stream()
                    .map(setting.solution.shocks()::get)
                    .toList();
            throw new InvalidInputException(target.origin()
                    .fault(
                            target.origin().describe() + " cannot be met: " + Names.list(names)
                                    + " does not move it in that period",
                            "Name a shock that moves it at once, such as the one in its own equation."));
        }
        boolean sized = effective.stream().anyMatch(move -> setting.sizes.std(move.shock(), move.period()) > 0);
        double[] weights = effective.stream()
                .mapToDouble(move ->
                        move.size() * (sized ? Math.pow(setting.sizes.std(move.shock(), move.period()), 2) : 1))
                .toArray();
        double largest = Arrays.stream(weights).map(Math::abs).max().orElseThrow();
        return IntStream.range(0, weights.length)
                .mapToObj(i -> {
                    Move move = effective.get(i);
                    return new Move(move.shock(), move.period(), move.learnt(), weights[i] / largest);
                })
                .toList();
    }

    /** The effect on any target of pulling each lever by one. */
    double[] leverEffectsOn(Target target) {
        return levers.stream()
                .mapToDouble(lever -> lever.stream()
                        .mapToDouble(
                                move -> move.size() * effects.on(target, move.shock(), move.period(), move.learnt()))
                        .sum())
                .toArray();
    }

    private double[][] invert() {
        int count = targets.size();
        double[][] rows = new double[count][];
        double[] ownEffects = new double[count];
        for (int i = 0; i < count; i++) {
            double[] row = leverEffectsOn(targets.get(i));
            ownEffects[i] = row[i];
            rows[i] = Rows.scaled(row, 1 / row[i]);
        }
        DMatrixRMaj response = new DMatrixRMaj(rows);
        DMatrixRMaj inverse = new DMatrixRMaj(count, count);
        if (!CommonOps_DDRM.invert(response.copy(), inverse)
                || !(NormOps_DDRM.fastNormF(response) * NormOps_DDRM.fastNormF(inverse) / count < WORST_CONDITION)) {
            throw conflict(response);
        }
        CommonOps_DDRM.divideCols(inverse, ownEffects);
        return Rows.of(inverse);
    }

    private InvalidInputException conflict(DMatrixRMaj response) {
        double[] dependence = SingularOps_DDRM.nullspaceSVD(response, 1).data;
        double largest = Arrays.stream(dependence).map(Math::abs).max().orElseThrow();
        List<Target.Origin> involved = IntStream.range(0, targets.size())
                .filter(i -> Math.abs(dependence[i]) >= 1e-6 * largest)
                .mapToObj(i -> targets.get(i).origin())
                .toList();
        String names = Names.list(involved.stream().map(Target.Origin::describe).toList());
        return new InvalidInputException(involved.get(involved.size() - 1)
                .fault(
                        "These values conflict, as their shocks cannot move them apart from each other: " + names,
                        "Drop one of them, make it soft, or give it another shock under 'shocks'."));
    }
}
