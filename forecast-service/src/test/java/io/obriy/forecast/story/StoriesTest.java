package io.obriy.forecast.story;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.obriy.kit.problem.ProblemException;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import org.junit.jupiter.api.Test;

class StoriesTest {

    @Test
    void aRunThatIsNotReproducedIsNotExplained() {
        assertThatCode(() -> Stories.requireSame(path(2), path(2 + 1e-12))).doesNotThrowAnyException();
        assertThatThrownBy(() -> Stories.requireSame(path(2), path(2.00001))).isInstanceOf(ProblemException.class);
        assertThatThrownBy(() -> Stories.requireSame(path(2), Databank.EMPTY)).isInstanceOf(ProblemException.class);
    }

    private static Databank path(double last) {
        return Databank.of(Series.of("y", Period.year(2020), 1, last));
    }
}
