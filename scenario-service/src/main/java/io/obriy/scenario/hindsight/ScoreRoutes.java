package io.obriy.scenario.hindsight;

import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.AsOf;
import io.obriy.kit.web.PreferredWait;
import io.obriy.scenario.round.Rounds;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@Tag(name = "Scores")
@Requires(Role.READER)
class ScoreRoutes {
    /** For the counterfactuals of a round that has just been published. */
    private static final PreferredWait USUAL_WAIT = new PreferredWait(Duration.ofSeconds(20));

    private final Rounds rounds;
    private final Scoring scoring;

    ScoreRoutes(Rounds rounds, Scoring scoring) {
        this.rounds = rounds;
        this.scoring = scoring;
    }

    @GetMapping("/rounds/{round}/scores")
    @Operation(summary = "Score a published round: as published, with no tunes, and without each team's")
    Scoreboard scoreRound(
            Caller caller,
            PreferredWait wait,
            @PathVariable String round,
            @RequestParam(required = false) @Nullable List<String> variable,
            @RequestParam(required = false) @Nullable List<String> team,
            @RequestParam(required = false) @Nullable AsOf asOf,
            @RequestParam(required = false) @Nullable String recipe,
            @RequestParam(required = false) @Nullable Integer recipeVersion) {
        return scoring.one(
                caller,
                rounds.findPublished(caller, round),
                Question.of(variable, team, asOf, recipe, recipeVersion),
                wait.isRequested() ? wait : USUAL_WAIT);
    }

    @GetMapping("/round-scores")
    @Operation(summary = "Score all published rounds by horizon, and test whether each team's judgment helped")
    Scoring.TrackRecord scoreRounds(
            Caller caller,
            PreferredWait wait,
            @RequestParam(required = false) @Nullable String model,
            @RequestParam(required = false) @Nullable List<String> variable,
            @RequestParam(required = false) @Nullable List<String> team,
            @RequestParam(required = false) @Nullable AsOf asOf,
            @RequestParam(required = false) @Nullable String recipe,
            @RequestParam(required = false) @Nullable Integer recipeVersion) {
        if (model == null && (recipe != null || recipeVersion != null)) {
            throw new InvalidInputException(Fault.inField(
                    "model", "A recipe gives the outcomes of one model, and none is named", "Give model too."));
        }
        return scoring.all(
                caller,
                model,
                Question.of(variable, team, asOf, recipe, recipeVersion),
                wait.isRequested() ? wait : USUAL_WAIT);
    }
}
