package io.obriy.scenario.archive;

import io.obriy.kit.security.Caller;
import io.obriy.kit.web.ImportedName;
import io.obriy.scenario.round.Round;
import io.obriy.scenario.round.Rounds;
import org.springframework.stereotype.Component;

/** Gathers a round from the three services, with the caller's own token. */
@Component
class Exporter {
    private final Rounds rounds;
    private final HistoryReader histories;
    private final ModelFiles models;
    private final RecipeFiles recipes;
    private final RunFiles runs;

    Exporter(Rounds rounds, HistoryReader histories, ModelFiles models, RecipeFiles recipes, RunFiles runs) {
        this.rounds = rounds;
        this.histories = histories;
        this.models = models;
        this.recipes = recipes;
        this.runs = runs;
    }

    Archive export(Caller caller, Round round) {
        String predecessor = round.predecessor();
        History history = histories.read(
                round, predecessor != null && rounds.visibleTo(caller).contains(predecessor) ? predecessor : null);
        var archive = new Archive();
        archive.add(History.PATH, underOriginalNames(history));
        models.export(caller, history, archive);
        recipes.export(caller, history, archive);
        history.runs().forEach(run -> runs.export(caller, run, archive));
        return archive;
    }

    /** A round that was itself imported goes on under the names that its model and recipes first had. */
    private static History underOriginalNames(History history) {
        return new History(
                history.name(),
                ImportedName.original(history.model()),
                history.start(),
                history.horizon(),
                history.predecessor(),
                history.revisions(),
                history.pins().stream()
                        .map(pin -> new History.Pin(
                                pin.revision(),
                                pin.modelVersion(),
                                pin.parameterSet(),
                                pin.parameterSetVersion(),
                                Renaming.rename(pin.data(), ImportedName::original)))
                        .toList(),
                history.scenarios(),
                history.settings().stream()
                        .map(own -> new History.Settings(
                                own.revision(),
                                own.scenario(),
                                own.parameters(),
                                Renaming.rename(own.assumptions(), ImportedName::original)))
                        .toList(),
                history.tunes(),
                history.tuneEvents(),
                history.drops(),
                history.runs());
    }
}
