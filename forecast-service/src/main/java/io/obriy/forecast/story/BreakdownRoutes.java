package io.obriy.forecast.story;

import io.obriy.engine.model.Equation;
import io.obriy.engine.story.Breakdown;
import io.obriy.engine.story.EquationTerms;
import io.obriy.engine.story.Equations;
import io.obriy.engine.story.ShockDecomposition;
import io.obriy.engine.story.Story;
import io.obriy.engine.story.View;
import io.obriy.forecast.story.BreakdownReply.EquationView;
import io.obriy.forecast.story.BreakdownReply.Total;
import io.obriy.kit.openapi.Answers;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.DatabankQuery;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/runs/{id}")
@Requires(Role.READER)
@Tag(name = "Story")
class BreakdownRoutes {

    private final Stories stories;

    BreakdownRoutes(Stories stories) {
        this.stories = stories;
    }

    @GetMapping("/decomposition")
    @Operation(summary = "Split variables into the steady state, the initial condition and groups of shocks")
    @Answers(json = BreakdownReply.class)
    ResponseEntity<Object> getRunDecomposition(
            @PathVariable UUID id,
            @RequestParam(required = false) @Nullable String groups,
            @RequestParam(required = false) @Nullable Period since,
            @RequestParam(defaultValue = "none") String annual,
            @RequestParam(defaultValue = "none") String transform,
            DatabankQuery query,
            Caller caller) {
        Faults faults = new Faults();
        View view = additiveView(annual, transform, faults);
        Story story = stories.of(id, caller);
        List<String> variables = query.names().isEmpty()
                ? story.model().variableNames()
                : query.names().stream().distinct().toList();
        faults.gather(() -> ShockDecomposition.checkNames(story, variables));
        faults.gather(() -> Groupings.read(story.model(), groups));
        faults.throwIfAny();
        List<Breakdown> breakdowns = ShockDecomposition.of(
                        story, variables, Groupings.read(story.model(), groups), since == null ? story.from() : since)
                .stream()
                .map(breakdown -> breakdown.map(view::of))
                .toList();
        return reply(query.withoutNames(), "run-" + id + "-decomposition", null, breakdowns);
    }

    @GetMapping("/equation-terms")
    @Operation(summary = "Split the left side of an equation, named or found by its variable, into its terms")
    @Answers(json = BreakdownReply.class)
    ResponseEntity<Object> getRunEquationTerms(
            @PathVariable UUID id,
            @RequestParam String equation,
            @RequestParam(defaultValue = "term") String by,
            @RequestParam(defaultValue = "none") String annual,
            @RequestParam(defaultValue = "none") String transform,
            DatabankQuery query,
            Caller caller) {
        Faults faults = new Faults();
        View view = additiveView(annual, transform, faults);
        EquationTerms.By split = Choices.one("by", by, EquationTerms.By.values(), faults);
        Story story = stories.of(id, caller);
        faults.gather(() -> Equations.find(story.model(), equation));
        faults.throwIfAny();
        Equation found = Equations.find(story.model(), equation);
        Breakdown terms = EquationTerms.of(story, found, split).map(view::of);
        return reply(query, "run-" + id + "-equation-terms", EquationView.of(found), List.of(terms));
    }

    private static View additiveView(String annual, String transform, Faults faults) {
        View view = Choices.view(annual, transform, faults);
        if (!view.isLinear()) {
            faults.add(Fault.inField(
                    "transform", "The rates of change of parts do not add up", "Use yoy, the change itself."));
        }
        return view;
    }

    private static ResponseEntity<Object> reply(
            DatabankQuery query, String fileStem, @Nullable EquationView equation, List<Breakdown> breakdowns) {
        List<Total> totals = breakdowns.stream().map(Total::of).toList();
        return query.reply(
                fileStem, BreakdownReply.databank(breakdowns), series -> new BreakdownReply(equation, totals, series));
    }
}
