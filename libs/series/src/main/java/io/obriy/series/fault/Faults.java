package io.obriy.series.fault;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Gathers the faults of one input, each once, so that they are reported together. */
public final class Faults {

    private final Set<Fault> found = new LinkedHashSet<>();

    public void add(Fault fault) {
        found.add(fault);
    }

    public void addAll(Collection<Fault> faults) {
        found.addAll(faults);
    }

    /** Runs a check and keeps the faults that it throws. */
    public void gather(Runnable check) {
        try {
            check.run();
        } catch (InvalidInputException invalid) {
            addAll(invalid.faults());
        }
    }

    public List<Fault> list() {
        return List.copyOf(found);
    }

    public boolean isEmpty() {
        return found.isEmpty();
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw new InvalidInputException(List.copyOf(found));
        }
    }
}
