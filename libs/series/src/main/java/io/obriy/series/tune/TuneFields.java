package io.obriy.series.tune;

import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Checks the fields of a tune as a client sent them, and reports all their faults together. */
final class TuneFields {

    private final Faults faults = new Faults();

    static Map<Period, Double> ordered(Map<Period, Double> values) {
        return Collections.unmodifiableMap(new TreeMap<>(values));
    }

    <T extends Tune> T checked(T tune) {
        faults.throwIfAny();
        return tune;
    }

    String variable(@Nullable String name) {
        if (name == null || name.isBlank()) {
            faults.add(Fault.inField("variable", "The tune names no variable", "Name one of the model's."));
            return "";
        }
        return name;
    }

    Map<Period, Double> values(@Nullable Map<String, @Nullable Double> given) {
        Map<Period, Double> values = new TreeMap<>();
        if (given == null || given.isEmpty()) {
            faults.add(Fault.inField("values", "The tune has no values", "Give them as {\"2026-Q4\": 12.0}."));
            return values;
        }
        given.forEach((text, value) -> {
            String field = "values." + text;
            Optional<Period> period = Period.tryParse(text);
            if (period.isEmpty()) {
                faults.add(Fault.inField(field, "'" + text + "' is not a period", "Write it as 2026-Q4."));
            } else if (value == null || !Double.isFinite(value)) {
                faults.add(Fault.inField(field, "The value is not a number", "Give one, or leave the period out."));
            } else if (values.put(period.get(), value) != null) {
                faults.add(Fault.inField(field, period.get() + " is given twice", "Keep one of the values."));
            }
        });
        return values;
    }

    List<String> shocks(@Nullable List<@Nullable String> given) {
        List<String> shocks = new ArrayList<>();
        if (given != null) {
            for (String shock : given) {
                if (shock == null || shocks.contains(shock)) {
                    faults.add(Fault.inField("shocks", "A shock is null or named twice", "Name each shock once."));
                } else {
                    shocks.add(shock);
                }
            }
        }
        return shocks;
    }

    boolean anticipated(@Nullable Boolean anticipated, @Nullable Period announced) {
        if (announced != null && Boolean.FALSE.equals(anticipated)) {
            faults.add(Fault.inField(
                    "announced", "A surprise cannot be announced", "Leave out 'announced' or 'anticipated'."));
        }
        return announced != null || Boolean.TRUE.equals(anticipated);
    }

    double noStdBeside(double quantile, @Nullable Double std) {
        if (!(quantile > 0 && quantile < 1)) {
            faults.add(Fault.inField(
                    "quantile",
                    "The quantile " + quantile + " is not between 0 and 1",
                    "Give a probability, such as 0.9."));
        }
        if (std != null) {
            faults.add(Fault.inField("std", "A target for a quantile takes no std", "Leave out 'std' or 'quantile'."));
        }
        return 0;
    }

    double std(@Nullable Double std) {
        if (std == null || !Double.isFinite(std) || std <= 0) {
            faults.add(Fault.inField(
                    "std",
                    "A soft tune needs a positive std",
                    "Give one, or use a fix tune to hit the values exactly."));
            return Double.NaN;
        }
        return std;
    }
}
