package io.obriy.engine.kalman;

import io.obriy.engine.dense.Rows;
import io.obriy.engine.kalman.Gains.Update;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The smoothed variances of sums over several steps, for known diffuse innovations. A sum is filtered through its steps
 * as if it were one more state, and then smoothed as a single output is in {@link OutputVariances}.
 */
final class CombinationVariances {

    private CombinationVariances() {}

    static double[] of(Gains gains, List<Combination> sums) {
        Map<Integer, List<Integer>> byLastStep = IntStream.range(0, sums.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> sums.get(i).lastStep()));
        double[] variances = new double[sums.size()];
        OutputVariances.backwards(gains, (information, step) -> {
            for (int i : byLastStep.getOrDefault(step, List.of())) {
                variances[i] = variance(gains, sums.get(i), information);
            }
        });
        return variances;
    }

    private static double variance(Gains gains, Combination sum, double[][] information) {
        double[] withState = new double[0];
        double variance = 0;
        double scale = 0;
        int last = sum.lastStep();
        for (int t = sum.firstStep(); t <= last; t++) {
            Step step = gains.system.steps().get(t);
            double[] added = new double[step.causes.count()];
            for (Combination.Term term : sum.terms()) {
                Rows.add(added, term.step() == t ? term.weight() : 0, step.outputs[term.output()]);
            }
            double[] withCauses =
                    OutputVariances.withCauses(added, step, gains.priorCovariance.get(t), gains.diffuseVariance());
            double own = Rows.dot(withCauses, added);
            scale += Math.abs(own);
            variance += own + 2 * Rows.dot(withState, added);
            Rows.add(withCauses, 1, withState);
            withState = new double[step.states()];
            Rows.addProduct(withState, withCauses, step.nextByCause);
            // The last step's observations are part of the information.
            for (Update update : t < last ? gains.updates.get(t) : List.<Update>of()) {
                double withObservation = update.observation.read(withState);
                variance -= withObservation * withObservation / update.variance;
                Rows.add(withState, -withObservation, update.gain);
            }
        }
        double[] weighted = new double[withState.length];
        Rows.addProduct(weighted, withState, information);
        variance -= Rows.dot(weighted, withState);
        return variance > OutputVariances.NEGLIGIBLE_SHARE * scale ? variance : 0;
    }
}
