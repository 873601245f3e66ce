package io.obriy.engine.simultaneous;

import io.obriy.engine.model.Calibration;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Behavioural equations, each estimated by least squares on its own.
 *
 * @param parameters the estimates, and each residual's size as {@code std_<residual>}
 */
public record Regressions(List<EquationFit> fits, Map<String, Double> parameters, List<String> warnings) {

    public Regressions {
        fits = List.copyOf(fits);
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        warnings = List.copyOf(warnings);
    }

    /** Estimates the chosen equations, or refuses with a fault for each that cannot be estimated. */
    public static Regressions estimate(SimultaneousModel model, RegressionSpec spec) {
        Map<String, Double> given = model.model().values(spec.parameters()).parameters();
        Map<Relation, List<String>> chosen = choose(model, spec);
        List<String> warnings = new ArrayList<>();
        checkSharing(model, chosen, warnings);
        Grid.Span span = Grid.spanOf(model, spec.data())
                .orElseThrow(() -> refusal(
                        "data",
                        "The data have none of the model's series",
                        "Give series named " + Names.list(model.variables()) + "."));
        Grid.Span sample = sample(spec, span);
        var equations = new Equations(model, given);
        Grid grid = Grid.of(model, spec.data(), span.first(), span.last());
        History.complete(equations, grid, span.last());
        var faults = new Faults();
        List<EquationFit> fits = new ArrayList<>();
        Map<String, Double> found = new LinkedHashMap<>();
        for (CompiledEquation equation : equations.all()) {
            List<String> coefficients = chosen.get(equation.relation());
            if (coefficients != null) {
                faults.gather(() -> {
                    var observed = new Observations(equation, grid, sample, coefficients.size());
                    EquationFit fit =
                            new Regression(equations, equation, coefficients, grid.copy(), observed.rows()).fit(given);
                    warnings.addAll(observed.warnings(spec));
                    fits.add(fit);
                    fit.coefficients().forEach((name, estimate) -> found.put(name, estimate.value()));
                    String size =
                            Calibration.SHOCK_SIZE_PREFIX + equation.relation().addFactor();
                    if (!model.model().parameterNames().contains(size)) {
                        found.put(size, fit.standardError());
                    }
                });
            }
        }
        faults.throwIfAny();
        refuseFollowers(model, spec, chosen, found);
        return new Regressions(fits, found, warnings);
    }

    private static Map<Relation, List<String>> choose(SimultaneousModel model, RegressionSpec spec) {
        var faults = new Faults();
        List<String> parameters = model.model().parameterNames();
        spec.fixed().stream()
                .filter(name -> !parameters.contains(name))
                .forEach(name -> faults.add(Fault.inField(
                        "fixed", "The model has no parameter '" + name + "'", Names.suggest(name, parameters))));
        List<Relation> named = new ArrayList<>();
        for (String name : spec.equations()) {
            List<Relation> called = model.relationsCalled(name);
            if (called.isEmpty()) {
                faults.add(Fault.inField(
                        "equations",
                        "The model has no equation '" + name + "'",
                        Names.suggest(name, model.variables())));
            }
            named.addAll(called);
        }
        Map<Relation, List<String>> chosen = new LinkedHashMap<>();
        for (Relation relation : spec.equations().isEmpty() ? model.relations() : named) {
            List<String> free = relation.coefficients().stream()
                    .filter(name -> !spec.fixed().contains(name))
                    .toList();
            if (!free.isEmpty()) {
                chosen.put(relation, free);
            } else if (!spec.equations().isEmpty()) {
                faults.add(relation.fault(
                        "The " + relation.label() + " has no coefficient to estimate",
                        "List its coefficients in a tag, as [estimate='a b']."));
            }
        }
        faults.throwIfAny();
        if (chosen.isEmpty()) {
            throw refusal(
                    "model",
                    "No equation has a coefficient to estimate",
                    "Declare the coefficients as parameters, and tag each behavioural equation [estimate].");
        }
        return chosen;
    }

    private static void checkSharing(
            SimultaneousModel model, Map<Relation, List<String>> chosen, List<String> warnings) {
        var faults = new Faults();
        for (Relation user : model.relations()) {
            List<String> used = Roles.parameters(user.equation().residual());
            chosen.forEach((owner, coefficients) -> coefficients.stream()
                    .filter(used::contains)
                    .filter(name -> !owner.equals(user))
                    .forEach(name -> {
                        if (!chosen.containsKey(user)) {
                            warnings.add("'" + name + "' is estimated in " + owner.label() + " alone, and also changes "
                                    + user.label() + ".");
                        } else if (!chosen.get(user).contains(name)
                                || model.relations().indexOf(owner)
                                        < model.relations().indexOf(user)) {
                            faults.add(
                                    user.fault(
                                            "The coefficient '" + name + "' is shared by " + owner.label() + " and "
                                                    + user.label() + ", and each equation is estimated on its own",
                                            "Hold it fixed, give each equation its own, or estimate one equation first and hold it fixed in the other."));
                        }
                    }));
        }
        faults.throwIfAny();
    }

    /** A parameter that the file computes from a coefficient was held in the fit, and would move once that is saved. */
    private static void refuseFollowers(
            SimultaneousModel model,
            RegressionSpec spec,
            Map<Relation, List<String>> chosen,
            Map<String, Double> found) {
        Map<String, Double> overrides = new HashMap<>(spec.parameters());
        Map<String, Double> before = model.model().values(overrides).parameters();
        overrides.putAll(found);
        Map<String, Double> after = model.model().values(overrides).parameters();
        var faults = new Faults();
        for (Relation relation : chosen.keySet()) {
            Roles.parameters(relation.equation().residual()).stream()
                    .filter(name -> !found.containsKey(name) && !Objects.equals(before.get(name), after.get(name)))
                    .forEach(name -> faults.add(relation.fault(
                            "In " + relation.label() + ", '" + name
                                    + "' is held fixed, but the file computes it from a coefficient that is estimated",
                            "Write its formula in the equation, or as a local definition with #.")));
        }
        faults.throwIfAny();
    }

    private static Grid.Span sample(RegressionSpec spec, Grid.Span data) {
        Period from = Objects.requireNonNullElse(spec.from(), data.first());
        Period to = Objects.requireNonNullElse(spec.to(), data.last());
        Frequency frequency = data.first().frequency();
        if (from.frequency() != frequency || to.frequency() != frequency) {
            throw refusal(
                    from.frequency() == frequency ? "to" : "from",
                    "The data are " + frequency + ", and the sample's ends are not",
                    "Write them like " + data.first() + ".");
        }
        if (from.isAfter(to) || from.isAfter(data.last()) || to.isBefore(data.first())) {
            throw refusal(
                    "from",
                    "The sample from " + from + " to " + to + " holds no data",
                    "Choose periods from " + data.first() + " to " + data.last() + ".");
        }
        return new Grid.Span(Collections.max(List.of(from, data.first())), Collections.min(List.of(to, data.last())));
    }

    private static InvalidInputException refusal(String field, String cause, String remedy) {
        return new InvalidInputException(Fault.inField(field, cause, remedy));
    }
}
