package io.obriy.forecast.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of history over which one parameter set holds.
 *
 * @param parameterSet by default the run's
 * @param pricedAt the period whose GDP turns a share of it into money; by default the last that has one
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Regime(
        String name,
        Period from,
        Period to,
        @Nullable String parameterSet,
        @Nullable Integer parameterSetVersion,
        @Nullable Period pricedAt) {

    private static final int MOST = 20;

    public Regime {
        Faults faults = new Faults();
        if (name == null || name.isBlank()) {
            faults.add(Fault.inField("name", "The regime has no name", "Give one, by which its results are listed."));
        }
        if (from == null || to == null) {
            faults.add(Fault.of("The regime lacks its first or last period", "Give both 'from' and 'to'."));
        } else if (from.frequency() != to.frequency() || (pricedAt != null && pricedAt.frequency() != to.frequency())) {
            faults.add(Fault.of("The regime's periods differ in frequency", "Give all at the model's frequency."));
        } else if (from.isAfter(to)) {
            faults.add(Fault.inField("from", "The regime begins in " + from + ", after its end", "Swap the two."));
        }
        faults.throwIfAny();
    }

    public Regime on(ChosenSet set) {
        return new Regime(name, from, to, set.name(), set.version(), pricedAt);
    }

    /** Throws unless the regimes follow one another, each under its own name. */
    public static void checkOrder(List<Regime> regimes) {
        Faults faults = new Faults();
        if (regimes.isEmpty() || regimes.size() > MOST) {
            faults.add(Fault.inField(
                    "regimes", "There cannot be " + regimes.size() + " regimes", "Give 1 to " + MOST + "."));
        }
        Set<String> names = new HashSet<>();
        Regime before = null;
        for (int i = 0; i < regimes.size(); i++) {
            Regime regime = regimes.get(i);
            String field = "regimes[" + i + "]";
            if (regime == null || !names.add(regime.name)) {
                faults.add(Fault.inField(field, "The regime is null or repeats a name", "Give each its own name."));
                continue;
            }
            if (before != null
                    && (before.to.frequency() != regime.from.frequency() || !regime.from.isAfter(before.to))) {
                faults.add(Fault.inField(
                        field,
                        regime.from + " does not follow " + before.to + ", where the regime before it ends",
                        "List the regimes in order, at one frequency and without overlap."));
            }
            before = regime;
        }
        faults.throwIfAny();
    }
}
