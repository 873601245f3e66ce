package io.obriy.engine.simultaneous;

import io.obriy.engine.model.Equation;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Expression.Variable;
import io.obriy.engine.model.Incidence;
import io.obriy.engine.model.Model;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Gives each equation the variable that it determines: where it can, the one that its author meant. */
final class Matching {

    private static final String TAG = "endogenous";

    private Matching() {}

    /** The variables, in the order of the equations. */
    static List<String> of(Model model) {
        List<Equation> equations = model.equations();
        List<String> names = model.variableNames();
        // Those with the clearest claim choose first.
        List<Integer> order = IntStream.range(0, equations.size())
                .boxed()
                .sorted(Comparator.comparingInt(i -> vagueness(equations.get(i))))
                .toList();
        var incidence = new Incidence(
                order.stream()
                        .map(i -> candidates(equations.get(i)).stream()
                                .mapToInt(names::indexOf)
                                .toArray())
                        .toArray(int[][]::new),
                names.size());
        refuseUnmatched(model, incidence, order);
        return IntStream.range(0, equations.size())
                .mapToObj(i -> names.get(incidence.unknownOf(order.indexOf(i))))
                .toList();
    }

    private static int vagueness(Equation equation) {
        int onLeft = current(equation.left()).size();
        return onLeft == 0 ? Integer.MAX_VALUE : onLeft;
    }

    private static List<String> candidates(Equation equation) {
        List<String> all = current(equation.residual());
        String tagged = equation.tags().get(TAG);
        if (tagged == null) {
            return all.stream()
                    .sorted(Comparator.comparing(name -> !name.equals(equation.name())))
                    .toList();
        }
        if (!all.contains(tagged)) {
            throw equation.position()
                    .refusal(
                            "Equation " + equation.label() + " cannot determine '" + tagged
                                    + "', which is not one of its variables of the current period",
                            Names.suggest(tagged, all));
        }
        return List.of(tagged);
    }

    private static List<String> current(Expression formula) {
        return formula.find(Variable.class).stream()
                .filter(variable -> variable.shift() == 0)
                .map(Variable::name)
                .toList();
    }

    private static void refuseUnmatched(Model model, Incidence incidence, List<Integer> order) {
        var faults = new Faults();
        Incidence.Block over = incidence.overdetermined();
        if (!over.equations().isEmpty()) {
            List<Equation> surplus = over.equations().stream()
                    .map(order::get)
                    .sorted()
                    .map(model.equations()::get)
                    .toList();
            faults.add(surplus.get(surplus.size() - 1)
                    .position()
                    .fault(
                            "In every period an equation is left over: "
                                    + Names.list(surplus.stream()
                                            .map(Equation::label)
                                            .toList()) + " can determine "
                                    + (over.unknowns().isEmpty() ? "no variable" : "only " + names(model, over)),
                            "Give each equation a variable of its own, with no lag."));
        }
        Incidence.Block under = incidence.underdetermined();
        if (!under.unknowns().isEmpty()) {
            faults.add(
                    model.variables()
                            .get(under.unknowns().get(0))
                            .position()
                            .fault(
                                    "In every period a variable is left with no equation: " + names(model, under),
                                    "A variable must occur with no lag in the equation that determines it. Or declare it with varexo."));
        }
        faults.throwIfAny();
    }

    private static String names(Model model, Incidence.Block block) {
        return Names.list(
                block.unknowns().stream().map(model.variableNames()::get).toList());
    }
}
