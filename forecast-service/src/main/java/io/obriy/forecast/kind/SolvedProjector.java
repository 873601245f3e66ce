package io.obriy.forecast.kind;

import io.obriy.engine.change.Conditions;
import io.obriy.engine.change.Part;
import io.obriy.engine.change.Projector;
import io.obriy.engine.condition.Projection;
import io.obriy.engine.condition.ProjectionSpec;
import io.obriy.engine.estimate.Stage;
import io.obriy.engine.model.Calibration;
import io.obriy.engine.solve.Solution;
import io.obriy.forecast.model.StructuralModel;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A rational-expectations model in a comparison. */
record SolvedProjector(
        String version,
        StructuralModel model,
        Map<String, Double> parameters,
        Map<String, Double> sizes,
        Map<String, Map<Period, Double>> sizesByPeriod)
        implements Projector {

    static SolvedProjector of(String version, Replay run) {
        Map<String, Double> parameters = new TreeMap<>();
        Map<String, Double> sizes = new TreeMap<>();
        run.overrides()
                .forEach((name, value) ->
                        (name.startsWith(Calibration.SHOCK_SIZE_PREFIX) ? sizes : parameters).put(name, value));
        return new SolvedProjector(
                version, run.model(), parameters, sizes, run.spec().shockSizes());
    }

    @Override
    public Databank project(Conditions conditions) {
        return Projection.of(solution(), spec(conditions), Projecting.HISTORIES).series();
    }

    @Override
    public Databank projectMixed(Conditions conditions) {
        return Projection.ignoringContradictions(solution(), spec(conditions), Projecting.HISTORIES);
    }

    @Override
    public List<String> variables() {
        return model.structure().variableNames();
    }

    @Override
    public List<String> observed() {
        return model.structure().observables();
    }

    @Override
    public boolean isInLogs(String variable) {
        return model.structure().logVariables().contains(variable);
    }

    /** The file, then the values set for its parameters, then those for its shocks' sizes. */
    @Override
    public List<Stage> stagesTo(Projector other) {
        if (!(other instanceof SolvedProjector next)) {
            return Projector.super.stagesTo(other);
        }
        List<Stage> stages = new ArrayList<>();
        SolvedProjector reached = this;
        if (!version.equals(next.version)) {
            Map<String, Map<Period, Double>> byPeriod = new TreeMap<>(sizesByPeriod);
            byPeriod.keySet().retainAll(next.model.structure().shockNames());
            reached = new SolvedProjector(
                    next.version,
                    next.model,
                    carried(parameters, next.parameters, next),
                    carried(sizes, next.sizes, next),
                    byPeriod);
            stages.add(new Stage(Part.of(Part.Kind.MODEL, "version"), reached));
        }
        if (!reached.parameters.equals(next.parameters)) {
            reached = new SolvedProjector(
                    next.version, next.model, next.parameters, reached.sizes, reached.sizesByPeriod);
            stages.add(new Stage(Part.of(Part.Kind.MODEL, "parameters"), reached));
        }
        if (!reached.sizes.equals(next.sizes) || !reached.sizesByPeriod.equals(next.sizesByPeriod)) {
            stages.add(new Stage(Part.of(Part.Kind.MODEL, "shock-sizes"), next));
        }
        return stages;
    }

    /** The old values that the next version has a use for, and its own for what the old one did not have. */
    private Map<String, Double> carried(Map<String, Double> old, Map<String, Double> later, SolvedProjector next) {
        Map<String, Double> values = new TreeMap<>(later);
        values.keySet().removeAll(settable());
        values.putAll(old);
        values.keySet().retainAll(next.settable());
        return values;
    }

    private Set<String> settable() {
        return model.inForce(overrides()).keySet();
    }

    private Map<String, Double> overrides() {
        Map<String, Double> all = new TreeMap<>(parameters);
        all.putAll(sizes);
        return all;
    }

    private Solution solution() {
        return model.solve(overrides());
    }

    private ProjectionSpec spec(Conditions given) {
        return model.spec(given.from(), given.start(), given.horizon(), given.data(), given.tunes())
                .withShockSizes(sizesByPeriod);
    }
}
