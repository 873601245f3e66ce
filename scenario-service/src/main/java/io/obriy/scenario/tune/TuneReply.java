package io.obriy.scenario.tune;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.scenario.round.Author;
import io.obriy.scenario.round.Revision;
import io.obriy.series.Period;
import io.obriy.series.tune.Tune;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/**
 * A tune as clients see it: the fields that they submitted, and what has become of it.
 *
 * @param scenario the one to which it was submitted
 * @param history its proposal first, then each decision
 */
record TuneReply(
        UUID id,
        Status status,
        String scenario,
        String type,
        String variable,
        Map<Period, Double> values,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> shocks,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double std,
        boolean anticipated,
        String reason,
        String author,
        @Nullable String team,
        Instant submittedAt,
        List<Step> history) {

    TuneReply {
        shocks = Objects.requireNonNullElse(shocks, List.of());
    }

    record Step(
            Status status,
            int revision,
            String author,
            @Nullable String team,
            Instant at,
            @Nullable String comment) {

        static Step of(TuneEvent event) {
            Revision revision = event.revision();
            Author author = revision.author();
            return new Step(
                    event.status(),
                    revision.number(),
                    author.name(),
                    author.team(),
                    revision.madeAt(),
                    revision.comment());
        }
    }

    static TuneReply of(TuneHistory history) {
        Tune tune = history.tune().content();
        Revision proposal = history.proposal();
        return new TuneReply(
                history.tune().id(),
                history.latest().status(),
                history.tune().scenario().name(),
                JsonMapper.shared().valueToTree(tune).required("type").asString(),
                tune.variable(),
                tune.values(),
                tune instanceof Tune.Fix fix ? fix.shocks() : List.of(),
                tune instanceof Tune.Soft soft ? soft.std() : null,
                tune.anticipated(),
                Objects.requireNonNull(proposal.comment()),
                proposal.author().name(),
                proposal.author().team(),
                proposal.madeAt(),
                history.events().stream().map(Step::of).toList());
    }
}
