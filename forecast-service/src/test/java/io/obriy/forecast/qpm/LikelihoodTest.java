package io.obriy.forecast.qpm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.engine.likelihood.Evaluator;
import io.obriy.engine.likelihood.Likelihood;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LikelihoodTest {

    @Test
    void theFastLikelihoodEqualsTheSmoothersUnderTheStandingJudgments() {
        List<String> names = List.of("y_lag", "rule_pi", "core_y", "fx_management", "std_e_demand");
        Likelihood likelihood = Likelihood.of(Qpm.MODEL, Map.of(), names, Qpm.spec(Qpm.START, 0, Qpm.JUDGMENTS), 0);
        Evaluator fast = likelihood.evaluator();
        var random = new Random(1);
        for (int k = 0; k < 5; k++) {
            double[] point = Arrays.stream(likelihood.calibrated())
                    .map(value -> value * (1 + 0.05 * random.nextGaussian()))
                    .toArray();
            assertThat(fast.evaluate(point).logLikelihood())
                    .isFinite()
                    .isCloseTo(likelihood.plainEvaluator().evaluate(point).logLikelihood(), within(1e-7));
        }
    }
}
