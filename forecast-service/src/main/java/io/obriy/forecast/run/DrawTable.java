package io.obriy.forecast.run;

import io.obriy.forecast.kind.Draws;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Some of a posterior's draws, as clients read them: each column by name, then by chain. */
record DrawTable(
        int chains,
        int draws,
        int thin,
        Map<String, List<double[]>> parameters,
        Map<String, List<double[]>> diagnostics) {

    private static final long MOST_NUMBERS = 4_000_000;

    /** Every {@code thin}-th draw of the named parameters, or of all if none is named. */
    static DrawTable of(Draws all, List<String> names, int thin) {
        Faults faults = new Faults();
        List<String> known = all.parameters();
        names.stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> faults.add(
                        Fault.inField("names", "The run did not estimate '" + name + "'", Names.suggest(name, known))));
        if (thin < 1) {
            faults.add(Fault.inField("thin", "One draw in " + thin + " cannot be taken", "Give 1 or more."));
        }
        faults.throwIfAny();
        List<String> chosen =
                names.isEmpty() ? known : names.stream().distinct().toList();
        if ((long) all.count() * chosen.size() / thin > MOST_NUMBERS) {
            throw new InvalidInputException(Fault.inField(
                    "thin",
                    "The reply would hold more than " + MOST_NUMBERS + " numbers",
                    "Name fewer parameters, or raise 'thin'."));
        }
        int length = all.count() / all.chains();
        int kept = (length - 1) / thin + 1;
        Function<double[], List<double[]>> byChain = column -> IntStream.range(0, all.chains())
                .mapToObj(chain -> IntStream.range(0, kept)
                        .mapToDouble(draw -> column[chain * length + draw * thin])
                        .toArray())
                .toList();
        return new DrawTable(
                all.chains(),
                kept,
                thin,
                read(chosen, byChain.compose(all::parameter)),
                read(all.diagnostics(), byChain.compose(all::diagnostic)));
    }

    /** A row for each draw, numbered from 1 within its chain. Names in a model need no quoting. */
    String toCsv() {
        List<Map.Entry<String, List<double[]>>> columns = Stream.concat(
                        parameters.entrySet().stream(), diagnostics.entrySet().stream())
                .toList();
        var csv = new StringBuilder("chain,draw");
        columns.forEach(column -> csv.append(',').append(column.getKey()));
        for (int chain = 0; chain < chains; chain++) {
            for (int draw = 0; draw < draws; draw++) {
                csv.append('\n').append(chain + 1).append(',').append(draw * thin + 1);
                for (Map.Entry<String, List<double[]>> column : columns) {
                    csv.append(',').append(column.getValue().get(chain)[draw]);
                }
            }
        }
        return csv.append('\n').toString();
    }

    private static Map<String, List<double[]>> read(List<String> names, Function<String, List<double[]>> column) {
        Map<String, List<double[]>> columns = new LinkedHashMap<>();
        names.forEach(name -> columns.put(name, column.apply(name)));
        return columns;
    }
}
