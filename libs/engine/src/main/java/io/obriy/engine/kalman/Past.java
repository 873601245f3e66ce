package io.obriy.engine.kalman;

import io.obriy.engine.kalman.Passes.Path;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The costly work on a state space's first steps. None of it depends on the values observed or on the steps' constants,
 * so it serves every state space that begins alike but for those. Threads may share it.
 */
public final class Past {

    /**
     * What is known of the outputs given the past's observations alone.
     *
     * @param variances by step, for known diffuse innovations
     * @param responses to one unit of each diffuse innovation
     */
    record Uncertainty(List<double[]> variances, List<Path> responses) {}

    final Gains gains;
    final Innovations innovations;
    private @Nullable Uncertainty uncertainty;

    public Past(StateSpace firstSteps) {
        gains = new Gains(firstSteps, null);
        innovations = new Innovations(gains, null);
    }

    public StateSpace system() {
        return gains.system;
    }

    int length() {
        return gains.system.steps().size();
    }

    synchronized Uncertainty uncertainty() {
        if (uncertainty == null) {
            var passes = new Passes(gains, innovations);
            int count = innovations.ofDiffuse.length;
            uncertainty = new Uncertainty(
                    OutputVariances.of(gains),
                    IntStream.range(0, count)
                            .mapToObj(j -> passes.responseTo(unit(count, j)))
                            .toList());
        }
        return uncertainty;
    }

    static double[] unit(int length, int position) {
        double[] unit = new double[length];
        unit[position] = 1;
        return unit;
    }

    /** About the most memory that it comes to hold. */
    public long bytes() {
        Set<Step> counted = Collections.newSetFromMap(new IdentityHashMap<>());
        long cells = 0;
        for (int t = 0; t < length(); t++) {
            Step step = gains.system.steps().get(t);
            long states = step.states();
            long rows = states + step.outputs.length;
            cells += states * (states + gains.updates.get(t).size()) + rows * (1 + innovations.ofDiffuse.length);
            cells += counted.add(step) ? 2 * rows * step.causes.count() + states * states : 0;
        }
        return Double.BYTES * (cells + (long) gains.updateCount * (32 + innovations.ofDiffuse.length));
    }
}
