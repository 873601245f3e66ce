package io.obriy.engine.simultaneous;

import io.obriy.engine.model.Declaration;
import io.obriy.engine.model.Equation;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Expression.Dated;
import io.obriy.engine.model.Expression.Named;
import io.obriy.engine.model.Expression.Variable;
import io.obriy.engine.model.Model;
import io.obriy.series.Databank;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.tune.Tune;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A backward-looking model, with each equation matched to a variable and each exogenous name given its role. */
public final class SimultaneousModel {

    private static final int LONGEST_SHIFT = 1000;

    private final Model model;
    private final List<Relation> relations;
    private final List<String> exogenous;
    private final List<String> residuals;
    private final List<String> declared;
    private final List<String> warnings;
    private final Layout layout;

    private SimultaneousModel(Model written) {
        var roles = new Roles(written);
        relations = List.copyOf(roles.relations());
        warnings = roles.warnings();
        List<Declaration> shocks = new ArrayList<>(written.shocks());
        for (Relation relation : relations) {
            String name = relation.addFactor();
            if (relation.behavioural() && !written.shockNames().contains(name)) {
                shocks.add(new Declaration(
                        name,
                        "Residual of " + relation.variable(),
                        name,
                        Map.of("residual", ""),
                        relation.equation().position()));
            }
        }
        model = written.toBuilder().shocks(shocks).build();
        exogenous = written.shockNames().stream()
                .filter(name -> !roles.isResidual(name))
                .toList();
        residuals = model.shockNames().stream()
                .filter(name -> !exogenous.contains(name))
                .toList();
        declared = Stream.concat(written.variableNames().stream(), written.shockNames().stream())
                .toList();
        layout = new Layout(model, relations);
    }

    /** Refuses a model that looks ahead, or whose variables cannot be solved for period by period. */
    public static SimultaneousModel of(Model model) {
        var faults = new Faults();
        for (Equation equation : model.equations()) {
            for (Named name : equation.residual().find(Named.class)) {
                String subject = "Equation " + equation.label();
                if (name instanceof Variable variable && variable.shift() > 0) {
                    faults.add(equation.position()
                            .fault(
                                    subject + " looks ahead to " + variable.label()
                                            + ", which a simultaneous model cannot",
                                    "Use lags only, or list observed variables in varobs."));
                } else if (name instanceof Expression.SteadyValue) {
                    faults.add(equation.position()
                            .fault(
                                    subject + " uses the steady state of " + name.name()
                                            + ", and a simultaneous model has none",
                                    "Use a parameter in its place."));
                } else if (name instanceof Dated dated && Math.abs(dated.shift()) > LONGEST_SHIFT) {
                    faults.add(equation.position()
                            .fault(
                                    subject + " reaches as far as " + dated.label(),
                                    "Keep within " + LONGEST_SHIFT + " periods."));
                }
            }
        }
        faults.throwIfAny();
        return new SimultaneousModel(model);
    }

    /** The model as read, with the implied residuals of its behavioural equations among the shocks. */
    public Model model() {
        return model;
    }

    public List<Relation> relations() {
        return relations;
    }

    public List<String> variables() {
        return model.variableNames();
    }

    /** The exogenous variables that must have data. */
    public List<String> exogenous() {
        return exogenous;
    }

    /** The exogenous terms that are zero unless they are given. */
    public List<String> residuals() {
        return residuals;
    }

    public List<String> warnings() {
        return warnings;
    }

    public int longestLag() {
        return layout.longestLag();
    }

    /** The variables of each block, in the order in which blocks are solved. */
    public List<List<String>> blocks() {
        return Ordering.of(new Equations(this, Map.of()), Map.of()).orElseThrow().stream()
                .map(block -> Arrays.stream(block.unknowns())
                        .sorted()
                        .mapToObj(layout::name)
                        .toList())
                .toList();
    }

    /** The data of the model's variables, endogenous and exogenous, with the values that its identities add. */
    public Databank completed(Databank data, Map<String, Double> parameters) {
        Grid.Span span = Grid.spanOf(this, data).orElse(null);
        if (span == null) {
            return Databank.EMPTY;
        }
        Grid grid = Grid.of(this, data, span.first(), span.last());
        History.complete(new Equations(this, model.values(parameters).parameters()), grid, span.last());
        List<String> names =
                Stream.concat(variables().stream(), exogenous.stream()).toList();
        return grid.databank(names, span.last());
    }

    /** What is wrong with tunes whatever the data and the horizon. */
    public List<Fault> checkTunes(List<Tune> tunes) {
        return new TuneNames(this).faults(tunes);
    }

    /** The names that are read from data. */
    List<String> declared() {
        return declared;
    }

    Layout layout() {
        return layout;
    }

    Optional<Relation> relationOf(String variable) {
        return relations.stream().filter(one -> one.variable().equals(variable)).findFirst();
    }

    /** The exogenous names and add-factors that can move a variable, within the period or also with a lag. */
    Set<String> influences(String variable, boolean withLags) {
        Set<String> found = new HashSet<>(Set.of(variable));
        Deque<String> open = new ArrayDeque<>(found);
        while (!open.isEmpty()) {
            relationOf(open.pop()).ifPresent(relation -> {
                found.add(relation.addFactor());
                for (Dated input : relation.equation().occurrences()) {
                    if ((withLags || input.shift() == 0) && found.add(input.name())) {
                        open.push(input.name());
                    }
                }
            });
        }
        variables().forEach(found::remove);
        return found;
    }

    /** The equations that a name stands for: that of a variable, or else those that are called so. */
    List<Relation> relationsCalled(String name) {
        return relationOf(name)
                .map(List::of)
                .orElseGet(() -> relations.stream()
                        .filter(one -> one.equation().name().equals(name))
                        .toList());
    }
}
