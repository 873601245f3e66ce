package io.obriy.data.language;

import io.obriy.data.function.Arguments;
import io.obriy.data.function.Value;
import io.obriy.series.Databank;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** One run of a recipe on its inputs. A line that fails is reported, and the lines that do not need it go on. */
final class Evaluation {

    /** Bounds the memory and time that one request can take. */
    private static final long MOST_VALUES = 20_000_000;

    private static final int LAST_YEAR = 9999;

    private final Inputs inputs;
    private final Cut cut;
    private final Map<String, Series> computed = new HashMap<>();
    private final Map<String, Set<Expression.Input>> lacking = new HashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<RecipeResult.Diagnosis> diagnostics = new LinkedHashSet<>();
    private final Faults faults = new Faults();
    private String line = "";
    private long valuesComputed;

    Evaluation(Inputs inputs, Cut cut) {
        this.inputs = inputs;
        this.cut = cut;
    }

    /** The value of a call whose arguments are all constants. */
    static Value ofConstants(Expression.Call call) {
        var evaluation = new Evaluation(Inputs.of(Databank.EMPTY), Cut.NONE);
        Optional<Value> value = evaluation.call(call);
        evaluation.faults.throwIfAny();
        return value.orElseThrow();
    }

    RecipeResult run(List<Definition> definitions) {
        List<Series> outputs = new ArrayList<>();
        for (Definition definition : definitions) {
            line = definition.name();
            Set<Expression.Input> absent = absentInputs(definition.expression());
            if (!absent.isEmpty()) {
                leaveOut(definition, absent, definitions);
            } else if (value(definition.expression()).orElse(null) instanceof Value.Data data) {
                Series series = data.series().named(line).trimmed();
                computed.put(line, series);
                if (definition.isOutput()) {
                    outputs.add(series);
                    if (!series.hasValues()) {
                        warnings.add("'" + line + "' has no values");
                    }
                }
            }
        }
        faults.throwIfAny();
        return new RecipeResult(Databank.of(outputs), List.copyOf(diagnostics), List.copyOf(warnings));
    }

    /** A step may lack its inputs: that matters only to the outputs that need it. */
    private void leaveOut(Definition definition, Set<Expression.Input> absent, List<Definition> all) {
        lacking.put(definition.name(), absent);
        if (!definition.isOutput()) {
            return;
        }
        if (definition.optional()) {
            List<String> names = absent.stream()
                    .map(input -> "'" + input.reference().name() + "'")
                    .distinct()
                    .toList();
            warnings.add("The optional series '" + definition.name() + "' is left out: there are no data for "
                    + Names.list(names) + cut.limit());
        } else {
            absent.forEach(input -> faults.add(absence(input, all)));
        }
    }

    private Fault absence(Expression.Input input, List<Definition> all) {
        Reference reference = input.reference();
        String name = reference.name();
        if (inputs.find(reference).isPresent()) {
            return input.place()
                    .fault(
                            "'" + name + "' has no values" + cut.limit(),
                            "Supply its data, or mark the lines that need it optional.");
        }
        Set<String> known = new LinkedHashSet<>(inputs.namesNear(reference));
        String remedy = known.isEmpty() ? "Upload the data, or check the dataset's name and the date asked for." : null;
        for (Definition other : all) {
            if (other.place().line() < input.place().line()) {
                known.add(other.name());
            } else if (other.name().equals(name)
                    && other.place().line() > input.place().line()) {
                remedy = "It is defined on line " + other.place().line() + ": move that line above this one.";
            }
        }
        known.remove(name);
        return input.place()
                .fault(
                        "There is no series named '" + name + "'"
                                + (reference.dataset() == null ? "" : " in dataset '" + reference.dataset() + "'"),
                        remedy == null ? Names.suggest(name, known) : remedy);
    }

