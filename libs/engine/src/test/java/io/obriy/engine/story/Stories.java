package io.obriy.engine.story;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.engine.condition.Observable;
import io.obriy.engine.condition.ProjectionSpec;
import io.obriy.engine.language.ModelReader;
import io.obriy.engine.model.Model;
import io.obriy.engine.solve.Solver;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.tune.Tune;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.assertj.core.data.Offset;

/** Small models with history from 2025-Q1, and the checks that these tests share. */
final class Stories {

    static final Period FROM = Period.quarter(2025, 1);
    static final Period START = Period.quarter(2026, 1);
    static final Offset<Double> EXACT = within(1e-9);

    /** Leads and lags of variables and shocks, a unit root with drift, and an equation that defines nothing. */
    static final Model ECONOMY = ModelReader.read("""
            var y (shock='e_y') pi (long_name='Inflation', shock='e_pi') i (shock='e_i') p (shock='e_pi') real;
            varexo e_y e_pi e_i;
            model(linear);
            y = 0.6*y(-1) + 0.2*y(+1) - 0.2*(i - pi(+1) - 1) + e_y + 0.3*e_y(-1) + 0.2*e_i(+1);
            pi = 0.5*pi(-1) + 0.1*pi(-2) + 0.4*pi(+1) + 0.1*y + e_pi;
            [name='Rule'] i = 0.5*i(-1) + 0.5*(3 + 1.8*(pi(+3) - 2) + 0.5*y) + e_i;
            p = p(-1) + pi/4;
            0 = real - i + pi;
            end;
            shocks; var e_y; stderr 0.5; var e_pi; stderr 1; var e_i; stderr 0.25; end;
            varobs y p i;
            """);

    /** With x an AR(1), p is the sum of its expected values, discounted. */
    static final Model ASSET = ModelReader.read("""
            var p x; varexo e;
            model(linear); p = 0.9*p(+1) + x; x = 0.5*x(-1) + e; end;
            shocks; var e; stderr 1; end;
            varobs x;
            """);

    private Stories() {}

    static Story economy(List<Tune> tunes) {
        return of(
                ECONOMY,
                tunes,
                Series.of("y", FROM, 0.2, Double.NaN, 0.1, 1),
                Series.of("p", FROM, 100, 100.6, 101.5, 102.5),
                Series.of("i", FROM, 3, 3.2, 3.5, 4));
    }

    /** History as long as the first series, and eight quarters ahead. */
    static Story of(Model model, List<Tune> tunes, Series... data) {
        List<Observable> observed = model.observables().stream()
                .map(name -> new Observable(name, 0))
                .toList();
        var spec = new ProjectionSpec(
                FROM, data[0].end().plus(1), 8, Databank.of(data), observed, model.pairedShocks(), tunes);
        return new Story(model, Map.of(), Solver.solve(model, Map.of()), spec);
    }

    static Breakdown byShock(Story story, String variable) {
        return ShockDecomposition.of(story, List.of(variable), ShockGroup.singly(story.model()), FROM)
                .get(0);
    }

    static Breakdown terms(Story story, String equation, EquationTerms.By by) {
        return EquationTerms.of(story, Equations.find(story.model(), equation), by);
    }

    static Series part(Breakdown breakdown, String key) {
        return Databank.of(
                        breakdown.parts().stream().map(Breakdown.Part::series).toList())
                .get(breakdown.total().name() + ":" + key);
    }

    static void assertAddsUp(Breakdown breakdown, Period from) {
        Breakdown cut = breakdown.map(series -> series.between(from, null));
        double[] sums = new double[cut.total().length()];
        Arrays.setAll(
                sums,
                t -> cut.parts().stream()
                        .mapToDouble(part -> part.series().value(t))
                        .sum());
        assertThat(Arrays.stream(sums).boxed()).allMatch(Double::isFinite);
        assertThat(sums).as(cut.total().name()).containsExactly(cut.total().values(), EXACT);
    }
}
