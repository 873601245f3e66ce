package io.obriy.forecast.model;

import io.obriy.engine.model.Assignment;
import io.obriy.engine.model.Calibration;
import io.obriy.engine.model.Expression.Named;
import io.obriy.engine.model.Expression.Parameter;
import io.obriy.engine.model.Model;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a model lacks under some overrides.
 *
 * @param names the parameters that have no value, and that an equation or another value needs
 * @param computable the model without the assignments that need them
 */
record MissingValues(List<String> names, Model computable) {

    static MissingValues of(Model model, Set<String> overridden) {
        Calibration calibration = model.calibration();
        List<Assignment> steps = Stream.concat(calibration.assignments().stream(), calibration.steadyState().stream())
                .toList();
        Set<String> unset = new LinkedHashSet<>(model.parameterNames());
        unset.removeAll(overridden);
        steps.forEach(step -> nameSetBy(step).ifPresent(unset::remove));
        if (!unset.isEmpty()) {
            unset.retainAll(Stream.concat(
                            steps.stream().map(Assignment::value),
                            model.equations().stream().flatMap(one -> Stream.of(one.residual(), one.steadyResidual())))
                    .flatMap(formula -> formula.find(Parameter.class).stream())
                    .map(Parameter::name)
                    .collect(Collectors.toSet()));
        }
        if (unset.isEmpty()) {
            return new MissingValues(List.of(), model);
        }
        Set<String> unknown = new HashSet<>(unset);
        List<Assignment> kept = new ArrayList<>();
        for (Assignment step : calibration.assignments()) {
            if (step.value().find(Named.class).stream().noneMatch(input -> unknown.contains(input.name()))) {
                kept.add(step);
            } else {
                nameSetBy(step).ifPresent(unknown::add);
            }
        }
        Calibration partial =
                new Calibration(kept, List.of(), calibration.defaultShockSize(), calibration.takesGuesses());
        return new MissingValues(
                List.copyOf(unset), model.toBuilder().calibration(partial).build());
    }

    private static Optional<String> nameSetBy(Assignment step) {
        if (step.target() instanceof Assignment.OfParameter parameter) {
            return Optional.of(parameter.name());
        }
        if (step.target() instanceof Assignment.OfTemporary temporary) {
            return Optional.of(temporary.name());
        }
        return step.target() instanceof Assignment.OfInitialValue guess
                ? Optional.of(guess.variable())
                : Optional.empty();
    }

    void refuseIfAny() {
        if (!names.isEmpty()) {
            throw new InvalidInputException(Fault.inField(
                    "parameters",
                    "These parameters have no value: " + Names.list(names),
                    "Give them in the request's parameters, or store them as a parameter set and name it in"
                            + " parameterSet."));
        }
    }
}
