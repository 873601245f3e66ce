package io.obriy.engine.language.iris;

import io.obriy.engine.language.iris.Quantities.Quantity;
import io.obriy.engine.language.source.FormulaSize;
import io.obriy.engine.model.Algebra;
import io.obriy.engine.model.Assignment;
import io.obriy.engine.model.Calibration;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Expression.Constant;
import io.obriy.engine.model.Expression.Named;
import io.obriy.engine.model.Expression.Parameter;
import io.obriy.engine.model.Position;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Gathers the values in declarations and the links between them, and puts them in an order that can be computed. */
final class Values {

    private final Quantities quantities;
    private final Faults faults;
    private final Map<String, Assignment> steps = new LinkedHashMap<>();
    private final Set<String> linked = new HashSet<>();
    /** Parameters that are formulas in the steady state, which only the solver knows. */
    private final Map<String, Assignment> steadyLinks = new LinkedHashMap<>();

    Values(Quantities quantities, Faults faults) {
        this.quantities = quantities;
        this.faults = faults;
    }

    void readDeclared(Quantity quantity) {
        quantity.value()
                .filter(code -> !code.text().strip().equalsIgnoreCase("NaN"))
                .ifPresent(code -> {
                    var formula = new Formula(code, quantities, faults);
                    IrisParser.ValueContext parsed = formula.parser().value();
                    Expression value = formula.read(parsed.expression());
                    if (quantity.isShock() && !value.equals(new Constant(0))) {
                        throw code.start()
                                .refusal(
                                        "A shock cannot be given a value",
                                        "Set its size as the parameter std_" + quantity.name() + ".");
                    }
                    if (quantity.isParameter() && (parsed.IMAGINARY() != null || needsSteadyState(value))) {
                        throw code.start()
                                .refusal(
                                        "The value of '" + quantity.name() + "' is not one number",
                                        "Use real numbers and parameters only.");
                    }
                    if (!quantity.isShock()) {
                        steps.put(quantity.name(), step(quantity, value, code.start()));
                    }
                });
    }

    /** Reads {@code name := formula}, and gives the name. */
    String readLink(Code code) {
        var formula = new Formula(code, quantities, faults);
        IrisParser.DefinitionContext link = formula.parser().definition();
        Quantity target = quantities.require(link.target.getText(), code.start());
        if (!target.isParameter() || link.sign.getText().equals("+=")) {
            throw code.start()
                    .refusal(
                            "Only a parameter can be linked, as name := formula",
                            "To fix a variable's steady state, give its equation a steady version after !!.");
        }
        if (!linked.add(target.name())) {
            throw code.start().refusal("'" + target.name() + "' is linked twice", "Keep one link.");
        }
        Expression value = formula.read(link.expression());
        steps.put(target.name(), step(target, value, code.start()));
        return target.name();
    }

    private static Assignment step(Quantity quantity, Expression value, Position position) {
        String name = quantity.name();
        if (quantity.followsData()) {
            return new Assignment(new Assignment.OfShockMean(name), value, position);
        }
        return new Assignment(
                quantity.isVariable() ? new Assignment.OfInitialValue(name) : new Assignment.OfParameter(name),
                value,
                position);
    }

    private static boolean needsSteadyState(Expression value) {
        return value.find(Named.class).stream().anyMatch(named -> !(named instanceof Parameter));
    }

    boolean sets(String name) {
        return steps.containsKey(name);
    }

    /** Orders the steps, and sets aside those that need the steady state. Call it once, when all is read. */
    Calibration calibration(double defaultShockSize) {
        List<Assignment> moments = new ArrayList<>();
        for (Quantity parameter : quantities.all(Quantity::isParameter)) {
            quantities.shockMoment(parameter.name()).ifPresent(target -> {
                Position position = parameter.declaration().position();
                double usual = target instanceof Assignment.OfShockSize ? defaultShockSize : 0;
                steps.putIfAbsent(parameter.name(), step(parameter, new Constant(usual), position));
                moments.add(new Assignment(target, new Parameter(parameter.name()), position));
            });
        }
        for (Quantity exogenous : quantities.all(Quantity::followsData)) {
            moments.add(new Assignment(
                    new Assignment.OfShockSize(exogenous.name()),
                    new Constant(0),
                    exogenous.declaration().position()));
        }
        List<Assignment> ordered = new ArrayList<>();
        List<Assignment> links = new ArrayList<>();
        for (String name : inOrder()) {
            Assignment step = Objects.requireNonNull(steps.get(name));
            Expression value = FormulaSize.check(withSteadyLinks(step.value()), 1, step.position());
            if (step.target() instanceof Assignment.OfParameter && needsSteadyState(value)) {
                if (quantities.shockMoment(name).isPresent()) {
                    throw step.position().refusal("'" + name + "' cannot depend on the steady state", "Give a value.");
                }
                steadyLinks.put(name, new Assignment(step.target(), Algebra.atSteadyState(value), step.position()));
            } else {
                ordered.add(step);
                if (linked.contains(name)) {
                    links.add(step);
                }
            }
        }
        ordered.addAll(moments);
        // The links run again last, where an override that contradicts one is refused rather than obeyed.
        return new Calibration(ordered)
                .withSteadyState(links)
                .withDefaultShockSize(defaultShockSize)
                .takingGuesses();
    }

    boolean isSteadyLink(String name) {
        return steadyLinks.containsKey(name);
    }

    /** The formula with the parameters that are linked to the steady state written out. */
    Expression withSteadyLinks(Expression formula) {
        return formula.replace(named -> {
            Assignment link = steadyLinks.get(named.name());
            return link == null ? named : link.value();
        });
    }

    private Set<String> inOrder() {
        Map<String, List<String>> waiting = new LinkedHashMap<>();
        steps.forEach((name, step) -> waiting.put(
                name,
                step.value().find(Named.class).stream()
                        .map(Named::name)
                        .filter(steps::containsKey)
                        .toList()));
        Set<String> done = new LinkedHashSet<>();
        do {
            waiting.forEach((name, inputs) -> {
                if (done.containsAll(inputs)) {
                    done.add(name);
                }
            });
        } while (waiting.keySet().removeIf(done::contains));
        if (!waiting.isEmpty()) {
            throw Objects.requireNonNull(steps.get(waiting.keySet().iterator().next()))
                    .position()
                    .refusal(
                            "The values of " + Names.list(waiting.keySet()) + " depend on each other in a circle",
                            "Give one of them a number.");
        }
        return done;
    }
}
