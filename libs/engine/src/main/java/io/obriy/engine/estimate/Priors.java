package io.obriy.engine.estimate;

import io.obriy.engine.model.Assignment;
import io.obriy.engine.model.Calibration;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Model;
import io.obriy.engine.model.Prior;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.exception.MathRuntimeException;
import org.jspecify.annotations.Nullable;

/** The checked, independent priors of the numbers to estimate. A point has their values in this order. */
public final class Priors {

    private final List<Unknown> unknowns = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private Priors() {}

    /** The priors of the model's file. */
    public static Priors of(Model model) {
        return of(model, List.of(), Set.copyOf(namedIn(model)));
    }

    /** These priors, and none of the file's. */
    public static Priors of(Model model, List<PriorSpec> given) {
        return of(model, given, Set.of());
    }

    /** The file's priors of some names, and then the given ones, which replace the file's of the same number. */
    public static Priors of(Model model, List<PriorSpec> given, Set<String> keptFromFile) {
        var priors = new Priors();
        var faults = new Faults();
        Set<String> taken = new HashSet<>();
        for (PriorSpec spec : given) {
            if (!taken.add(spec.name())) {
                faults.addAll(Law.refusal(spec, "is given twice", "Keep one.").faults());
            }
            reversedCorrelation(model, spec.name()).ifPresent(taken::add);
        }
        for (Prior prior : model.priors()) {
            String name = nameOf(prior.target());
            if (keptFromFile.contains(name) && !taken.contains(name)) {
                try {
                    priors.add(model, priors.read(name, prior));
                } catch (InvalidInputException invalid) {
                    invalid.faults()
                            .forEach(fault -> faults.add(prior.position().fault(fault.cause(), fault.remedy())));
                }
            }
        }
        given.forEach(spec -> faults.gather(() -> priors.add(model, spec)));
        faults.throwIfAny();
        if (priors.unknowns.isEmpty()) {
            throw new InvalidInputException(Fault.inField(
                    "priors",
                    "There is nothing to estimate",
                    "Give priors, here or in an estimated_params block of the model's file."));
        }
        return priors;
    }

    /** The names for which the model's file has a prior. */
    public static List<String> namedIn(Model model) {
        return model.priors().stream().map(prior -> nameOf(prior.target())).toList();
    }

    private static String nameOf(Assignment.Target target) {
        if (target instanceof Assignment.OfParameter parameter) {
            return parameter.name();
        } else if (target instanceof Assignment.OfShockSize size) {
            return Calibration.SHOCK_SIZE_PREFIX + size.shock();
        } else if (target instanceof Assignment.OfMeasurementError error) {
            return Calibration.SHOCK_SIZE_PREFIX + error.observable();
        } else if (target instanceof Assignment.OfCorrelation pair) {
            return correlation(pair.first(), pair.second());
        }
        throw new IllegalArgumentException("There can be no prior on " + target);
    }

    private static String correlation(String first, String second) {
        return Calibration.CORRELATION_PREFIX + first + "__" + second;
    }

    /** The other name of a correlation; empty if the name is not one. */
    private static Optional<String> reversedCorrelation(Model model, String name) {
        List<String> shocks = name.startsWith(Calibration.CORRELATION_PREFIX) ? model.shockNames() : List.of();
        return shocks.stream()
                .flatMap(first -> shocks.stream()
                        .filter(second -> !second.equals(first) && name.equals(correlation(first, second)))
                        .map(second -> correlation(second, first)))
                .findFirst();
    }

    private PriorSpec read(String name, Prior prior) {
        Double initial = number(prior.initial());
        Double lower = number(prior.lower());
        Double upper = number(prior.upper());
        if (prior.shape().isPresent()) {
            return new PriorSpec(
                    name,
                    prior.shape().get(),
                    number(prior.mean()),
                    number(prior.std()),
                    number(prior.third()),
                    number(prior.fourth()),
                    initial,
                    lower,
                    upper);
        }
        var flat = new PriorSpec(name, Prior.Shape.UNIFORM, null, null, lower, upper, initial, null, null);
        if (lower == null || upper == null || !Double.isFinite(upper - lower)) {
            throw Law.refusal(flat, "has no shape", "Give it one, or finite bounds between which it is uniform.");
        }
        warnings.add("The file gives '" + name + "' no prior, so it is taken to be uniform between its bounds.");
        return flat;
    }

    private static @Nullable Double number(Optional<Expression> constant) {
        return constant.map(value -> value.evaluate(input -> Double.NaN)).orElse(null);
    }

    private void add(Model model, PriorSpec spec) {
        String name = spec.name();
        double least = Double.NEGATIVE_INFINITY;
        double most = Double.POSITIVE_INFINITY;
        if (!model.parameterNames().contains(name)) {
            if (reversedCorrelation(model, name).isPresent()) {
                least = -1;
                most = 1;
            } else {
                requireSize(model, name);
                least = 0;
            }
        }
        try {
            unknowns.add(new Unknown(spec, least, most));
        } catch (IllegalArgumentException | ArithmeticException | MathRuntimeException extreme) {
            throw Law.refusal(spec, "has numbers too extreme to compute with", "Check its mean, std and bounds.");
        }
    }

    /** Any variable may have a measurement error here, since a request may choose what is observed. */
    private static void requireSize(Model model, String name) {
        List<String> sizes = Stream.concat(model.shockNames().stream(), model.variableNames().stream())
                .map(each -> Calibration.SHOCK_SIZE_PREFIX + each)
                .toList();
        if (!sizes.contains(name)) {
            throw new InvalidInputException(Fault.inField(
                    "priors." + name,
                    "The model has no parameter '" + name + "'",
                    Names.suggest(
                            model.shockNames().contains(name) ? Calibration.SHOCK_SIZE_PREFIX + name : name,
                            Stream.concat(model.parameterNames().stream(), sizes.stream())
                                    .toList())));
        }
    }

    public List<String> names() {
        return specs().stream().map(PriorSpec::name).toList();
    }

    public List<PriorSpec> specs() {
        return unknowns.stream().map(Unknown::spec).toList();
    }

    /** The log of the prior density. As in Dynare, bounds cut it off without renormalising it. */
    public double logDensity(double[] point) {
        double sum = 0;
        for (int i = 0; i < point.length; i++) {
            sum += get(i).logDensity(point[i]);
        }
        // An infinite density is met only at the very end of a support, which has no weight.
        return Double.isFinite(sum) ? sum : Double.NEGATIVE_INFINITY;
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    int size() {
        return unknowns.size();
    }

    Unknown get(int index) {
        return unknowns.get(index);
    }

    double[] each(ToDoubleFunction<Unknown> property) {
        return unknowns.stream().mapToDouble(property).toArray();
    }

    double[] toFree(double[] point) {
        return map(point, Unknown::toFree);
    }

    double[] fromFree(double[] free) {
        return map(free, Unknown::fromFree);
    }

    /** What turns a log density of points into one of free coordinates. */
    double logJacobian(double[] free) {
        double sum = 0;
        for (int i = 0; i < free.length; i++) {
            sum += get(i).logSlope(free[i]);
        }
        return sum;
    }

    double[] map(double[] values, Conversion conversion) {
        double[] converted = new double[values.length];
        Arrays.setAll(converted, i -> conversion.apply(get(i), values[i]));
        return converted;
    }

    interface Conversion {
        double apply(Unknown unknown, double value);
    }
}
