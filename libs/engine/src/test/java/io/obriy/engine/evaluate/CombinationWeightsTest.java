package io.obriy.engine.evaluate;

import static io.obriy.engine.evaluate.Reference.START;
import static io.obriy.engine.evaluate.Reference.Y;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.engine.evaluate.CombinationWeights.Basis;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CombinationWeightsTest {

    private final List<List<Prediction>> members = List.of(erring(1, 3), erring(2, 1));

    @Test
    void weightsComeFromErrorsKnownAtTheOrigin() {
        check(CombinationWeights.inverseMse(members, Y, START.plus(10), 1, 4), 0.8, Basis.HORIZON, 10);
        check(CombinationWeights.inverseMse(members, Y, START.plus(10), 2, 4), 0.1, Basis.HORIZON, 9);
    }

    @Test
    void tooFewErrorsFallBackOnAllHorizonsThenOnEqualWeights() {
        // Three errors at one period ahead and two at two: the sums of squares are 21 and 14.
        check(CombinationWeights.inverseMse(members, Y, START.plus(3), 2, 4), 0.4, Basis.ALL_HORIZONS, 5);
        check(CombinationWeights.inverseMse(members, Y, START.plus(2), 2, 4), 0.5, Basis.EQUAL, 0);
    }

    @Test
    void aMemberThatNeverErredTakesAllAndOnlySharedForecastsCount() {
        var past = List.of(erring(0, 0), erring(1, 1).subList(0, 10));

        check(CombinationWeights.inverseMse(past, Y, START.plus(10), 1, 4), 1, Basis.HORIZON, 5);
    }

    private static void check(CombinationWeights found, double first, Basis basis, int errors) {
        assertThat(found.weights().get(0)).isCloseTo(first, within(1e-12));
        assertThat(found.weights().get(1)).isCloseTo(1 - first, within(1e-12));
        assertThat(found.basis()).isEqualTo(basis);
        assertThat(found.errors()).isEqualTo(errors);
    }

    /** Errs by so much at each horizon until period 10, and wildly after it. */
    private static List<Prediction> erring(double... byHorizon) {
        List<Prediction> past = new ArrayList<>();
        for (int origin = 0; origin < 20; origin++) {
            for (int h = 1; h <= byHorizon.length; h++) {
                double error = origin + h > 10 ? 100 : byHorizon[h - 1];
                past.add(new Prediction(START.plus(origin), START.plus(origin + h), Y.value(origin + h) + error, null));
            }
        }
        return past;
    }
}
