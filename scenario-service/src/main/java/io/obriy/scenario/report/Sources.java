package io.obriy.scenario.report;

import io.obriy.scenario.report.document.Block;
import io.obriy.scenario.report.document.Block.Field;
import io.obriy.scenario.report.document.Block.Phrase;
import io.obriy.scenario.round.Result;
import io.obriy.scenario.round.RoundReply;
import io.obriy.scenario.upstream.PinnedData;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** Where the numbers came from: the model, the data and the runs. */
final class Sources {

    private static final int MOST_WARNINGS = 30;

    private Sources() {}

    static List<Block> blocks(Dossier dossier) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Listing(
                "What the round pins", List.of(new Field("Input", 25), new Field("Version", 75)), pins(dossier)));
        blocks.add(new Block.Listing(
                "The runs",
                List.of(
                        new Field("Scenario", 25),
                        new Field("Run", 38),
                        new Field("Revision", 12),
                        new Field("Status", 25)),
                dossier.outlooks().stream().map(Sources::run).toList()));
        List<String> warnings = dossier.baseline()
                .run()
                .path("warnings")
                .valueStream()
                .map(JsonNode::asString)
                .toList();
        if (!warnings.isEmpty()) {
            String heading = warnings.size() > MOST_WARNINGS
                    ? "The first " + MOST_WARNINGS + " of " + warnings.size()
                    : "Warning";
            blocks.add(new Block.Listing(
                    "Warnings of the baseline’s run",
                    List.of(new Field(heading, 100)),
                    warnings.stream()
                            .limit(MOST_WARNINGS)
                            .map(warning -> List.of(Phrase.of(warning)))
                            .toList()));
        }
        return blocks;
    }

    private static List<List<Phrase>> pins(Dossier dossier) {
        RoundReply round = dossier.round();
        List<List<Phrase>> rows = new ArrayList<>();
        rows.add(List.of(
                Phrase.of("Model"),
                new Phrase(
                        round.model() + ", version " + round.modelVersion(),
                        Objects.requireNonNullElse(dossier.model().description(), ""))));
        rows.add(List.of(
                Phrase.of("Parameters"),
                Phrase.of(
                        round.parameterSet() == null
                                ? "Those of the model’s file"
                                : "The set " + round.parameterSet() + ", version " + round.parameterSetVersion())));
        if (!dossier.model().judgments().isEmpty()) {
            rows.add(List.of(
                    Phrase.of("Standing judgments"),
                    Phrase.of(dossier.model().judgments().stream()
                            .map(ShownModel.Standing::name)
                            .collect(Collectors.joining(", ")))));
        }
        PinnedData data = round.data();
        for (PinnedData one : data == null ? List.<PinnedData>of() : data.each()) {
            String vintages = one.vintages().stream()
                    .collect(Collectors.groupingBy(PinnedData.Vintage::dataset, TreeMap::new, Collectors.toList()))
                    .values()
                    .stream()
                    .map(Sources::latest)
                    .collect(Collectors.joining("\n"));
            rows.add(List.of(
                    Phrase.of("Data"),
                    new Phrase(
                            "The recipe " + one.recipe() + ", version " + one.version() + ", as of "
                                    + one.asOf().truncatedTo(ChronoUnit.SECONDS),
                            vintages)));
        }
        rows.add(List.of(
                Phrase.of("Round"),
                new Phrase(
                        "Revision " + round.revision() + ", " + round.status(),
                        "Opened by " + round.author() + " on " + Exhibits.day(round.createdAt()))));
        return rows;
    }

    /** A dataset that is pulled daily has hundreds of vintages. */
    private static String latest(List<PinnedData.Vintage> vintages) {
        PinnedData.Vintage last = Collections.max(
                vintages,
                Comparator.comparing(PinnedData.Vintage::releasedAt).thenComparingLong(PinnedData.Vintage::id));
        return "Dataset " + last.dataset() + ": vintage " + last.id() + ", released " + Exhibits.day(last.releasedAt())
                + (vintages.size() == 1 ? "" : ", over " + Exhibits.count(vintages.size() - 1L, "earlier one"));
    }

    private static List<Phrase> run(Outlook scenario) {
        Result result = scenario.result();
        String engine = scenario.run().path("engineVersion").asString("");
        return List.of(
                Phrase.of(scenario.name()),
                new Phrase(result == null ? "" : result.run().toString(), engine.isEmpty() ? "" : "engine " + engine),
                Phrase.of(result == null ? "" : String.valueOf(result.revision())),
                Phrase.of(scenario.status()));
    }
}
