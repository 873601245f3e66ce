package io.obriy.scenario.report;

import io.obriy.scenario.report.document.Block;
import io.obriy.scenario.report.document.Block.Field;
import io.obriy.scenario.report.document.Block.Phrase;
import io.obriy.scenario.report.document.Numbers;
import io.obriy.scenario.round.Assumptions;
import io.obriy.scenario.round.Author;
import io.obriy.scenario.round.Scenario;
import io.obriy.scenario.round.Settings;
import io.obriy.scenario.tune.TuneRecord;
import io.obriy.scenario.tune.Tunes;
import io.obriy.series.tune.Tune;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** What people put into the round: the tunes with their decisions, and what sets each scenario apart. */
final class Judgments {

    private static final int MOST_VALUES = 16;

    private final Dossier dossier;
    private final Tunes tunes;
    private final Map<String, List<TuneRecord>> submitted = new LinkedHashMap<>();

    Judgments(Dossier dossier, Tunes tunes) {
        this.dossier = dossier;
        this.tunes = tunes;
        dossier.outlooks().forEach(scenario -> submitted.put(scenario.name(), tunes.submitted(scenario.state())));
    }

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        List<Field> fields = List.of(
                new Field("Tune", 21), new Field("Team", 15), new Field("Reason", 44), new Field("Decision", 20));
        submitted.forEach((scenario, own) -> {
            if (!own.isEmpty()) {
                String title = scenario.equals(Scenario.BASELINE)
                        ? "Tunes of the baseline"
                        : "Tunes of the scenario “" + scenario + "”";
                blocks.add(new Block.Listing(
                        title, fields, own.stream().map(this::row).toList()));
            }
        });
        blocks.add(
                0,
                new Block.Paragraph(
                        blocks.isEmpty()
                                ? "No tune was submitted in this round."
                                : "Only accepted tunes enter a forecast. Their values are in the model’s own units."));
        if (dossier.outlooks().size() > 1 || !dossier.baseline().state().own().equals(Settings.NONE)) {
            blocks.add(new Block.Listing(
                    "What each scenario sets",
                    List.of(new Field("Scenario", 25), new Field("Its own settings", 38), new Field("Reason", 37)),
                    dossier.outlooks().stream().map(this::settings).toList()));
        }
        return blocks;
    }

    /** For the summary. */
    String finding() {
        List<TuneRecord> own = submitted.getOrDefault(Scenario.BASELINE, List.of());
        List<TuneRecord> accepted = own.stream().filter(TuneRecord::accepted).toList();
        String teams =
                accepted.stream().map(tune -> teamOf(tune.author())).distinct().collect(Collectors.joining(", "));
        long waiting = own.stream().filter(tune -> tune.outcome() == null).count();
        return "The baseline has " + Exhibits.count(accepted.size(), "accepted tune")
                + (teams.isEmpty() ? "" : ", from " + teams)
                + (waiting == 0 ? "." : ", and " + Exhibits.count(waiting, "undecided proposal") + ".");
    }

    private List<Phrase> row(TuneRecord one) {
        Tune tune = one.tune();
        String name = dossier.model().describe(tune.variable());
        String values = listed(
                tune.values().entrySet().stream()
                        .map(value -> value.getKey() + ":\u00a0" + Numbers.brief(value.getValue()))
                        .toList(),
                "\n");
        TuneRecord.Outcome outcome = one.outcome();
        return List.of(
                new Phrase(
                        name,
                        (name.equals(tune.variable()) ? "" : tune.variable() + ", ") + manner(tune) + "\n" + values),
                new Phrase(
                        teamOf(one.author()),
                        one.author().team() == null ? "" : one.author().name()),
                new Phrase(one.reason(), one.carriedOver() ? "Carried over from an earlier round." : ""),
                outcome == null
                        ? Phrase.of("Not decided")
                        : new Phrase(
                                StringUtils.capitalize(outcome.status()),
                                outcome.by().name() + "\n" + Exhibits.day(outcome.at())
                                        + (outcome.comment() == null ? "" : "\n" + outcome.comment())));
    }

    private static String manner(Tune tune) {
        String manner = tune instanceof Tune.Shock ? "shock" : "fixed";
        if (tune instanceof Tune.Soft soft) {
            manner = soft.quantile() == null
                    ? "soft, ±" + Numbers.brief(soft.std())
                    : "quantile " + Numbers.brief(soft.quantile());
        } else if (tune instanceof Tune.Fix fix && !fix.shocks().isEmpty()) {
            manner = "fixed through " + String.join(", ", fix.shocks());
        }
        return manner
                + (tune.transform() == null ? "" : ", year on year")
                + (tune.anticipated() ? ", anticipated" : "");
    }

    private List<Phrase> settings(Outlook scenario) {
        Settings own = scenario.state().own();
        List<String> lines = new ArrayList<>();
        long accepted = submitted.getOrDefault(scenario.name(), List.of()).stream()
                .filter(TuneRecord::accepted)
                .count();
        lines.add(StringUtils.capitalize(Exhibits.count(accepted, "accepted tune")));
        addIfAny(
                lines,
                "Parameters",
                new TreeMap<>(own.parameters())
                        .entrySet().stream()
                                .map(set -> set.getKey() + "\u00a0=\u00a0" + Numbers.brief(set.getValue()))
                                .toList());
        Assumptions assumptions = own.assumptions();
        if (assumptions != null) {
            addIfAny(
                    lines,
                    "Assumed paths",
                    assumptions.paths().stream()
                            .map(path -> dossier.model().describe(path.name()))
                            .toList());
            addIfAny(lines, "No longer assumed", Objects.requireNonNullElse(assumptions.without(), List.of()));
        }
        String parent = scenario.state().scenario().parent();
        addIfAny(lines, "Without the inherited tunes on", leftOut(scenario, parent));
        return List.of(
                new Phrase(scenario.name(), parent == null ? "" : "builds on " + parent),
                Phrase.of(String.join("\n", lines)),
                Phrase.of(Objects.requireNonNullElse(scenario.state().scenario().reason(), "")));
    }

    private List<String> leftOut(Outlook scenario, @Nullable String parent) {
        List<UUID> kept = tunes.applied(scenario.state()).ids();
        Set<UUID> inherited = dossier.outlooks().stream()
                .filter(other -> other.name().equals(parent))
                .flatMap(other -> tunes.applied(other.state()).ids().stream())
                .collect(Collectors.toSet());
        return submitted.values().stream()
                .flatMap(List::stream)
                .filter(one -> inherited.contains(one.id()) && !kept.contains(one.id()))
                .map(one -> one.tune().variable())
                .toList();
    }

    private static void addIfAny(List<String> lines, String label, List<String> items) {
        if (!items.isEmpty()) {
            lines.add(label + ": " + listed(items, "; "));
        }
    }

    private static String listed(List<String> items, String separator) {
        return items.size() <= MOST_VALUES
                ? String.join(separator, items)
                : String.join(separator, items.subList(0, MOST_VALUES)) + separator + "and "
                        + (items.size() - MOST_VALUES) + " more";
    }

    private static String teamOf(Author author) {
        return Objects.requireNonNullElse(author.team(), author.name());
    }
}
