package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.obriy.engine.change.Explanation;
import io.obriy.engine.change.Forecast;
import io.obriy.engine.change.Part;
import io.obriy.series.Databank;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Why one forecast differs from another. */
@Yields(Explanation.class)
@Schema(requiredProperties = {"from", "to"})
final class ComparisonRequest extends RunRequest {

    /** About as many as two rounds of a policy model take; their number is not known beforehand. */
    private static final double USUAL_PROJECTIONS = 40;

    @JsonProperty
    @Nullable
    UUID from;

    @JsonProperty
    @Nullable
    UUID to;

    /** The variables and shocks to explain; by default the variables that both runs kept. */
    @JsonProperty
    @Nullable
    List<String> variables;

    @Override
    public @Nullable String model() {
        return null;
    }

    @Override
    public @Nullable Integer modelVersion() {
        return null;
    }

    @Override
    public List<UUID> sources() {
        return List.of(Objects.requireNonNull(from), Objects.requireNonNull(to));
    }

    @Override
    Resolved fillIn(Submission submission) {
        Faults faults = new Faults();
        faults.gather(() -> forecast("from", from, submission.runs()));
        faults.gather(() -> forecast("to", to, submission.runs()));
        faults.throwIfAny();
        Forecast before = forecast("from", from, submission.runs());
        Forecast after = forecast("to", to, submission.runs());
        if (before.model().getClass() != after.model().getClass()) {
            throw new InvalidInputException(Fault.inField(
                    "to",
                    "The runs are of models of different families, whose shocks and judgments do not carry over",
                    "Compare runs of one family, or read the series of both."));
        }
        if (before.start().frequency() != after.start().frequency()
                || before.end().isBefore(after.from())
                || after.end().isBefore(before.from())) {
            faults.add(Fault.inField(
                    "to",
                    "The runs share no period: one covers " + before.from() + " to " + before.end() + ", the other "
                            + after.from() + " to " + after.end(),
                    "Compare runs of one frequency that overlap."));
        }
        List<String> shared = shared(before, after);
        List<String> chosen = chosen(before, after);
        if (chosen.isEmpty()) {
            faults.add(Fault.inField(
                    variables == null ? "to" : "variables",
                    "There is no variable to compare",
                    "Name variables that both runs kept."));
        }
        for (String name : chosen) {
            if (name == null || !shared.contains(name)) {
                faults.add(Fault.inField(
                        "variables",
                        "The runs do not both have '" + name + "'",
                        Names.suggest(String.valueOf(name), shared)));
            }
        }
        faults.throwIfAny();
        List<String> unshared = Stream.concat(before.series().names().stream(), after.series().names().stream())
                .filter(name -> variables == null && !shared.contains(name))
                .toList();
        return new Resolved(
                this,
                Inputs.of(Map.of()),
                Databank.EMPTY,
                unshared.isEmpty() ? List.of() : List.of("Only one of the runs has " + Names.list(unshared) + "."));
    }

    @Override
    public Outcome execute(Execution execution) {
        Forecast before = forecast("from", from, execution.runs());
        Forecast after = forecast("to", to, execution.runs());
        var done = new AtomicInteger();
        Explanation explanation = Explanation.of(before, after, chosen(before, after), () -> {
            int count = done.incrementAndGet();
            execution.progress().reached(count / (count + USUAL_PROJECTIONS));
        });
        List<String> warnings = explanation.parts().stream()
                .filter(part -> !part.members().isEmpty())
                .map(part -> "These cannot be changed one at a time, so they are one part: "
                        + Names.list(part.members().stream().map(Part::name).toList()) + ".")
                .toList();
        return new Outcome(explanation, new Paths(explanation.toDatabank(), Databank.EMPTY, Databank.EMPTY), warnings);
    }

    private List<String> chosen(Forecast before, Forecast after) {
        return variables != null
                ? variables.stream().distinct().toList()
                : shared(before, after).stream()
                        .filter(after.model().variables()::contains)
                        .toList();
    }

    private static List<String> shared(Forecast before, Forecast after) {
        return after.series().names().stream()
                .filter(name -> before.series().find(name).isPresent())
                .toList();
    }

    private static Forecast forecast(String field, @Nullable UUID id, EarlierRuns runs) {
        if (id == null) {
            throw new InvalidInputException(
                    Fault.inField(field, "The comparison has no '" + field + "'", "Give the id of a forecast run."));
        }
        try {
            EarlierRun run = runs.get(id);
            return run.request()
                    .forComparison(run.execution(), run.series())
                    .orElseThrow(() -> new InvalidInputException(Fault.of(
                            "The run " + id + " is not a forecast", "Give the id of a run of kind forecast.")));
        } catch (InvalidInputException unfit) {
            throw new InvalidInputException(
                    unfit.faults().stream().map(fault -> fault.under(field)).toList());
        }
    }
}
