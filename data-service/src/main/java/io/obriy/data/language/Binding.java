package io.obriy.data.language;

import io.obriy.data.function.Parameter;
import io.obriy.data.function.RecipeFunction;
import io.obriy.data.function.Value;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Matches the arguments of a call to the function's parameters, and checks their types. */
final class Binding {

    /** An argument as written; {@code name} is null for a positional one. */
    record Argument(@Nullable String name, Expression expression, Place place) {}

    private final RecipeFunction function;
    private final Map<String, List<Expression>> bound = new LinkedHashMap<>();
    private final Faults faults = new Faults();

    private Binding(RecipeFunction function) {
        this.function = function;
    }

    /** The arguments by parameter, or an {@code InvalidInputException} with all that is wrong with them. */
    static Map<String, List<Expression>> of(RecipeFunction function, List<Argument> arguments, Place call) {
        return new Binding(function).bind(arguments, call);
    }

    private Map<String, List<Expression>> bind(List<Argument> arguments, Place call) {
        boolean afterNamed = false;
        for (int position = 0; position < arguments.size(); position++) {
            Argument argument = arguments.get(position);
            if (argument.name() != null) {
                afterNamed = true;
                byName(argument.name(), argument);
            } else if (afterNamed) {
                faults.add(argument.place().fault("An argument with no name follows a named one", usage()));
            } else {
                byPosition(position, argument);
            }
        }
        // A misplaced argument is probably the missing one: say it once.
        faults.throwIfAny();
        for (Parameter<?> parameter : function.parameters()) {
            if (parameter.presence() != Parameter.Presence.OPTIONAL && !bound.containsKey(parameter.name())) {
                faults.add(call.fault(function.name() + " needs its argument '" + parameter.name() + "'", usage()));
            }
        }
        faults.throwIfAny();
        return bound;
    }

    private void byPosition(int position, Argument argument) {
        List<Parameter<?>> parameters = function.parameters();
        for (int i = 0; i < parameters.size(); i++) {
            if (i == position || parameters.get(i).presence() == Parameter.Presence.REPEATED) {
                give(parameters.get(i), argument);
                return;
            }
        }
        faults.add(argument.place().fault(function.name() + " is given too many arguments", usage()));
    }

    private void byName(String name, Argument argument) {
        List<String> names = function.parameters().stream().map(Parameter::name).toList();
        if (!names.contains(name)) {
            faults.add(argument.place()
                    .fault(
                            function.name() + " has no argument named '" + name + "'",
                            Names.nearest(name, names).isPresent() ? Names.suggest(name, names) : usage()));
        } else if (bound.containsKey(name)) {
            faults.add(argument.place().fault("The argument '" + name + "' is given twice", usage()));
        } else {
            give(function.parameters().get(names.indexOf(name)), argument);
        }
    }

    private void give(Parameter<?> parameter, Argument argument) {
        Expression expression = argument.expression();
        boolean fits = expression instanceof Expression.Constant constant
                ? parameter.type().accepts(constant.value())
                : parameter.type().takesSeries() || expression instanceof Expression.Faulty;
        if (!fits) {
            faults.add(argument.place()
                    .fault(
                            "The argument '" + parameter.name() + "' of " + function.name() + " must be "
                                    + parameter.type().description(),
                            expression instanceof Expression.Constant constant
                                            && constant.value() instanceof Value.Text text
                                    ? parameter.type().hint(text.text()).orElseGet(this::usage)
                                    : usage()));
        }
        bound.computeIfAbsent(parameter.name(), unused -> new ArrayList<>()).add(expression);
    }

    private String usage() {
        return "Write " + function.signature() + ".";
    }
}
