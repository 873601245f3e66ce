package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.obriy.engine.model.Caveat;
import io.obriy.engine.moments.OrthogonalShocks;
import io.obriy.engine.response.ImpulseResponses;
import io.obriy.engine.solve.Solution;
import io.obriy.engine.sweep.Sweep;
import io.obriy.engine.sweep.Volatility;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The moments of a model, and its responses if shocks are given, at several values of one parameter. */
@Yields(SweepRequest.Result.class)
@Schema(requiredProperties = {"parameter", "values"})
final class SweepRequest extends SharedRequest {

    private static final int MOST_VALUES = 500;
    private static final long MOST_RESPONSES = 2_000_000;

    record Result(String parameter, @Nullable Double base, List<Point> points) {}

    /** A value without a solution has only its {@code errors}. */
    @JsonInclude(value = JsonInclude.Include.NON_NULL, content = JsonInclude.Include.ALWAYS)
    record Point(
            double value,
            boolean solved,
            @Nullable List<Fault> errors,
            @Nullable Map<String, @Nullable Double> mean,
            @Nullable Map<String, @Nullable Double> std,
            @Nullable Map<String, @Nullable Double> relativeStd,
            @Nullable Map<String, List<Double>> responses) {}

    private record Figures(Volatility volatility, @Nullable Map<String, List<Double>> responses) {}

    @Defaulted
    String parameter = "";

    @Defaulted
    List<Double> values = List.of();

    /** The value that standard deviations are relative to; by default the one in force. */
    @JsonProperty
    @Nullable
    Double base;

    @JsonProperty
    @Nullable
    Map<String, Double> shocks;

    @Defaulted
    boolean inStandardDeviations;

    @Defaulted
    int periods = 40;

    @Defaulted
    int delay;

    @Override
    Caveat.Reach results() {
        return Caveat.Reach.MOMENTS;
    }

    @Override
    Resolved fillIn(Submission submission, ChosenModel chosen) {
        Faults faults = new Faults();
        List<String> known = chosen.loaded().structure().variableNames();
        checkOutputs(known, faults);
        checkValues(outputsAmong(known).size(), faults);
        faults.throwIfAny();
        ChosenModel possible = firstPossible(chosen);
        if (base == null) {
            base = valueInForce(chosen);
        }
        // The first value that has a solution shows any fault of the shocks.
        Sweep<Figures> sweep = sweep(chosen);
        for (double value : shocks == null ? List.<Double>of() : values) {
            if (sweep.at(value) instanceof Sweep.Measured<Figures>) {
                break;
            }
        }
        return withoutData(possible);
    }

    private void checkValues(int outputs, Faults faults) {
        if (parameter.isBlank()) {
            faults.add(
                    Fault.inField("parameter", "No parameter is named", "Name one, or a shock's size as std_<shock>."));
        }
        if (values.isEmpty() || values.size() > MOST_VALUES) {
            faults.add(Fault.inField(
                    "values", "A sweep cannot have " + values.size() + " values", "Give 1 to " + MOST_VALUES + "."));
        } else if (values.stream().anyMatch(value -> value == null || !Double.isFinite(value))) {
            faults.add(Fault.inField("values", "A value is not a finite number", "Give numbers only."));
        }
        if (base != null && !Double.isFinite(base)) {
            faults.add(Fault.inField("base", "The base is not a finite number", "Give one, or leave the field out."));
        }
        if (shocks != null && (long) values.size() * outputs * periods > MOST_RESPONSES) {
            faults.add(Fault.of(
                    "The responses would be more than " + MOST_RESPONSES + " numbers",
                    "Ask for fewer values, variables or periods."));
        }
    }

    /** The model at the base, or else at a value that it can take. If it takes none, the request is at fault. */
    private ChosenModel firstPossible(ChosenModel chosen) {
        List<Double> candidates = new ArrayList<>(values);
        Double preferred = base == null ? valueInForce(chosen) : base;
        if (preferred != null) {
            candidates.add(0, preferred);
        }
        Faults faults = new Faults();
        for (double value : candidates) {
            ChosenModel candidate = at(chosen, value);
            try {
                candidate.parametersInForce();
                return candidate;
            } catch (InvalidInputException impossible) {
                if (faults.isEmpty()) {
                    impossible.faults().forEach(fault -> faults.add(blame(fault)));
                }
            }
        }
        throw new InvalidInputException(faults.list());
    }

    private Fault blame(Fault fault) {
        return ("parameters." + parameter).equals(fault.field())
                ? Fault.inField("parameter", fault.cause(), fault.remedy())
                : fault;
    }

    private @Nullable Double valueInForce(ChosenModel chosen) {
        try {
            return chosen.overrides().containsKey(parameter)
                    ? chosen.overrides().get(parameter)
                    : chosen.parametersInForce().get(parameter);
        } catch (InvalidInputException incomplete) {
            return null;
        }
    }

    private ChosenModel at(ChosenModel chosen, double value) {
        Map<String, Double> overrides = new LinkedHashMap<>(chosen.overrides());
        overrides.put(parameter, value);
        return new ChosenModel(chosen.version(), chosen.loaded(), chosen.set(), overrides);
    }

    private Sweep<Figures> sweep(ChosenModel chosen) {
        List<String> names = outputsAmong(chosen.loaded().structure().variableNames());
        Function<Solution, Figures> measure =
                solution -> new Figures(Volatility.of(solution, names), responses(solution, names));
        return new Sweep<>(value -> at(chosen, value).solution(), measure);
    }

    private @Nullable Map<String, List<Double>> responses(Solution solution, List<String> names) {
        if (shocks == null) {
            return null;
        }
        ImpulseResponses all = ImpulseResponses.of(solution, shocks, periods, delay);
        if (inStandardDeviations) {
            all = ImpulseResponses.of(solution, OrthogonalShocks.of(solution).inOwnUnits(shocks), periods, delay);
        }
        Map<String, List<Double>> kept = new LinkedHashMap<>();
        for (String name : names) {
            kept.put(name, Objects.requireNonNull(all.responses().get(name)));
        }
        return kept;
    }

    @Override
    Outcome compute(Execution execution) {
        Sweep<Figures> sweep = sweep(ChosenModel.of(execution.models(), this));
        Volatility atBase = base != null && sweep.at(base) instanceof Sweep.Measured<Figures> measured
                ? measured.figures().volatility()
                : null;
        List<String> warnings = new ArrayList<>();
        List<String> unsolved = new ArrayList<>();
        List<Point> points = new ArrayList<>();
        for (Sweep.Point<Figures> point : sweep.over(values, execution.progress()::reached)) {
            if (point instanceof Sweep.Measured<Figures> found) {
                Volatility own = found.figures().volatility();
                warnings.addAll(own.warnings());
                points.add(new Point(
                        point.value(),
                        true,
                        null,
                        own.mean(),
                        own.std(),
                        atBase == null ? null : own.relativeTo(atBase),
                        found.figures().responses()));
            } else if (point instanceof Sweep.Unsolved<Figures> none) {
                unsolved.add(String.valueOf(point.value()));
                points.add(new Point(point.value(), false, none.faults(), null, null, null, null));
            }
        }
        if (!unsolved.isEmpty()) {
            warnings.add(
                    "The model has no unique stable solution where " + parameter + " is " + Names.list(unsolved) + ".");
        }
        if (atBase == null) {
            warnings.add("There is no base value with a solution, so there are no relative standard deviations.");
        }
        return new Outcome(
                new Result(parameter, base, points),
                null,
                warnings.stream().distinct().toList());
    }
}
