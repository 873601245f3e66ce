package io.obriy.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.engine.model.Expression.Binary;
import io.obriy.engine.model.Expression.Call;
import io.obriy.engine.model.Expression.Constant;
import io.obriy.engine.model.Expression.Negation;
import io.obriy.engine.model.Expression.Sum;
import io.obriy.engine.model.Expression.Variable;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AlgebraTest {

    private static final Variable X = new Variable("x", -1);

    private static void assertMatchesDifferences(Expression formula) {
        for (double at : new double[] {0.3, 0.8}) {
            double difference = (formula.evaluate(symbol -> at + 1e-6) - formula.evaluate(symbol -> at - 1e-6)) / 2e-6;
            assertThat(Algebra.derivative(formula, X).evaluate(symbol -> at)).isCloseTo(difference, within(1e-7));
        }
        assertThat(Algebra.derivative(formula, new Variable("x", 0))).isEqualTo(new Constant(0));
    }

    @ParameterizedTest
    @EnumSource
    void differentiatesEveryFunction(MathFunction function) {
        assertMatchesDifferences(new Call(function, new Binary(Operator.TIMES, X, X)));
    }

    @ParameterizedTest
    @EnumSource
    void differentiatesEveryOperator(Operator operator) {
        assertMatchesDifferences(new Binary(operator, X, new Sum(List.of(new Constant(1), new Negation(X)))));
    }
}