    private Set<Expression.Input> absentInputs(Expression expression) {
        Set<Expression.Input> absent = new LinkedHashSet<>();
        if (expression instanceof Expression.Input input && isAbsent(input)) {
            absent.add(input);
        } else if (expression instanceof Expression.Earlier earlier) {
            absent.addAll(lacking.getOrDefault(earlier.name(), Set.of()));
        } else if (expression instanceof Expression.Call call) {
            call.arguments().values().forEach(given -> given.forEach(one -> absent.addAll(absentInputs(one))));
        } else if (expression instanceof Expression.First first) {
            for (Expression alternative : first.alternatives()) {
                Set<Expression.Input> ofAlternative = absentInputs(alternative);
                if (ofAlternative.isEmpty()) {
                    return ofAlternative;
                }
                absent.addAll(ofAlternative);
            }
        }
        return absent;
    }

    private boolean isAbsent(Expression.Input input) {
        try {
            return read(input).isEmpty();
        } catch (InvalidInputException ambiguous) {
            faults.addAll(ambiguous.faults());
            return false;
        }
    }

    private Optional<Series> read(Expression.Input input) {
        return input.place()
                .blame(() -> inputs.find(input.reference()))
                .map(series -> cut.apply(input.reference().name(), series))
                .filter(Series::hasValues);
    }

    /** Empty if a fault has been recorded, here or in a line that this one needs. */
    private Optional<Value> value(Expression expression) {
        if (expression instanceof Expression.Constant constant) {
            return Optional.of(constant.value());
        }
        if (expression instanceof Expression.Earlier earlier) {
            return Optional.ofNullable(computed.get(earlier.name())).map(Value.Data::new);
        }
        if (expression instanceof Expression.First first) {
            return first.alternatives().stream()
                    .filter(alternative -> absentInputs(alternative).isEmpty())
                    .findFirst()
                    .flatMap(this::value);
        }
        if (expression instanceof Expression.Input input) {
            return attempt(() -> new Value.Data(counted(read(input).orElseThrow(), input.place())));
        }
        return call((Expression.Call) expression);
    }

    private Optional<Value> call(Expression.Call call) {
        Map<String, List<Value>> values = new HashMap<>();
        boolean complete = true;
        for (Map.Entry<String, List<Expression>> given : call.arguments().entrySet()) {
            List<Value> evaluated = given.getValue().stream()
                    .flatMap(one -> value(one).stream())
                    .toList();
            complete &= evaluated.size() == given.getValue().size();
            values.put(given.getKey(), evaluated);
        }
        if (!complete || valuesComputed > MOST_VALUES) {
            return Optional.empty();
        }
        var arguments = new Arguments(
                values,
                warning -> warnings.add("In '" + line + "': " + warning),
                estimate -> diagnostics.add(RecipeResult.Diagnosis.of(line, estimate)));
        return attempt(() -> {
            Value result = call.place().blame(() -> call.function().apply(arguments));
            return result instanceof Value.Data data
                    ? new Value.Data(checked(data.series().named(call.text()), call.place()))
                    : result;
        });
    }

    private Optional<Value> attempt(Supplier<Value> step) {
        try {
            return Optional.of(step.get());
        } catch (InvalidInputException invalid) {
            faults.addAll(invalid.faults());
            return Optional.empty();
        }
    }

    private Series checked(Series result, Place place) {
        if (Arrays.stream(result.values()).anyMatch(Double::isInfinite)) {
            throw new InvalidInputException(place.fault("The result is too large for a number", "Rescale the data."));
        }
        if (result.start().year() < 0 || result.end().year() > LAST_YEAR) {
            throw new InvalidInputException(
                    place.fault("The result runs outside the years 0 to " + LAST_YEAR, "Check its periods and lags."));
        }
        return counted(result, place);
    }

    private Series counted(Series series, Place place) {
        valuesComputed += series.length();
        if (valuesComputed > MOST_VALUES) {
            throw new InvalidInputException(place.fault(
                    "The recipe computes more than " + MOST_VALUES + " values", "Split it, or shorten its series."));
        }
        return series;
    }
}
