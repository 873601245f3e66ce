package io.obriy.forecast.kind;

import io.obriy.engine.bvar.BvarDraws;
import io.obriy.engine.bvar.forecast.PredictionSpec;
import io.obriy.engine.bvar.forecast.Predictor;
import io.obriy.engine.bvar.forecast.Quantities;
import io.obriy.engine.change.Conditions;
import io.obriy.engine.change.Part;
import io.obriy.engine.change.Projector;
import io.obriy.series.Databank;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A BVAR in a comparison. Its posterior stays as it is while data change, so estimating it again is a part of its own. */
record BvarProjector(String version, Quantities quantities, Simulation simulation, Supplier<BvarDraws> draws)
        implements Projector {

    /** What decides the paths, besides the model and the conditions. */
    record Simulation(String posterior, @Nullable PosteriorChoice choice, int paths, long seed) {}

    @Override
    public Databank project(Conditions given) {
        var spec = new PredictionSpec(
                given.start(), given.horizon(), given.tunes(), simulation.paths(), simulation.seed());
        return Predictor.predict(quantities, draws.get(), given.data(), given.from(), spec, done -> {})
                .series();
    }

    @Override
    public List<String> variables() {
        return quantities.names().stream()
                .filter(name -> !quantities.shocks().contains(name))
                .toList();
    }

    @Override
    public List<String> observed() {
        return quantities.spec().names();
    }

    @Override
    public List<Stage> stagesTo(Projector other) {
        if (!(other instanceof BvarProjector next) || !version.equals(next.version)) {
            return Projector.super.stagesTo(other);
        }
        if (!quantities.equals(next.quantities)) {
            return List.of(new Stage(Part.of(Part.Kind.MODEL, "parameters"), next));
        }
        String changed = simulation.posterior().equals(next.simulation.posterior()) ? "simulation" : "estimates";
        return simulation.equals(next.simulation)
                ? List.of()
                : List.of(new Stage(Part.of(Part.Kind.MODEL, changed), next));
    }
}
