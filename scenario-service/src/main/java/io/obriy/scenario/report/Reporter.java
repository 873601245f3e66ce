package io.obriy.scenario.report;

import io.obriy.kit.security.Caller;
import io.obriy.scenario.report.document.Block;
import io.obriy.scenario.report.document.Report;
import io.obriy.scenario.report.document.Report.Section;
import io.obriy.scenario.round.Result;
import io.obriy.scenario.round.Round;
import io.obriy.scenario.round.RoundReply;
import io.obriy.scenario.round.Rounds;
import io.obriy.scenario.round.Scenario;
import io.obriy.scenario.round.ScenarioState;
import io.obriy.scenario.round.Scenarios;
import io.obriy.scenario.run.Results;
import io.obriy.scenario.tune.Tunes;
import io.obriy.scenario.upstream.ForecastService;
import io.obriy.series.Databank;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.MissingNode;

/** Gathers a round's runs, tunes and history into its report. It runs no forecast. */
@Component
class Reporter {

    private final Rounds rounds;
    private final Scenarios scenarios;
    private final Results results;
    private final Tunes tunes;
    private final ForecastService forecasts;

    Reporter(Rounds rounds, Scenarios scenarios, Results results, Tunes tunes, ForecastService forecasts) {
        this.rounds = rounds;
        this.scenarios = scenarios;
        this.results = results;
        this.tunes = tunes;
        this.forecasts = forecasts;
    }

    /** Everything is read at the revision of {@code described}, so that an edit meanwhile cannot mix two states. */
    Report report(Caller caller, Round round, RoundReply described) {
        List<Outlook> outlooks = described.scenarios().stream()
                .map(name -> outlook(caller, scenarios.at(round, name, described.revision())))
                .toList();
        var span = new Span(round.start(), round.horizon());
        ShownModel model = forecasts
                .model(caller, round.model(), described.modelVersion(), ShownModel.class)
                .fitted(outlooks.get(0).series(), Span.periods(span.yearsBack(1), span.end()));
        var dossier = new Dossier(caller, described, model, outlooks, forecasts);
        var judgments = new Judgments(dossier, tunes);
        List<Block> summary = new ArrayList<>();
        outlooks.forEach(one -> one.caveat().map(Block.Notice::new).ifPresent(summary::add));
        List<Section> sections = new ArrayList<>(List.of(new Section("summary", "Summary", summary)));
        if (dossier.baseline().hasNumbers()) {
            sections.addAll(forecast(dossier, summary, judgments));
        }
        sections.add(new Section("tunes", "Tunes and judgment", judgments.blocks()));
        sections.add(new Section("sources", "Data, model and runs", Sources.blocks(dossier)));
        Instant published = described.publishedAt();
        return new Report(
                round.name(),
                facts(dossier),
                published == null,
                Objects.requireNonNullElse(published, described.createdAt()),
                sections);
    }

    /** The sections that need the baseline's numbers. Each adds its finding to the summary. */
    private List<Section> forecast(Dossier dossier, List<Block> summary, Judgments judgments) {
        var fans = new Fans(dossier);
        var tables = new ForecastTables(dossier);
        var alternatives = new Alternatives(dossier);
        Changes changes = changes(dossier);
        Indicator lead = dossier.model().headlines().get(0);
        List<String> findings = new ArrayList<>(Findings.of(dossier));
        changes.finding().ifPresent(findings::add);
        alternatives.finding(lead).ifPresent(findings::add);
        findings.add(judgments.finding());
        summary.addAll(List.of(
                new Block.Points(findings), new Block.Figures(List.of(fans.figure(lead))), tables.keyFigures()));
        return List.of(
                new Section("tables", "The forecast in numbers", tables.blocks()),
                new Section("fans", "Uncertainty", fans.blocks()),
                new Section("trends", "Trends and gaps", new Trends(dossier).blocks()),
                new Section("scenarios", "Scenarios against the baseline", alternatives.blocks()),
                new Section("shocks", "What drives the forecast", new Shocks(dossier).blocks()),
                new Section("changes", "Why the forecast changed", changes.blocks()));
    }

    private Outlook outlook(Caller caller, ScenarioState state) {
        Result result = results.latest(state).orElse(null);
        if (result == null) {
            return new Outlook(state, null, MissingNode.getInstance(), Databank.EMPTY);
        }
        ForecastService.RunState run = forecasts.run(caller, result.run());
        Databank series = run.status().equals("succeeded")
                ? forecasts.databank(caller, result.run(), "series", Map.of())
                : Databank.EMPTY;
        return new Outlook(state, result, run.json(), series);
    }

    /**
     * A published report is the same for all, whenever it is first asked for. So it tells of the round before only if that
     * was published first.
     */
    private Changes changes(Dossier dossier) {
        String name = dossier.round().from();
        Instant published = dossier.round().publishedAt();
        Optional<Round> earlier = Optional.ofNullable(name)
                .filter(rounds.visibleTo(dossier.caller())::contains)
                .map(known -> rounds.find(dossier.caller(), known))
                .filter(round -> published == null
                        || rounds.publication(round)
                                .filter(step -> !step.madeAt().isAfter(published))
                                .isPresent());
        if (earlier.isEmpty()) {
            return Changes.none("This round follows no " + (published == null ? "earlier" : "published")
                    + " round, so there is no forecast to compare it with.");
        }
        return results.latest(scenarios.current(earlier.get(), Scenario.BASELINE))
                .map(from -> Changes.since(earlier.get().name(), from, dossier))
                .orElseGet(() -> Changes.none("The baseline of the round “" + name
                        + "” has not been run, so there is no forecast to compare with."));
    }

    private static String facts(Dossier dossier) {
        RoundReply round = dossier.round();
        Instant asOf = round.asOf();
        Instant published = round.publishedAt();
        return String.join(
                " · ",
                "Forecast for " + round.start()
                        + (round.horizon() == 1 ? "" : " to " + dossier.span().end()),
                "Model " + round.model() + ", version " + round.modelVersion(),
                asOf == null ? "No data" : "Data as of " + Exhibits.day(asOf),
                published == null ? "Draft at revision " + round.revision() : "Published " + Exhibits.day(published));
    }
}
