package io.obriy.forecast.kind;

import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A request's {@code shockSizes}, with their periods read. */
record SizesByPeriod(Map<String, Map<Period, Double>> sizes) {

    /** Keeps those that are well formed, and adds the others' faults. */
    static SizesByPeriod read(Map<String, Map<String, Double>> given, Faults faults) {
        Map<String, Map<Period, Double>> sizes = new TreeMap<>();
        given.forEach((shock, byPeriod) -> {
            String field = "shockSizes." + shock;
            if (byPeriod == null || byPeriod.isEmpty()) {
                faults.add(Fault.inField(field, "No size is given", "Give them as {\"2022-Q1\": 5.0}."));
            } else {
                sizes.put(shock, read(field, byPeriod, faults));
            }
        });
        return new SizesByPeriod(sizes);
    }

    private static Map<Period, Double> read(String field, Map<String, Double> given, Faults faults) {
        Map<Period, Double> sizes = new TreeMap<>();
        given.forEach((text, size) -> {
            String place = field + "." + text;
            Period period = Period.tryParse(text).orElse(null);
            if (period == null) {
                faults.add(Fault.inField(place, "'" + text + "' is not a period", "Write it as 2022-Q1 or 2022."));
            } else if (size == null) {
                faults.add(Fault.inField(place, "The size is null", "Give one, or leave the period out."));
            } else if (sizes.put(period, size) != null) {
                faults.add(Fault.inField(place, period + " is given twice", "Keep one of the sizes."));
            }
        });
        return sizes;
    }

    List<String> warnings(Period first, Period last) {
        Frequency frequency = first.frequency();
        List<String> outside = sizes.entrySet().stream()
                .flatMap(shock -> shock.getValue().keySet().stream()
                        .filter(period -> period.lastIn(frequency).isBefore(first)
                                || period.firstIn(frequency).isAfter(last))
                        .map(period -> shock.getKey() + " in " + period))
                .toList();
        return outside.isEmpty()
                ? List.of()
                : List.of("These shock sizes lie outside the run, which is from " + first + " to " + last + ": "
                        + Names.list(outside) + ".");
    }
}
