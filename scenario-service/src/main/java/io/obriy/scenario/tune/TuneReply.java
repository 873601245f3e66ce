package io.obriy.scenario.tune;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.scenario.round.Author;
import io.obriy.scenario.round.Revision;
import io.obriy.series.Period;
import io.obriy.series.tune.Tune;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/**
 * A tune as clients see it: what was submitted, and what has become of it.
 *
 * @param scenario the one to which it was submitted
 * @param values as they are applied
 * @param submitted the values as they were sent, if they had months
 * @param source the forecast that its values were taken from, if it is a satellite's
 * @param supersededBy its successor, which may still wait for a decision
 * @param overtaken null if the data could not be consulted, which a warning then says
 * @param history its proposal first, then each step
 */
@Schema(name = "ScenarioTune")
record TuneReply(
        UUID id,
        Status status,
        String scenario,
        String type,
        String variable,
        Map<Period, Double> values,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<Period, Double> submitted,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Origin.Completion> completions,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> shocks,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double std,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double quantile,
        boolean anticipated,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Period announced,
        @JsonInclude(JsonInclude.Include.NON_NULL) Tune.@Nullable Transform transform,
        String reason,
        @JsonInclude(JsonInclude.Include.NON_NULL) Origin.@Nullable Source source,
        String author,
        @Nullable String team,
        Instant submittedAt,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable UUID supersedes,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable UUID supersededBy,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable UUID carriedFrom,
        List<Rival> conflicts,
        @Nullable List<Overtaken> overtaken,
        List<String> warnings,
        List<Step> history) {

    /** Another live tune that sets some of the same periods. */
    record Rival(
            UUID tune,
            Status status,
            String author,
            @Nullable String team,
            List<Period> periods,
            Map<Period, Double> values) {

        static Rival of(TuneHistory rival, Tune tune) {
            return new Rival(
                    rival.id(),
                    rival.status(),
                    rival.author().name(),
                    rival.author().team(),
                    Contents.shared(tune, rival.content()),
                    rival.content().values());
        }
    }

    record Step(
            Status status,
            int revision,
            String author,
            @Nullable String team,
            Instant at,
            @Nullable String comment,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            UUID inFavourOf) {

        static Step of(TuneEvent event) {
            Revision revision = event.revision();
            Author author = revision.author();
            return new Step(
                    event.status(),
                    revision.number(),
                    author.name(),
                    author.team(),
                    revision.madeAt(),
                    revision.comment(),
                    event.counterpart());
        }
    }

    static TuneReply of(
            Ledger ledger, TuneHistory history, @Nullable List<Overtaken> overtaken, List<String> warnings) {
        Tune tune = history.content();
        return new TuneReply(
                history.id(),
                history.status(),
                history.tune().scenario().name(),
                JsonMapper.shared().valueToTree(tune).required("type").asString(),
                tune.variable(),
                tune.values(),
                history.origin().submitted(),
                history.origin().completions(),
                tune instanceof Tune.Fix fix ? fix.shocks() : List.of(),
                tune instanceof Tune.Soft soft && soft.quantile() == null ? soft.std() : null,
                tune instanceof Tune.Soft soft ? soft.quantile() : null,
                tune.anticipated(),
                tune.announced(),
                tune.transform(),
                history.reason(),
                history.origin().source(),
                history.author().name(),
                history.author().team(),
                history.proposal().madeAt(),
                history.tune().supersedes(),
                history.status() == Status.SUPERSEDED
                        ? history.latest().counterpart()
                        : ledger.successor(history).map(TuneHistory::id).orElse(null),
                history.tune().carriedFrom(),
                history.isLive()
                        ? ledger.rivals(history).stream()
                                .map(rival -> Rival.of(rival, tune))
                                .toList()
                        : List.of(),
                overtaken,
                warnings,
                history.events().stream().map(Step::of).toList());
    }
}
