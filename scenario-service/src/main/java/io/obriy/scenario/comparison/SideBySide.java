package io.obriy.scenario.comparison;

import io.obriy.series.Databank;
import io.obriy.series.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A table of scenarios' results: for each variable its levels, and their differences from one scenario's. */
record SideBySide(Map<String, Databank> byScenario, String against, Databank reference) {

    Databank table(boolean levels, boolean differences) {
        List<Series> rows = new ArrayList<>();
        for (Series base : reference.series()) {
            byScenario.forEach((scenario, result) -> result.find(base.name()).ifPresent(own -> {
                String name = base.name() + ":" + scenario;
                if (levels) {
                    rows.add(own.named(name));
                }
                if (differences && !scenario.equals(against)) {
                    double[] gap = IntStream.range(0, own.length())
                            .mapToDouble(i -> own.value(i) - base.at(own.start().plus(i)))
                            .toArray();
                    rows.add(Series.of(name + ":difference", own.start(), gap));
                }
            }));
        }
        return Databank.of(rows);
    }
}
