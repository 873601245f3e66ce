package io.obriy.data.function;

import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.List;

/** {@code between(x, from, to)}; a bound that is left out is open. */
final class Between implements RecipeFunction {

    private static final Parameter<Period> FROM = Parameter.optional("from", ArgumentType.PERIOD);
    private static final Parameter<Period> TO = Parameter.optional("to", ArgumentType.PERIOD);

    @Override
    public String name() {
        return "between";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Parameter.X, FROM, TO);
    }

    @Override
    public Value apply(Arguments arguments) {
        Period from = arguments.find(FROM).orElse(null);
        Period to = arguments.find(TO).orElse(null);
        if (from != null && to != null && from.firstDay().isAfter(to.lastDay())) {
            throw new InvalidInputException(Fault.of(from + " is after " + to, "Give the earlier period first."));
        }
        return new Value.Data(arguments.get(Parameter.X).between(from, to));
    }
}
