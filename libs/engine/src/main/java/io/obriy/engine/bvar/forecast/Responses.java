package io.obriy.engine.bvar.forecast;

import io.obriy.engine.bvar.BvarDraw;
import io.obriy.engine.bvar.BvarDraws;
import io.obriy.engine.dense.Rows;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The posterior of a BVAR's responses to recursively identified shocks, as deviations from the steady state. */
public final class Responses {

    private static final int MOST_PERIODS = 1_000;
    private static final int MOST_CELLS = 8_000_000;

    private final List<String> names;
    /** By series, step and draw. */
    private final double[][][] draws;

    private Responses(List<String> names, double[][][] draws) {
        this.names = names;
        this.draws = draws;
    }

    /** The shocks strike together in the first period, in their own units. */
    public static Responses of(Quantities quantities, BvarDraws posterior, Map<String, Double> shocks, int periods) {
        Faults faults = new Faults();
        faults.gather(() -> checkPeriods(periods));
        double[] impulse = new double[quantities.spec().size()];
        shocks.forEach((name, value) -> {
            int shock = quantities.shocks().indexOf(name);
            if (shock < 0) {
                faults.add(quantities.unknownShock("shocks." + name, name));
            } else if (!Double.isFinite(value)) {
                faults.add(Fault.inField("shocks." + name, "The size is not a number", "Give one, such as 1."));
            } else {
                impulse[shock] = value;
            }
        });
        faults.throwIfAny();
        List<Reading> readings = quantities.outcomes();
        List<BvarDraw> parameters = affordable(posterior, periods * readings.size());
        double[][][] draws = new double[readings.size()][periods][parameters.size()];
        IntStream.range(0, parameters.size()).parallel().forEach(draw -> {
            double[][][] unit = new Structure(parameters.get(draw)).responses(periods);
            Reading.Cells cells = (step, variable) -> step < 0 ? 0 : Rows.dot(unit[step][variable], impulse);
            for (int series = 0; series < draws.length; series++) {
                for (int step = 0; step < periods; step++) {
                    draws[series][step][draw] = finite(readings.get(series).at(step, cells));
                }
            }
        });
        return new Responses(readings.stream().map(Reading::name).toList(), draws);
    }

    /** The posterior mean of each shock's standard deviation, outside episodes of high volatility. */
    public static Map<String, Double> shockSizes(Quantities quantities, BvarDraws posterior) {
        List<Structure> structures =
                affordable(
                                posterior,
                                quantities.spec().size()
                                        * quantities.spec().size()
                                        * quantities.spec().lags())
                        .stream()
                        .map(Structure::new)
                        .toList();
        Map<String, Double> sizes = new LinkedHashMap<>();
        for (String name : quantities.shocks()) {
            int shock = sizes.size();
            sizes.put(
                    name,
                    structures.stream()
                            .mapToDouble(structure -> structure.shockSize(shock))
                            .average()
                            .orElseThrow());
        }
        return sizes;
    }

    static void checkPeriods(int periods) {
        if (periods < 1 || periods > MOST_PERIODS) {
            throw new InvalidInputException(Fault.inField(
                    "periods",
                    "A BVAR cannot trace shocks over " + periods + " periods",
                    "Ask for 1 to " + MOST_PERIODS + "."));
        }
    }

    /** All draws, or as many as the limit on size allows, evenly spread. */
    static List<BvarDraw> affordable(BvarDraws posterior, int cellsEach) {
        return posterior.spread(Math.max(1, MOST_CELLS / cellsEach));
    }

    static double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new InvalidInputException(Fault.inField(
                    "periods",
                    "Some responses grow without bound",
                    "Reject explosive draws, or ask for fewer periods or smaller shocks."));
        }
        return value;
    }

    /** The variables, then their year-on-year rates. */
    public List<String> names() {
        return names;
    }

    public double[] mean(String name) {
        return Arrays.stream(draws[names.indexOf(name)])
                .mapToDouble(step -> Arrays.stream(step).average().orElseThrow())
                .toArray();
    }

    public double[] quantile(String name, double probability) {
        return Arrays.stream(draws[names.indexOf(name)])
                .mapToDouble(step ->
                        new WeightedSample(step, WeightedSample.equalWeights(step.length)).quantile(probability))
                .toArray();
    }

    /** Equally likely values, so many steps after impact. */
    public double[] draws(String name, int step) {
        return draws[names.indexOf(name)][step].clone();
    }
}
