package io.obriy.data.language;

import io.obriy.data.transform.Alignment;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What a recipe may see of its inputs: the periods that had ended, and been published, by the end of {@code until}.
 *
 * @param until null for everything
 * @param lags how many of its own periods each input is published late
 * @param exempt the inputs that are not cut
 */
public record Cut(@Nullable Period until, Map<String, Integer> lags, Set<String> exempt) {

    public static final Cut NONE = at(null);

    private static final int LONGEST_LAG = 1000;

    public Cut {
        lags = Collections.unmodifiableMap(new TreeMap<>(lags));
        exempt = Collections.unmodifiableSet(new TreeSet<>(exempt));
    }

    public static Cut at(@Nullable Period until) {
        return new Cut(until, Map.of(), Set.of());
    }

    public Series apply(String name, Series input) {
        return until == null || exempt.contains(name)
                ? input
                : Alignment.publishedBy(input, until, lags.getOrDefault(name, 0));
    }

    /** How a message about an input says where it was cut. */
    String limit() {
        return until == null ? "" : (lags.isEmpty() ? " up to " : " published by ") + until;
    }

    /** A misspelt name would let a backtest see data that it should not, so it is a fault. */
    void check(Set<String> inputs) {
        var faults = new Faults();
        if (until == null && !(lags.isEmpty() && exempt.isEmpty())) {
            faults.add(Fault.inField("until", "lags and exempt need a period to cut at", "Give until."));
        }
        requireKnown("lags", lags.keySet(), inputs, faults);
        requireKnown("exempt", exempt, inputs, faults);
        lags.forEach((name, lag) -> {
            if (lag < -LONGEST_LAG || lag > LONGEST_LAG) {
                faults.add(Fault.inField(
                        "lags", "The lag of '" + name + "' is " + lag, "Keep it within " + LONGEST_LAG + " periods."));
            }
            if (exempt.contains(name)) {
                faults.add(Fault.inField("exempt", "'" + name + "' is exempt, and also has a lag", "Drop one."));
            }
        });
        faults.throwIfAny();
    }

    private static void requireKnown(String field, Set<String> names, Set<String> inputs, Faults faults) {
        names.stream()
                .filter(name -> !inputs.contains(name))
                .forEach(name -> faults.add(Fault.inField(
                        field, "The recipe reads no series named '" + name + "'", Names.suggest(name, inputs))));
    }
}
