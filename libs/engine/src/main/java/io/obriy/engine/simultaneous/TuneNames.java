package io.obriy.engine.simultaneous;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import io.obriy.series.tune.Tune;
import java.util.List;

/** Resolves the names in tunes. */
final class TuneNames {

    private final SimultaneousModel model;
    private final Layout layout;

    TuneNames(SimultaneousModel model) {
        this.model = model;
        this.layout = model.layout();
    }

    /** The exogenous name that is moved: the name itself, or the add-factor of a variable's or a named equation. */
    String instrument(String name, String field) {
        if (layout.has(name) && !layout.isEndogenous(layout.slot(name))) {
            return name;
        }
        List<Relation> called = model.relationsCalled(name);
        if (called.size() == 1) {
            return called.get(0).addFactor();
        }
        throw new InvalidInputException(
                called.isEmpty()
                        ? Fault.inField(
                                field,
                                "The model has no variable, residual or equation '" + name + "'",
                                Names.suggest(name, layout.names()))
                        : Fault.inField(
                                field, "Several equations are called '" + name + "'", "Name the equation's variable."));
    }

    List<Fault> faults(List<Tune> tunes) {
        var faults = new Faults();
        for (int i = 0; i < tunes.size(); i++) {
            check(tunes.get(i), "tunes[" + i + "]", faults);
        }
        return faults.list();
    }

    private void check(Tune tune, String field, Faults faults) {
        String name = tune.variable();
        if (tune instanceof Tune.Shock) {
            faults.gather(() -> instrument(name, field + ".variable"));
            return;
        }
        if (!layout.has(name)) {
            faults.add(Fault.inField(
                    field + ".variable",
                    "The model has no variable '" + name + "'",
                    Names.suggest(name, layout.names())));
            return;
        }
        List<String> shocks = tune instanceof Tune.Fix fix ? fix.shocks() : List.of();
        shocks.forEach(shock -> faults.gather(() -> instrument(shock, field + ".shocks")));
        if (!layout.isEndogenous(layout.slot(name))
                && (tune instanceof Tune.Soft || !shocks.isEmpty() || tune.transform() != null)) {
            faults.add(Fault.inField(
                    field,
                    "'" + name + "' is exogenous, so its values can only be set or added to",
                    "Use a fix tune with no shocks and no transform, or a shock tune."));
        }
        if (tune instanceof Tune.Soft soft && soft.quantile() != null) {
            faults.add(Fault.inField(
                    field + ".quantile", "A simultaneous model takes no target for a quantile", "Give a std."));
        }
        if (tune.transform() != null && model.model().logVariables().contains(name)) {
            faults.add(Fault.inField(
                    field + ".transform",
                    "A simultaneous model takes no yoy of the log-variable '" + name + "'",
                    "Define its growth rate as a variable, and tune that."));
        }
    }
}
