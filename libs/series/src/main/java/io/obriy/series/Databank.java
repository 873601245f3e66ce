package io.obriy.series;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An immutable, ordered set of series with distinct names, of any frequencies. */
public final class Databank {

    public static final Databank EMPTY = of();

    private final Map<String, Series> byName;

    private Databank(Map<String, Series> byName) {
        this.byName = byName;
    }

    public static Databank of(Series... series) {
        return of(List.of(series));
    }

    public static Databank of(Collection<Series> series) {
        Map<String, Series> byName = new LinkedHashMap<>();
        Faults faults = new Faults();
        for (Series one : series) {
            if (byName.putIfAbsent(one.name(), one) != null) {
                faults.add(Fault.of("Two series are named '" + one.name() + "'", "Give each series its own name."));
            }
        }
        faults.throwIfAny();
        return new Databank(byName);
    }

    public List<Series> series() {
        return List.copyOf(byName.values());
    }

    public List<String> names() {
        return List.copyOf(byName.keySet());
    }

    public boolean isEmpty() {
        return byName.isEmpty();
    }

    public Optional<Series> find(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    /** The named series; an unknown name is an {@link InvalidInputException}. */
    public Series get(String name) {
        return find(name).orElseThrow(() -> new InvalidInputException(unknown(name)));
    }

    /** The named series in the order given; every unknown name is reported. */
    public Databank select(Collection<String> names) {
        Faults faults = new Faults();
        names.stream().filter(name -> !byName.containsKey(name)).forEach(name -> faults.add(unknown(name)));
        faults.throwIfAny();
        return of(names.stream().distinct().map(this::get).toList());
    }

    /** Each series cut as by {@link Series#between}. */
    public Databank between(@Nullable Period from, @Nullable Period to) {
        return of(byName.values().stream().map(one -> one.between(from, to)).toList());
    }

    private Fault unknown(String name) {
        return Fault.of("There is no series named '" + name + "'", Names.suggest(name, byName.keySet()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Databank that && series().equals(that.series());
    }

    @Override
    public int hashCode() {
        return series().hashCode();
    }

    @Override
    public String toString() {
        return "Databank" + names();
    }
}
