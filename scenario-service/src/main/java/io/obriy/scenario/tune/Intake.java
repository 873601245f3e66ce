package io.obriy.scenario.tune;

import io.obriy.kit.security.Caller;
import io.obriy.scenario.round.Journal;
import io.obriy.scenario.round.RequestFields;
import io.obriy.scenario.round.ScenarioState;
import io.obriy.scenario.upstream.ForecastService;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.tune.Tune;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What the tunes of a request must pass to be proposed or previewed. */
@Component
class Intake {

    private final Journal journal;
    private final ForecastService forecasts;
    private final Nowcasts nowcasts;

    Intake(Journal journal, ForecastService forecasts, Nowcasts nowcasts) {
        this.journal = journal;
        this.forecasts = forecasts;
        this.nowcasts = nowcasts;
    }

    /** A draft for each item, or the faults of them all. */
    List<Draft> check(Caller caller, ScenarioState state, Submission submission, boolean needsReason) {
        journal.requireOpen(state.round());
        var faults = new Faults();
        faults.addAll(submission.faults());
        List<Draft> drafts = new ArrayList<>();
        for (Submission.Item item : submission.items()) {
            var own = new Faults();
            own.gather(() -> checkReason(item.reason(), needsReason));
            Optional<UUID> supersedes = supersedes(item.proposal(), own);
            item.proposal()
                    .read(own)
                    .ifPresent(tune -> own.gather(() -> {
                        Nowcasts.Completed completed = nowcasts.complete(caller, state.forecast(List.of()), tune);
                        own.addAll(faultsOf(caller, state, completed.content()));
                        drafts.forEach(earlier -> refuseRepeat(earlier.content(), completed.content(), own));
                        drafts.add(new Draft(
                                completed.content(),
                                completed.origin(),
                                Objects.toString(item.reason(), ""),
                                supersedes.orElse(null)));
                    }));
            own.list().stream().map(item.locate()).forEach(faults::add);
        }
        faults.throwIfAny();
        return drafts;
    }

    private static void checkReason(@Nullable String reason, boolean needed) {
        var fields = new RequestFields();
        if (needed) {
            fields.require("reason", reason, "Say why the model should be overruled, with the tune or as ?reason=.");
        }
        fields.checkRemark("reason", reason);
        fields.throwIfAny();
    }

    private static Optional<UUID> supersedes(Proposal proposal, Faults faults) {
        try {
            return Optional.ofNullable(proposal.supersedes()).map(UUID::fromString);
        } catch (IllegalArgumentException malformed) {
            faults.add(Fault.inField(
                    "supersedes",
                    "'" + proposal.supersedes() + "' is not a tune's id",
                    "Copy it from the list of tunes."));
            return Optional.empty();
        }
    }

    private static void refuseRepeat(Tune earlier, Tune tune, Faults faults) {
        Contents.shared(earlier, tune)
                .forEach(period -> faults.add(Fault.inField(
                        "values." + period,
                        "The request sets " + tune.variable() + " in " + period + " twice",
                        "Keep one of the values.")));
    }

    /** The faults of a tune on its own, with their fields as in the object that proposed it. */
    private List<Fault> faultsOf(Caller caller, ScenarioState state, Tune tune) {
        return forecasts.faults(caller, state.forecast(List.of(tune))).stream()
                .map(fault -> {
                    String field = Objects.toString(fault.field(), "").replaceFirst("^tunes(\\[0]\\.?)?", "");
                    return field.isEmpty()
                            ? Fault.of(fault.cause(), fault.remedy())
                            : Fault.inField(field, fault.cause(), fault.remedy());
                })
                .toList();
    }
}
