package io.obriy.engine.bvar.forecast;

import io.obriy.engine.bvar.BvarSpec;
import io.obriy.series.Databank;
import io.obriy.series.Frequency;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The series of a BVAR: its variables, their year-on-year rates and its shocks. The shocks are identified recursively,
 * in the order of the variables, and one unit of {@code e_x} moves {@code x} by one on impact.
 */
public record Quantities(BvarSpec spec, Frequency frequency, List<YearOnYear> rates) {

    public Quantities {
        rates = List.copyOf(rates);
    }

    /** The variables, then the rates, then the shocks. */
    public List<String> names() {
        return readings().stream().map(Reading::name).toList();
    }

    public List<String> shocks() {
        return spec.names().stream().map(name -> "e_" + name).toList();
    }

    List<Reading> readings() {
        List<Reading> readings = new ArrayList<>(outcomes());
        for (String shock : shocks()) {
            readings.add(new Reading(shock, spec.size() + shocks().indexOf(shock), List.of(1.0)));
        }
        return readings;
    }

    /** The variables and the rates. */
    List<Reading> outcomes() {
        List<String> variables = spec.names();
        return Stream.concat(
                        variables.stream().map(name -> new Reading(name, variables.indexOf(name), List.of(1.0))),
                        rates.stream()
                                .map(rate -> new Reading(
                                        rate.name(), variables.indexOf(rate.variable()), weights(rate.kind()))))
                .toList();
    }

    /** The variables as observed, and the rates wherever the data give them. */
    public Databank outcomesIn(Databank data) {
        return Databank.of(Stream.concat(
                        spec.names().stream().flatMap(name -> data.find(name).stream()),
                        rates.stream().flatMap(rate -> data.find(rate.variable()).map(of -> rate(rate, of)).stream()))
                .filter(Series::hasValues)
                .toList());
    }

    private Series rate(YearOnYear rate, Series variable) {
        List<Double> weights = weights(rate.kind());
        double[] values = new double[variable.length()];
        Arrays.setAll(
                values,
                t -> IntStream.range(0, weights.size())
                        .filter(lag -> weights.get(lag) != 0)
                        .mapToDouble(lag ->
                                weights.get(lag) * variable.at(variable.start().plus(t - lag)))
                        .sum());
        return Series.of(rate.name(), variable.start(), values).trimmed();
    }

    private List<Double> weights(YearOnYear.Kind kind) {
        int year = frequency.periodsPerYear();
        return switch (kind) {
            case MEAN -> Collections.nCopies(year, 1.0 / year);
            case SUM -> Collections.nCopies(year, 1.0);
            case DIFFERENCE ->
                IntStream.rangeClosed(0, year)
                        .mapToObj(lag -> lag == 0 ? 1.0 : lag == year ? -1.0 : 0.0)
                        .toList();
        };
    }

    Fault unknownShock(String field, String name) {
        return Fault.inField(field, "The model has no shock '" + name + "'", Names.suggest(name, shocks()));
    }
}
