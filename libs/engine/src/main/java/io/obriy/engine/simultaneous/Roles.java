package io.obriy.engine.simultaneous;

import io.obriy.engine.model.Algebra;
import io.obriy.engine.model.Declaration;
import io.obriy.engine.model.Equation;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Expression.Constant;
import io.obriy.engine.model.Expression.Dated;
import io.obriy.engine.model.Expression.Named;
import io.obriy.engine.model.Expression.Parameter;
import io.obriy.engine.model.Expression.Shock;
import io.obriy.engine.model.Model;
import io.obriy.engine.model.ParameterValues;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells residuals from exogenous data and behavioural equations from identities, by a file's marks or by default. */
final class Roles {

    private static final Pattern RESIDUAL_NAME =
            Pattern.compile("(?i)(e|err|res|resid|shock|shk|add|af)_.+|eps.*|[eu]\\d+|.+_(res|resid|shock|shk|add|af)");

    private final Model model;
    private final Set<String> residuals = new LinkedHashSet<>();
    private final List<String> guessed = new ArrayList<>();
    private final Map<String, List<Equation>> currentIn = new HashMap<>();
    private final Faults faults = new Faults();

    Roles(Model model) {
        this.model = model;
        for (Equation equation : model.equations()) {
            equation.residual().find(Shock.class).stream()
                    .filter(shock -> shock.shift() == 0)
                    .forEach(shock -> currentIn
                            .computeIfAbsent(shock.name(), name -> new ArrayList<>())
                            .add(equation));
        }
        ParameterValues values = model.values(Map.of());
        for (Declaration shock : model.shocks()) {
            String name = shock.name();
            boolean declaredResidual = shock.attributes().containsKey("residual");
            // A residual rests at zero, so a level in initval would be lost in silence.
            boolean hasLevel = values.shockMeans().getOrDefault(name, 0.0) != 0;
            if (shock.attributes().containsKey("data") || (hasLevel && !declaredResidual)) {
                continue;
            }
            if (declaredResidual
                    || values.shockSizes().getOrDefault(name, 0.0) > 0
                    || (model.pairedShocks().containsValue(name) && isOwnedByPair(name))) {
                residuals.add(name);
            } else if (RESIDUAL_NAME.matcher(name).matches() && isMerelyAdded(name)) {
                residuals.add(name);
                guessed.add(name);
            }
        }
    }

    /** A variable may also be paired with an instrument of policy, which stands in other equations. */
    private boolean isOwnedByPair(String shock) {
        List<Equation> holders = currentIn.getOrDefault(shock, List.of());
        return holders.size() == 1
                && holders.get(0).occurrences().stream()
                        .anyMatch(one -> shock.equals(model.pairedShocks().get(one.name())));
    }

    private boolean isMerelyAdded(String shock) {
        List<Equation> holders = currentIn.getOrDefault(shock, List.of());
        if (holders.size() != 1) {
            return false;
        }
        Expression slope = Algebra.derivative(holders.get(0).residual(), new Shock(shock, 0));
        return slope.find(Named.class).isEmpty() && Math.abs(slope.evaluate(none -> 0)) == 1;
    }

    boolean isResidual(String shock) {
        return residuals.contains(shock);
    }

    List<String> warnings() {
        return guessed.isEmpty()
                ? List.of()
                : List.of("These are taken for residuals by their names, and are zero where the data give no value: "
                        + Names.list(guessed) + ". Declare one as 'varexo x (data);' if it must have data.");
    }

    List<Relation> relations() {
        List<Equation> equations = model.equations();
        List<String> variables = Matching.of(model);
        boolean marked = equations.stream().anyMatch(one -> isTaggedBehavioural(one) || !own(one).isEmpty());
        Set<String> taken = new HashSet<>(model.variableNames());
        taken.addAll(model.shockNames());
        taken.addAll(model.parameterNames());
        Set<String> held = new HashSet<>();
        model.parameters().stream()
                .filter(parameter -> parameter.attributes().containsKey("fixed"))
                .forEach(parameter -> held.add(parameter.name()));
        equations.stream()
                .filter(equation -> !isBehavioural(equation, marked))
                .forEach(identity -> held.addAll(parameters(identity.residual())));
        List<Relation> relations = new ArrayList<>();
        for (int i = 0; i < equations.size(); i++) {
            Equation equation = equations.get(i);
            String addFactor = addFactor(equation, variables.get(i), taken);
            boolean behavioural = isBehavioural(equation, marked);
            relations.add(new Relation(
                    equation,
                    variables.get(i),
                    behavioural,
                    addFactor,
                    behavioural ? coefficients(equation, addFactor, held) : List.of()));
        }
        faults.throwIfAny();
        return relations;
    }

    private List<String> own(Equation equation) {
        return equation.residual().find(Shock.class).stream()
                .filter(shock -> shock.shift() == 0)
                .map(Shock::name)
                .filter(name -> isResidual(name)
                        && currentIn.getOrDefault(name, List.of()).size() == 1)
                .toList();
    }

    private String addFactor(Equation equation, String variable, Set<String> taken) {
        List<String> own = own(equation);
        if (!own.isEmpty()) {
            String paired = model.pairedShocks().getOrDefault(variable, "");
            return own.contains(paired) ? paired : own.get(own.size() - 1);
        }
        String implied = "e_" + variable;
        while (!taken.add(implied)) {
            implied += "_";
        }
        return implied;
    }

    private static boolean isTaggedBehavioural(Equation equation) {
        return Stream.of("behavioural", "behavioral", "estimate").anyMatch(equation.tags()::containsKey);
    }

    private boolean isBehavioural(Equation equation, boolean marked) {
        if (equation.tags().containsKey("identity")) {
            if (isTaggedBehavioural(equation)) {
                faults.add(equation.position()
                        .fault(
                                "Equation " + equation.label() + " is tagged both as an identity and as behavioural",
                                "Keep one tag."));
            }
            return false;
        }
        if (marked) {
            return isTaggedBehavioural(equation) || !own(equation).isEmpty();
        }
        return !parameters(equation.residual()).isEmpty()
                || equation.residual().find(Constant.class).stream().anyMatch(number -> number.value() % 1 != 0);
    }

    private List<String> coefficients(Equation equation, String addFactor, Set<String> held) {
        List<String> all = parameters(equation.residual());
        if (!equation.tags().getOrDefault("estimate", "").isBlank()) {
            equation.taggedCoefficients().stream()
                    .filter(name -> !all.contains(name))
                    .forEach(name -> faults.add(equation.position()
                            .fault(
                                    "Equation " + equation.label() + " has no parameter '" + name + "' to estimate",
                                    Names.suggest(name, all))));
            return equation.taggedCoefficients();
        }
        // A parameter that only scales the residual has no least-squares estimate.
        Expression slope = Algebra.derivative(equation.residual(), new Shock(addFactor, 0));
        List<String> scales = slope.find(Dated.class).isEmpty() ? parameters(slope) : List.of();
        return all.stream()
                .filter(name -> !held.contains(name) && !scales.contains(name))
                .toList();
    }

    static List<String> parameters(Expression formula) {
        return formula.find(Parameter.class).stream().map(Parameter::name).toList();
    }
}
