package io.obriy.engine.bvar.forecast;

import static io.obriy.engine.bvar.forecast.Example.HORIZON;
import static io.obriy.engine.bvar.forecast.Example.NAMES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.obriy.engine.bvar.BvarDraws;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResponsesTest {

    /** The Cholesky factor of the example's covariance. */
    private static final SimpleMatrix FACTOR =
            new SimpleMatrix(new double[][] {{1, 0, 0}, {0.5, 2, 0}, {0.2, 0.5, 0.8}});

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void responsesAndSharesEqualThoseOfTheStackedSystem(int lags) {
        Example model = new Example(lags);
        BvarDraws draws = BvarDraws.of(List.of(model.draw));
        SimpleMatrix exact = model.system().invert().cols(0, 3).mult(FACTOR);
        Responses responses = Responses.of(model.quantities, draws, Map.of("e_pi", 2.0), HORIZON);
        Map<String, Map<String, List<Double>>> shares = VarianceDecomposition.of(model.quantities, draws, HORIZON);
        double[] own = new double[3];
        double[] total = new double[3];
        for (int cell = 0; cell < 3 * HORIZON; cell++) {
            String name = NAMES.get(cell % 3);
            assertThat(responses.mean(name)[cell / 3]).isCloseTo(exact.get(cell, 1), within(1e-12));
            own[cell % 3] += Math.pow(exact.get(cell, 1), 2);
            total[cell % 3] += Math.pow(exact.getRow(cell).normF(), 2);
            assertThat(shares.get(name).get("e_pi").get(cell / 3))
                    .isCloseTo(own[cell % 3] / total[cell % 3], within(1e-12));
        }
        assertThat(responses.mean("pi4")[4])
                .isCloseTo(
                        IntStream.of(4, 7, 10, 13)
                                        .mapToDouble(cell -> exact.get(cell, 1))
                                        .sum()
                                / 4,
                        within(1e-12));
        assertThat(Responses.shockSizes(model.quantities, draws).get("e_rate")).isCloseTo(0.8, within(1e-12));
    }

    @Test
    void bandsAreThePosteriorsQuantiles() {
        Example model = new Example(1);
        BvarDraws posterior = model.posterior();
        double[] impacts = IntStream.range(0, 300)
                .mapToDouble(draw -> posterior.get(draw).covariance()[0][1])
                .sorted()
                .toArray();
        Responses responses = Responses.of(model.quantities, posterior, Map.of("e_world", 1.0), 4);
        assertThat(responses.quantile("pi", 0.9)[0]).isCloseTo((impacts[269] + impacts[270]) / 2, within(1e-10));
        assertThatThrownBy(() -> Responses.of(model.quantities, posterior, Map.of("e_word", 1.0), 0))
                .hasMessageContainingAll("Did you mean 'e_world'?", "0 periods");
    }
}
