package io.obriy.forecast.kind;

import io.obriy.engine.condition.ProjectionResult;
import io.obriy.engine.condition.ProjectionSpec;
import io.obriy.engine.model.Model;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A filter or a forecast under a posterior: for each draw of the parameters, one draw of the history and the shocks ahead. */
final class Predicting {

    /** The {@code result}. Shocks that tunes need, and the likelihood, differ by draw; the shocks are among the series. */
    @Schema(name = "PosteriorProjection")
    record Result(int draws, List<String> drawnParameters) {}

    private record Drawn(Databank expected, Databank path, List<String> warnings) {}

    /** What is gathered of one series. */
    private static final class Gathered {
        private final String name;
        private final boolean log;
        private final double[] sum;
        private final List<double[]> paths = new ArrayList<>();

        Gathered(String name, boolean log, int length) {
            this.name = name;
            this.log = log;
            sum = new double[length];
        }

        void add(Drawn drawn) {
            Series expected = drawn.expected().get(name);
            Arrays.setAll(sum, t -> sum[t] + (log ? Math.log(expected.value(t)) : expected.value(t)));
            paths.add(drawn.path().get(name).values());
        }

        /** The mean of the expected paths, which has far less noise than that of the simulated ones. */
        Series centre(Period from) {
            return Series.of(name, from, sum).map(total -> log ? Math.exp(total / paths.size()) : total / paths.size());
        }
    }

    private Predicting() {}

    static Outcome outcome(ProjectionRequest request, PosteriorChoice choice, Execution execution) {
        var projecting = new Projecting(request, execution);
        ChosenModel chosen = projecting.chosen();
        Model model = chosen.loaded().structure();
        ProjectionSpec spec = projecting.spec();
        var drawn = DrawnParameters.of(choice, request, execution.runs());
        List<Gathered> outputs = request.outputsAmong(chosen.loaded().series()).stream()
                .map(name -> new Gathered(name, model.logVariables().contains(name), spec.length()))
                .toList();
        Set<String> warnings = new LinkedHashSet<>();
        drawn.forEach(
                chosen,
                execution.progress(),
                (solution, normals) -> {
                    ProjectionResult projection = projecting.project(solution, spec);
                    return new Drawn(projection.series(), projection.draw(normals), projection.warnings());
                },
                one -> {
                    outputs.forEach(output -> output.add(one));
                    warnings.addAll(one.warnings());
                });
        List<SimulatedSeries> simulated = outputs.stream()
                .map(output -> SimulatedSeries.of(projecting.described(output.centre(spec.from())), output.paths))
                .toList();
        return new Outcome(
                new Result(choice.count(), List.copyOf(drawn.first().keySet())),
                Paths.simulated(simulated),
                List.copyOf(warnings));
    }
}
