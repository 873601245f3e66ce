package io.obriy.forecast.story;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.engine.model.Equation;
import io.obriy.engine.story.Breakdown;
import io.obriy.engine.story.Equations;
import io.obriy.series.Databank;
import io.obriy.series.format.SeriesJson;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A databank of totals and their parts, with the key to which is which. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record BreakdownReply(@Nullable EquationView equation, List<Total> totals, List<SeriesJson> series) {

    record EquationView(String name, String formula) {

        static EquationView of(Equation equation) {
            return new EquationView(equation.name(), Equations.write(equation));
        }
    }

    record Total(String series, List<Contribution> parts) {

        static Total of(Breakdown breakdown) {
            return new Total(
                    breakdown.total().name(),
                    breakdown.parts().stream()
                            .map(part -> new Contribution(
                                    part.series().name(), part.kind().toString(), part.label(), part.members()))
                            .toList());
        }
    }

    record Contribution(String series, String kind, String label, List<String> members) {}

    static Databank databank(List<Breakdown> breakdowns) {
        return Databank.of(breakdowns.stream()
                .flatMap(breakdown -> Stream.concat(
                        Stream.of(breakdown.total()), breakdown.parts().stream().map(Breakdown.Part::series)))
                .toList());
    }
}
