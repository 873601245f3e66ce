package io.obriy.forecast.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.tune.Tune;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A tune that stands with a model, and applies to its runs unless they turn it off.
 *
 * @param known the period in which it became known; by default the last that it tunes
 */
public record Judgment(
        String name,
        String reason,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Period known,
        Tune tune) {

    private static final Pattern TUNE = Pattern.compile("tunes\\[(\\d+)]");

    public Judgment {
        Faults faults = new Faults();
        if (name == null || name.isBlank()) {
            faults.add(Fault.inField("name", "The judgment has no name", "Give one, so that a run can turn it off."));
        }
        if (reason == null || reason.isBlank()) {
            faults.add(Fault.inField("reason", "The judgment has no reason", "Say why it is made."));
        }
        if (tune == null) {
            faults.add(Fault.inField("tune", "The judgment has no tune", "Give one, as in a run."));
        }
        faults.throwIfAny();
    }

    /** The engine knows only {@code tunes[i]}; this names the judgments, which followed {@code ownTunes} others. */
    public static Fault blame(Fault fault, int ownTunes, List<Judgment> judgments) {
        UnaryOperator<String> rename = text -> TUNE.matcher(text).replaceAll(tune -> {
            int index = Integer.parseInt(tune.group(1)) - ownTunes;
            boolean standing = index >= 0 && index < judgments.size();
            return Matcher.quoteReplacement(standing ? "judgments." + judgments.get(index).name : tune.group());
        });
        String field = fault.field() == null ? null : rename.apply(fault.field());
        return new Fault(field, fault.line(), fault.column(), rename.apply(fault.cause()), fault.remedy());
    }

    /** Whether it was known by the end of a period. */
    public boolean isKnownAt(Period origin) {
        Collection<Period> awaited = known == null ? tune.values().keySet() : List.of(known);
        return awaited.stream().noneMatch(period -> period.lastDay().isAfter(origin.lastDay()));
    }

    /** This judgment in only some of its periods; empty if none is left. */
    public Optional<Judgment> where(Predicate<Period> kept) {
        Map<Period, Double> values = new TreeMap<>(tune.values());
        values.keySet().removeIf(kept.negate());
        return values.isEmpty()
                ? Optional.empty()
                : Optional.of(new Judgment(name, reason, known, tune.withValues(values)));
    }
}
