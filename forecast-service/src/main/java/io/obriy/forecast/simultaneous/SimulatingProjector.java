package io.obriy.forecast.simultaneous;

import io.obriy.engine.change.Conditions;
import io.obriy.engine.change.Part;
import io.obriy.engine.change.Projector;
import io.obriy.engine.estimate.Stage;
import io.obriy.engine.simultaneous.Simulator;
import io.obriy.forecast.model.SimulatedModel;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * A simultaneous model in a comparison. Conditions hold data on history alone, so what a forecast took for its
 * exogenous variables ahead goes with the model, and changes series by series.
 *
 * @param ahead the exogenous variables and residuals that the data gave from the start on
 * @param kept the add-factors that tracked a path
 */
public record SimulatingProjector(
        String version, SimulatedModel model, Map<String, Double> parameters, Databank ahead, Databank kept)
        implements Projector {

    public static SimulatingProjector of(String version, Setup run) {
        Databank ahead = Databank.of(run.data().between(run.start(), null).series().stream()
                .filter(Series::hasValues)
                .toList());
        return new SimulatingProjector(version, run.model(), run.parameters(), ahead, run.kept());
    }

    /** Periods before the start that have no data yet are simulated, as the earlier forecast simulated them. */
    @Override
    public Databank project(Conditions given) {
        Period start = model.equations().variables().stream()
                .flatMap(name -> given.data().find(name).stream())
                .filter(Series::hasValues)
                .map(series -> series.trimmed().end().plus(1))
                .max(Comparator.naturalOrder())
                .orElse(given.start());
        Setup setup = Setup.of(model, parameters, start, given.end(), Overlay.of(ahead, given.data()))
                .extended()
                .keeping(kept)
                .withTunes(given.tunes());
        Simulator simulator = setup.simulator();
        return setup.series(simulator, simulator.run(), given.from());
    }

    @Override
    public List<String> variables() {
        return model.equations().variables();
    }

    @Override
    public List<String> observed() {
        return model.series();
    }

    /** The file or its parameters, then each exogenous variable, then the add-factors of a tracked path. */
    @Override
    public List<Stage> stagesTo(Projector other) {
        if (!(other instanceof SimulatingProjector next)) {
            return Projector.super.stagesTo(other);
        }
        List<Stage> stages = new ArrayList<>();
        Databank reached = Overlay.of(next.ahead, ahead);
        if (!version.equals(next.version) || !parameters.equals(next.parameters)) {
            String changed = version.equals(next.version) ? "parameters" : "version";
            stages.add(new Stage(Part.of(Part.Kind.MODEL, changed), next.with(reached, kept)));
        }
        for (Series path : next.ahead.series()) {
            Databank moved = Overlay.of(reached, Databank.of(path));
            if (!moved.equals(reached)) {
                reached = moved;
                stages.add(new Stage(Part.of(Part.Kind.ASSUMPTION, path.name()), next.with(reached, kept)));
            }
        }
        if (!kept.equals(next.kept)) {
            stages.add(new Stage(Part.of(Part.Kind.MODEL, "add-factors"), next.with(reached, next.kept)));
        }
        return stages;
    }

    private SimulatingProjector with(Databank paths, Databank addFactors) {
        return new SimulatingProjector(version, model, parameters, paths, addFactors);
    }
}
