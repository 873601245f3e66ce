package io.obriy.scenario.archive;

import io.obriy.kit.web.ResourceName;
import io.obriy.scenario.round.Action;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Refuses a history that no round could have had. Checksums show damage, but anyone can compute them again. */
final class HistoryCheck {
    private static final int MOST_FAULTS = 50;
    private static final String BASELINE = "baseline";
    private static final Set<String> DECISIONS = Set.of("accepted", "rejected", "withdrawn", "superseded");

    private final History history;
    private final List<Fault> faults = new ArrayList<>();
    private final Map<String, Integer> scenarioSince = new HashMap<>();
    private final Map<UUID, String> scenarioOfTune = new HashMap<>();
    private final Set<List<Object>> seen = new HashSet<>();

    private HistoryCheck(History history) {
        this.history = history;
    }

    static History check(History history) {
        var check = new HistoryCheck(history);
        check.checkRevisions();
        check.checkScenarios();
        check.checkTunes();
        check.checkRuns();
        if (!check.faults.isEmpty()) {
            throw new InvalidInputException(check.faults);
        }
        return history;
    }

    private void checkRevisions() {
        require(history.horizon() > 0, "The horizon is not positive");
        List<History.Revision> revisions = history.revisions();
        for (int i = 0; i < revisions.size(); i++) {
            Action action = revisions.get(i).action();
            require(revisions.get(i).number() == i + 1, "Revision " + (i + 1) + " is missing or out of order");
            require(
                    (action == Action.ROUND_CREATED) == (i == 0),
                    "The first revision, and no other, must open the round");
            boolean followsFreeze = i > 0 && revisions.get(i - 1).action() == Action.ROUND_FROZEN;
            require(
                    followsFreeze == (action == Action.ROUND_PUBLISHED)
                            && (!followsFreeze || i == revisions.size() - 1),
                    "A round is frozen, then published, and then never changed");
        }
        require(history.pins().stream().anyMatch(pin -> pin.revision() == 1), "The first revision pins nothing");
        for (History.Pin pin : history.pins()) {
            require(
                    isRevision(pin.revision())
                            && isFirst("pin", pin.revision())
                            && (pin.parameterSet() == null) == (pin.parameterSetVersion() == null),
                    "The pin of revision " + pin.revision() + " is incomplete, repeated or of no revision");
        }
    }

    private void checkScenarios() {
        for (History.Scenario scenario : history.scenarios()) {
            String name = ResourceName.check("scenario", scenario.name());
            boolean placed = scenario.parent() == null
                    ? name.equals(BASELINE) && scenario.revision() == 1
                    : exists(scenario.parent(), scenario.revision());
            require(
                    placed && scenarioSince.put(name, scenario.revision()) == null,
                    "The scenario '" + name + "' is repeated, or does not follow its parent");
        }
        require(exists(BASELINE, 1), "The round has no baseline");
        for (History.Settings settings : history.settings()) {
            require(
                    exists(settings.scenario(), settings.revision())
                            && isFirst("settings", settings.scenario(), settings.revision()),
                    "The settings of revision " + settings.revision() + " are repeated, or of no scenario");
        }
    }

    private void checkTunes() {
        for (History.StoredTune tune : history.tunes()) {
            require(
                    (tune.supersedes() == null || tune.scenario().equals(scenarioOfTune.get(tune.supersedes())))
                            && scenarioOfTune.put(tune.id(), tune.scenario()) == null,
                    "The tune " + tune.id() + " is repeated, or supersedes no earlier one of its scenario");
        }
        Map<UUID, Integer> lastEvent = new HashMap<>();
        for (History.TuneEvent event : history.tuneEvents()) {
            Integer before = lastEvent.put(event.tune(), event.revision());
            boolean known = exists(scenarioOfTune.get(event.tune()), event.revision())
                    && (event.counterpart() == null || scenarioOfTune.containsKey(event.counterpart()));
            require(
                    known
                            && (before == null
                                    ? isProposal(event)
                                    : before < event.revision() && DECISIONS.contains(event.status())),
                    "The tune " + event.tune() + " cannot have become " + event.status() + " in revision "
                            + event.revision());
        }
        require(lastEvent.keySet().containsAll(scenarioOfTune.keySet()), "A tune was never proposed");
        for (History.Drop drop : history.drops()) {
            require(
                    exists(drop.scenario(), drop.revision())
                            && scenarioOfTune.containsKey(drop.tune())
                            && isFirst("drop", drop.revision()),
                    "The drop of revision " + drop.revision() + " is repeated, or of no scenario or tune");
        }
    }

    private boolean isProposal(History.TuneEvent event) {
        return event.status().equals("proposed")
                && history.revisions().get(event.revision() - 1).comment() != null;
    }

    private void checkRuns() {
        for (History.Run run : history.runs()) {
            require(
                    exists(run.scenario(), run.revision())
                            && scenarioOfTune.keySet().containsAll(run.tunes())
                            && isFirst("run", run.id()),
                    "The run " + run.id() + " is repeated, or of a scenario or tune that the round lacks");
        }
    }

    private boolean isRevision(int number) {
        return number >= 1 && number <= history.revisions().size();
    }

    private boolean exists(@Nullable String scenario, int revision) {
        return isRevision(revision) && scenarioSince.getOrDefault(scenario, Integer.MAX_VALUE) <= revision;
    }

    private boolean isFirst(Object... key) {
        return seen.add(List.of(key));
    }

    private void require(boolean holds, String cause) {
        if (!holds && faults.size() < MOST_FAULTS) {
            faults.add(Archive.fault(History.PATH, cause));
        }
    }
}
