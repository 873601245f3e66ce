package io.obriy.engine.solve;

import io.obriy.series.fault.Fault;
import java.util.function.Supplier;

/** The roots allow no unique stable solution. Saying why costs more than finding it out, so that waits to be asked. */
final class RootFailure extends RuntimeException {

    final Unsolvable reason;

    private final transient Supplier<Fault> diagnosis;

    RootFailure(Unsolvable reason, Supplier<Fault> diagnosis) {
        super(reason.name(), null, false, false);
        this.reason = reason;
        this.diagnosis = diagnosis;
    }

    Fault diagnose() {
        return diagnosis.get();
    }
}
