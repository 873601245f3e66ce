package io.obriy.scenario.hindsight;

import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.PreferredWait;
import io.obriy.scenario.round.Round;
import io.obriy.scenario.round.Rounds;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/rounds/{round}/counterfactuals")
@Tag(name = "Scores")
class CounterfactualRoutes {
    private final Rounds rounds;
    private final Counterfactuals counterfactuals;

    CounterfactualRoutes(Rounds rounds, Counterfactuals counterfactuals) {
        this.rounds = rounds;
        this.counterfactuals = counterfactuals;
    }

    @GetMapping
    @Requires(Role.READER)
    @Operation(summary = "Read the runs of a published baseline with no tunes, and without each team's")
    RoundForecasts readCounterfactuals(Caller caller, PreferredWait wait, @PathVariable String round) {
        return counterfactuals.await(caller, rounds.findPublished(caller, round), wait);
    }

    @PostMapping
    @Requires(Role.FORECASTER)
    @Operation(summary = "Start again those that are missing, were refused, failed or were cancelled")
    RoundForecasts startCounterfactuals(Caller caller, PreferredWait wait, @PathVariable String round) {
        Round published = rounds.findPublished(caller, round);
        counterfactuals.start(caller, published);
        return counterfactuals.await(caller, published, wait);
    }
}
