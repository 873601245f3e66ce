package io.obriy.engine.story;

import static io.obriy.engine.story.Stories.EXACT;
import static io.obriy.engine.story.Stories.FROM;
import static io.obriy.engine.story.Stories.assertAddsUp;
import static io.obriy.engine.story.Stories.byShock;
import static io.obriy.engine.story.Stories.part;
import static io.obriy.engine.story.Stories.terms;
import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.engine.language.ModelReader;
import io.obriy.engine.model.Model;
import io.obriy.engine.story.EquationTerms.By;
import io.obriy.series.Series;
import java.util.List;
import org.junit.jupiter.api.Test;

class NonlinearTest {

    private static final Model GROWTH = ModelReader.read("""
            var y a; varexo e;
            model; log(a) = 0.5*log(a(-1)) + e; y = 2*a^2; end;
            initval; a = 1; y = 2; end;
            shocks; var e; stderr 0.1; end;
            varobs a;
            """);

    @Test
    void aNonlinearEquationHasItsLinearisedTerms() {
        Story story = Stories.of(GROWTH, List.of(), Series.of("a", FROM, 1, 1.1));
        Breakdown output = terms(story, "y", By.VARIABLE);

        assertThat(part(output, "a").value(1)).isCloseTo(4 * 0.1, EXACT);
        assertThat(part(output, "steady state").value(1)).isCloseTo(2, EXACT);
        assertThat(part(output, "linearisation error").value(1)).isCloseTo(0, EXACT);
        assertThat(part(terms(story, "a", By.TERM), "linearisation error").value(1))
                .isCloseTo(Math.log(1.1) - 0.1, EXACT);
        assertAddsUp(byShock(story, "y"), FROM);
    }

    @Test
    void aLogVariableIsExplainedInItsOwnUnits() {
        Model model = GROWTH.toBuilder().logVariables(List.of("y", "a")).build();
        Story story = Stories.of(model, List.of(), Series.of("a", FROM, 1, 1.1));
        Breakdown output = byShock(story, "y");

        assertThat(part(output, "steady state").value(1)).isCloseTo(2, EXACT);
        assertThat(part(output, "e").value(1)).isCloseTo(2 * 1.21 - 2, EXACT);
        assertAddsUp(output, FROM);
        assertThat(part(terms(story, "a", By.TERM), "0.5*log(a(-1))").value(2)).isCloseTo(0.5 * Math.log(1.1), EXACT);
        assertThat(part(terms(story, "y", By.VARIABLE), "a").value(1)).isCloseTo(4 * Math.log(1.1), EXACT);
    }
}
