package io.obriy.series.fault;

import java.util.List;
import java.util.stream.Collectors;

/** Refuses a user's input, with every fault found in it. The services answer it with 422. */
public final class InvalidInputException extends RuntimeException {

    private final transient List<Fault> faults;

    public InvalidInputException(Fault fault) {
        this(List.of(fault));
    }

    public InvalidInputException(List<Fault> faults) {
        super(faults.stream().map(Fault::describe).collect(Collectors.joining("\n")));
        this.faults = List.copyOf(faults);
    }

    public List<Fault> faults() {
        return faults;
    }
}
