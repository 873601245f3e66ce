package io.obriy.engine.condition;

import io.obriy.engine.dense.Rows;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Meets anticipated tunes that have no shocks of their own by the likeliest mix of all shocks, announced with them
 * (Waggoner and Zha 1999). The mix becomes add-factors, and the tunes stay as observations of the values reached.
 * Whenever later news moves them, a further mix is announced with that news; else those observations would pass it back
 * to earlier periods.
 */
final class AnnouncedMix {

    private record Announcement(List<AddFactor> shocks, List<Target> reached) {}

    private final Setting setting;
    private final int now;
    private final List<Target> targets;
    private final Plan known;

    private AnnouncedMix(Setting setting, Plan plan, int now, List<Target> targets) {
        this.setting = setting;
        this.now = now;
        this.targets = targets;
        known = plan.replacing(targets, List.of(), List.of()).knownIn(now);
    }

    static Plan resolve(Setting setting, Histories histories) {
        Plan plan = setting.plan;
        List<Target> reached = List.of();
        for (int now : periodsWithNews(plan)) {
            List<Target> open = Stream.concat(
                            reached.stream().filter(target -> target.last() >= now),
                            plan.targets().stream().filter(target -> isMix(target) && target.learnt() == now))
                    .toList();
            if (!open.isEmpty()) {
                Announcement announcement = new AnnouncedMix(setting, plan, now, open).announce(histories);
                reached = announcement.reached();
                plan = plan.replacing(open, reached, announcement.shocks());
            }
        }
        return plan;
    }

    private static int[] periodsWithNews(Plan plan) {
        return IntStream.concat(
                        plan.targets().stream()
                                .filter(target -> target.anticipated() || !target.isObservation())
                                .mapToInt(Target::learnt),
                        plan.addFactors().stream().mapToInt(AddFactor::learnt))
                .distinct()
                .sorted()
                .toArray();
    }

    private static boolean isMix(Target target) {
        return target.anticipated() && target.isObservation();
    }

    private Announcement announce(Histories histories) {
        int last = targets.stream().mapToInt(Target::last).max().orElseThrow();
        int count = targets.size();
        double[][] responses = responses(last);
        DMatrixRMaj covariance = new DMatrixRMaj(Rows.multiply(Rows.transpose(responses, count), responses, count));
        Conditioned before = new Conditioned(setting, known, histories);
        DMatrixRMaj gaps = new DMatrixRMaj(count, 1);
        for (int i = 0; i < count; i++) {
            covariance.add(i, i, Math.pow(targets.get(i).errorStd(), 2));
            gaps.set(i, targets.get(i).value() - before.expected(targets.get(i)));
        }
        DMatrixRMaj inverse = new DMatrixRMaj(count, count);
        CommonOps_DDRM.pinv(covariance, inverse);
        double[] weights = CommonOps_DDRM.mult(inverse, gaps, null).data;
        requireMet(CommonOps_DDRM.mult(covariance, DMatrixRMaj.wrap(count, 1, weights), null), gaps);

        List<AddFactor> mix = new ArrayList<>();
        int row = 0;
        for (int period = now; period <= last; period++) {
            double[] shocks = new double[setting.solution.shocks().size()];
            for (double[] innovation : setting.sizes.innovations(period)) {
                Rows.add(shocks, Rows.dot(responses[row++], weights), innovation);
            }
            for (int shock = 0; shock < shocks.length; shock++) {
                if (shocks[shock] != 0) {
                    mix.add(new AddFactor(shock, period, shocks[shock], now));
                }
            }
        }
        List<Target> reached = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Target target = targets.get(i);
            reached.add(target.asSurpriseAt(target.value() - Math.pow(target.errorStd(), 2) * weights[i]));
        }
        return new Announcement(mix, reached);
    }

    /** The targets' response to each innovation of each period, net of the steering that it sets off. */
    private double[][] responses(int last) {
        Frame frame = new Frame(now, known, setting);
        double[][] leverEffects = targets.stream().map(frame::leverEffectsOn).toArray(double[][]::new);
        double[][] offsets = Rows.multiply(leverEffects, frame.pulls, frame.targets.size());
        List<double[]> responses = new ArrayList<>();
        for (int period = now; period <= last; period++) {
            double[][] byShock = new double[setting.solution.shocks().size()][];
            for (int shock = 0; shock < byShock.length; shock++) {
                double[] direct = effectsOn(targets, shock, period);
                double[] onSteered = effectsOn(frame.targets, shock, period);
                Arrays.setAll(direct, i -> direct[i] - Rows.dot(offsets[i], onSteered));
                byShock[shock] = direct;
            }
            responses.addAll(Arrays.asList(Rows.multiply(setting.sizes.innovations(period), byShock, targets.size())));
        }
        return responses.toArray(double[][]::new);
    }

    private double[] effectsOn(List<Target> affected, int shock, int period) {
        return affected.stream()
                .mapToDouble(target -> setting.effects.on(target, shock, period, now))
                .toArray();
    }

    private void requireMet(DMatrixRMaj closed, DMatrixRMaj gaps) {
        List<Target.Origin> missed = new ArrayList<>();
        for (int i = 0; i < targets.size(); i++) {
            if (!(Math.abs(closed.get(i) - gaps.get(i)) <= 1e-7 * Math.max(1, Math.abs(gaps.get(i))))) {
                missed.add(targets.get(i).origin());
            }
        }
        if (!missed.isEmpty()) {
            String names =
                    Names.list(missed.stream().map(Target.Origin::describe).toList());
            throw new InvalidInputException(missed.get(0)
                    .fault(
                            "No mix of the shocks that have a size can meet " + names,
                            "Drop a value, make the tune soft, or name its shock under 'shocks'."));
        }
    }
}
