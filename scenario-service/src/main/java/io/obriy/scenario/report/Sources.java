package io.obriy.scenario.report;

import io.obriy.scenario.report.document.Block;
import io.obriy.scenario.report.document.Block.Entry;
import io.obriy.scenario.report.document.Block.Field;
import io.obriy.scenario.round.Result;
import io.obriy.scenario.round.RoundReply;
import io.obriy.scenario.upstream.PinnedData;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** Where the numbers came from: the model, the data and the runs. */
final class Sources {

    private static final int MOST_WARNINGS = 8;

    private Sources() {}

    static List<Block> blocks(Dossier dossier) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Listing("What the round pins", List.of(new Field("Input", 25), new Field("Version", 75)), pins(dossier)));
        blocks.add(new Block.Listing(
                "The runs",
                List.of(new Field("Scenario", 25), new Field("Run", 38), new Field("Revision", 12), new Field("Status", 25)),
                dossier.outlooks().stream().map(Sources::run).toList()));
        List<String> warnings = dossier.baseline().run().path("warnings").valueStream().map(JsonNode::asString).toList();
        if (!warnings.isEmpty()) {
            // A run's own warnings follow those of its data, and matter more.
            int first = Math.max(0, warnings.size() - MOST_WARNINGS);
            blocks.add(new Block.Listing(
                    "Warnings of the baseline’s run",
                    List.of(new Field(first == 0 ? "Warning" : "The last " + MOST_WARNINGS + " of " + warnings.size(), 100)),
                    warnings.stream().skip(first).map(warning -> List.of(Entry.of(warning))).toList()));
        }
        return blocks;
    }

    private static List<List<Entry>> pins(Dossier dossier) {
        RoundReply round = dossier.round();
        List<List<Entry>> rows = new ArrayList<>();
        rows.add(List.of(
                Entry.of("Model"),
                new Entry(round.model() + ", version " + round.modelVersion(), Objects.requireNonNullElse(dossier.model().description(), ""))));
        rows.add(List.of(
                Entry.of("Parameters"),
                Entry.of(round.parameterSet() == null
                        ? "Those of the model’s file"
                        : "The set " + round.parameterSet() + ", version " + round.parameterSetVersion())));
        if (!dossier.model().judgments().isEmpty()) {
            rows.add(List.of(
                    Entry.of("Standing judgments"),
                    Entry.of(dossier.model().judgments().stream().map(ShownModel.Standing::name).collect(Collectors.joining(", ")))));
        }
        PinnedData data = round.data();
        for (PinnedData one : data == null ? List.<PinnedData>of() : data.each()) {
            String vintages = one.vintages().stream()
                    .map(vintage -> "Dataset " + vintage.dataset() + ", vintage " + vintage.id() + ", released " + Exhibits.day(vintage.releasedAt()))
                    .collect(Collectors.joining("\n"));
            rows.add(List.of(
                    Entry.of("Data"),
                    new Entry("The recipe " + one.recipe() + ", version " + one.version() + ", as of " + one.asOf().truncatedTo(ChronoUnit.SECONDS), vintages)));
        }
        rows.add(List.of(
                Entry.of("Round"),
                new Entry("Revision " + round.revision() + ", " + round.status(), "Opened by " + round.author() + " on " + Exhibits.day(round.createdAt()))));
        return rows;
    }

    private static List<Entry> run(Outlook scenario) {
        Result result = scenario.result();
        String engine = scenario.run().path("engineVersion").asString("");
        return List.of(
                Entry.of(scenario.name()),
                new Entry(result == null ? "" : result.run().toString(), engine.isEmpty() ? "" : "engine " + engine),
                Entry.of(result == null ? "" : String.valueOf(result.revision())),
                Entry.of(scenario.status()));
    }
}
