package io.obriy.engine.model;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks that each variable can be given an equation of its own, whatever the parameters' values. */
public final class Structure {

    private Structure() {}

    /** A fault for the equations that are left over, and one for the variables. */
    public static List<Fault> faults(List<Declaration> variables, List<Equation> equations) {
        Map<String, Integer> index = new HashMap<>();
        for (int j = 0; j < variables.size(); j++) {
            index.put(variables.get(j).name(), j);
        }
        var incidence = new Incidence(
                equations.stream()
                        .map(equation -> equation.residual().find(Expression.Variable.class).stream()
                                .mapToInt(variable -> index.getOrDefault(variable.name(), -1))
                                .filter(j -> j >= 0)
                                .toArray())
                        .toArray(int[][]::new),
                variables.size());
        String counts = variables.size() == equations.size()
                ? ""
                : "The model has " + count(equations.size(), "equation") + " for " + count(variables.size(), "variable")
                        + ". ";
        List<Fault> faults = new ArrayList<>();
        Incidence.Block over = incidence.overdetermined();
        if (!over.equations().isEmpty()) {
            List<Equation> surplus = pick(equations, over.equations());
            List<String> names = Declaration.names(pick(variables, over.unknowns()));
            faults.add(
                    surplus.get(surplus.size() - 1)
                            .position()
                            .fault(
                                    counts + count(surplus.size() - names.size(), "equation") + " left over: "
                                            + labels(surplus)
                                            + (names.isEmpty()
                                                    ? " can determine no variable"
                                                    : " can determine only " + Names.list(names)),
                                    "Remove an equation among these, or look in them for a variable that is misnamed or declared as something else."));
        }
        Incidence.Block under = incidence.underdetermined();
        if (!under.unknowns().isEmpty()) {
            List<Declaration> open = pick(variables, under.unknowns());
            List<Equation> few = pick(equations, under.equations());
            faults.add(open.get(open.size() - 1)
                    .position()
                    .fault(
                            counts + count(open.size() - few.size(), "variable") + " left over: "
                                    + (few.isEmpty() ? "no equation has " : "only " + labels(few) + " can determine ")
                                    + Names.list(Declaration.names(open)),
                            "Add an equation for a variable among these, or declare it as a shock or a parameter."));
        }
        return faults;
    }

    private static <T> List<T> pick(List<T> items, List<Integer> indices) {
        return indices.stream().map(items::get).toList();
    }

    private static String labels(List<Equation> equations) {
        return Names.list(equations.stream().map(Equation::label).toList());
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
