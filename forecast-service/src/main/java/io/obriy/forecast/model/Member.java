package io.obriy.forecast.model;

import io.obriy.series.Databank;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One model of a combination. What is the member's alone is written {@code member.name}.
 *
 * @param names the member's own names of the combined variables, where they differ
 * @param weight its share, unless the weights come from past errors
 */
public record Member(MemberPin pin, LoadedModel model, ChosenSet set, Map<String, String> names, double weight) {

    public String name() {
        return pin.name();
    }

    public String qualified(String own) {
        return name() + "." + own;
    }

    public List<Series> qualified(Databank own) {
        return own.series().stream()
                .map(series -> series.named(qualified(series.name())))
                .toList();
    }

    /** The name without the member's in front; empty if it is not the member's. */
    public Optional<String> unqualified(String name) {
        String prefix = qualified("");
        return name.startsWith(prefix) && name.length() > prefix.length()
                ? Optional.of(name.substring(prefix.length()))
                : Optional.empty();
    }

    /** What the member calls a combined variable. */
    public String nameOf(String variable) {
        return names.getOrDefault(variable, variable);
    }

    /** What the member calls a variable or shock that a tune names; empty if it has none such. */
    public Optional<String> find(String name) {
        return Optional.of(unqualified(name).orElseGet(() -> nameOf(name))).filter(model.tunable()::contains);
    }

    /** The entries that are the member's, under its own names. */
    public <T> Map<String, T> own(Map<String, T> all) {
        Map<String, T> own = new LinkedHashMap<>();
        all.forEach((name, value) -> unqualified(name).ifPresent(key -> own.put(key, value)));
        return own;
    }

    public Databank own(Databank all) {
        return Databank.of(all.series().stream()
                .flatMap(series -> unqualified(series.name()).map(series::named).stream())
                .toList());
    }

    /** These faults of the member's, as the combination's. */
    public List<Fault> blame(List<Fault> faults) {
        return faults.stream()
                .map(fault -> new Fault(
                        fault.field(), null, null, "In the member '" + name() + "': " + fault.cause(), fault.remedy()))
                .toList();
    }
}
