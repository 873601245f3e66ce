package io.obriy.engine.bvar;

import io.obriy.series.Databank;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds why a sample will not do. */
final class DataCheck {

    private static final double LARGEST_VALUE = 1e30;

    /** The observations beyond the unknowns without which an exact fit may be chance. */
    private static final int SPARE = 3;

    private DataCheck() {}

    /** The variables' series, of one frequency and cut to the limits. */
    static List<Series> series(BvarSpec spec, Databank bank, @Nullable Period from, @Nullable Period to) {
        var faults = new Faults();
        List<Series> found = new ArrayList<>();
        for (String name : spec.names()) {
            bank.find(name)
                    .filter(Series::hasValues)
                    .ifPresentOrElse(
                            found::add,
                            () -> faults.add(fault(
                                    "The data have no values of '" + name + "'",
                                    "Add the series, or take the variable out of the model.")));
        }
        faults.throwIfAny();
        Frequency frequency = found.get(0).frequency();
        for (Series each : found) {
            if (each.frequency() != frequency) {
                faults.add(fault(
                        "'" + each.name() + "' is " + each.frequency() + ", but '"
                                + found.get(0).name() + "' is " + frequency,
                        "Convert them to one frequency."));
            }
        }
        checkFrequency(faults, "from", from, frequency);
        checkFrequency(faults, "to", to, frequency);
        faults.throwIfAny();
        if (from != null && to != null && to.isBefore(from)) {
            throw new InvalidInputException(Fault.inField(
                    "to", "The sample cannot end in " + to + ", before it begins in " + from, "Swap them."));
        }
        List<Series> cut = found.stream().map(each -> each.between(from, to)).toList();
        cut.stream()
                .filter(each -> !each.hasValues())
                .forEach(each ->
                        faults.add(fault("'" + each.name() + "' has no values in the sample", "Widen the sample.")));
        faults.throwIfAny();
        return cut.stream().map(Series::trimmed).toList();
    }

    private static void checkFrequency(Faults faults, String field, @Nullable Period period, Frequency frequency) {
        if (period != null && period.frequency() != frequency) {
            faults.add(Fault.inField(
                    field, period + " is not " + frequency + ", as the data are", "Use the data's frequency."));
        }
    }

    static void complete(BvarSpec spec, BvarData data) {
        var faults = new Faults();
        Frequency frequency = data.start().frequency();
        spec.regimes().forEach(regime -> checkFrequency(faults, "regimes", regime.from(), frequency));
        spec.episodes().forEach(episode -> checkFrequency(faults, "episodes", episode.from(), frequency));
        for (int i = 0; i < spec.size(); i++) {
            double[] values = data.column(i, 0, 0);
            List<String> gaps = IntStream.range(0, values.length)
                    .filter(t -> !(Math.abs(values[t]) < LARGEST_VALUE))
                    .mapToObj(t -> data.start().plus(t).toString())
                    .toList();
            if (!gaps.isEmpty()) {
                faults.add(fault(
                        "'" + spec.names().get(i) + "' has no usable value in " + Names.list(gaps)
                                + ", inside the sample",
                        "Fill the gap, or choose a sample that leaves it out."));
            }
        }
        faults.throwIfAny();
    }

    static void longEnough(BvarSpec spec, BvarData data) {
        int least = spec.lags() + Math.max(spec.size(), spec.lags()) + 1 + SPARE;
        if (data.length() < least) {
            throw new InvalidInputException(fault(
                    "The sample from " + data.start() + " to " + data.end() + " has " + data.length() + " periods, and "
                            + spec.size() + " variables with " + spec.lags() + " lags need at least " + least,
                    "Give more data, or take fewer lags or variables."));
        }
    }

    /** Whether there are too few observations to keep some combination of the variables from being fitted exactly. */
    static boolean isSaturated(BvarSpec spec, BvarData data) {
        return data.length() - spec.lags()
                < spec.size() * (spec.lags() + 1) + spec.regimes().size();
    }

    static void independent(BvarSpec spec, BvarData data) {
        var faults = new Faults();
        int lags = spec.lags();
        double[] equal = new double[data.length() - lags];
        Arrays.fill(equal, 1);
        var current = new Span(equal);
        var withLags = new Span(equal);
        boolean lagsCanTell = equal.length > spec.size() * (lags + 1) + SPARE;
        for (int regressor = 0; lagsCanTell && regressor < spec.size() * lags; regressor++) {
            withLags.add(data.column(regressor % spec.size(), regressor / spec.size() + 1, lags));
        }
        for (int i = 0; i < spec.size(); i++) {
            String name = "'" + spec.names().get(i) + "'";
            double[] column = data.column(i, 0, lags);
            if (Arrays.stream(column).allMatch(value -> Math.abs(value - column[0]) <= 1e-12 * Math.abs(column[0]))) {
                faults.add(fault(
                        name + " is constant from " + data.start().plus(lags) + " to " + data.end(),
                        "Take it out of the model, or widen the sample."));
            } else if (current.add(column) == 0) {
                faults.add(fault(
                        name + " is collinear with " + Names.list(partners(spec, data, i, equal)),
                        "Take one of them out of the model."));
            } else if (CoefficientPrior.ownResidualSquares(data, i, lags, equal) == 0) {
                faults.add(fault(
                        name + " follows exactly from its own lags, as a trend does", "Take it out of the model."));
            } else if (lagsCanTell && withLags.add(column) == 0) {
                faults.add(fault(
                        name + " is collinear with the other variables and the lags, so it has no shock of its own",
                        "Take out a variable that an identity ties to the others."));
            }
        }
        faults.throwIfAny();
    }

    /** A set of earlier variables that explains this one, and of which none can be spared. */
    private static List<String> partners(BvarSpec spec, BvarData data, int variable, double[] weights) {
        List<Integer> needed = IntStream.range(0, variable).boxed().toList();
        for (int i = variable - 1; i >= 0; i--) {
            int spared = i;
            List<Integer> others =
                    needed.stream().filter(each -> each != spared).toList();
            var span = new Span(weights);
            others.forEach(other -> span.add(data.column(other, 0, spec.lags())));
            if (span.add(data.column(variable, 0, spec.lags())) == 0) {
                needed = others;
            }
        }
        return needed.stream().map(spec.names()::get).toList();
    }

    private static Fault fault(String cause, String remedy) {
        return Fault.inField("data", cause, remedy);
    }
}
