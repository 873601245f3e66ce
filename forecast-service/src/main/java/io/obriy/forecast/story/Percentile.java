package io.obriy.forecast.story;

import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** One edge of a fan. */
record Percentile(double percent) {

    private static final int MOST = 99;

    /** Reads {@code 5}, {@code p05} or {@code 97.5}. */
    static Percentile read(String field, String text, Faults faults) {
        String number = text.strip().replaceFirst("^p", "");
        double percent = number.matches("\\d{1,2}(\\.\\d{1,6})?") ? Double.parseDouble(number) : 0;
        if (percent == 0) {
            faults.add(Fault.inField(
                    field, "'" + text + "' is not a percentile", "Give one between 0 and 100, such as p05 or p97.5."));
        }
        return new Percentile(percent);
    }

    /** In rising order, each once. */
    static List<Percentile> readAll(String list, Faults faults) {
        String[] items = list.split(",", -1);
        if (items.length > MOST) {
            faults.add(Fault.inField("percentiles", "There are more than " + MOST + " percentiles", "Ask for fewer."));
            return List.of();
        }
        return Arrays.stream(items)
                .mapToDouble(item -> read("percentiles", item, faults).percent())
                .sorted()
                .distinct()
                .mapToObj(Percentile::new)
                .toList();
    }

    Series of(UncertainSeries series) {
        String number = BigDecimal.valueOf(percent).stripTrailingZeros().toPlainString();
        return series.part((percent < 10 ? "p0" : "p") + number, "Percentile " + number, series.percentile(percent));
    }
}
