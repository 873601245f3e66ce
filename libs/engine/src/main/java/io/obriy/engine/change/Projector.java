package io.obriy.engine.change;

import io.obriy.series.Databank;
import java.util.List;

/** A model at fixed parameters, as a comparison needs it. Any family that can be run again can take part. */
public interface Projector {

    /** One stage of a change of model. */
    record Stage(Part part, Projector reached) {}

    /** Throws an {@link io.obriy.series.fault.InvalidInputException} for conditions that cannot be met. */
    Databank project(Conditions conditions);

    /** As {@link #project}, for data that are part old and part new, and so may break the model's identities. */
    default Databank projectMixed(Conditions conditions) {
        return project(conditions);
    }

    /** What it explains, as against its shocks. */
    List<String> variables();

    /** The series whose data it reads. Its projections include them. */
    List<String> observed();

    /** Whether a variable's log, rather than the variable, is linear in the data. */
    default boolean isInLogs(String variable) {
        return false;
    }

    /** The way to another model, ending at it; empty if they are the same. */
    default List<Stage> stagesTo(Projector other) {
        return equals(other) ? List.of() : List.of(new Stage(Part.of(Part.Kind.MODEL, "version"), other));
    }
}
