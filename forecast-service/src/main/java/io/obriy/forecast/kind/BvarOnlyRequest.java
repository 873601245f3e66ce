package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.obriy.engine.bvar.BvarData;
import io.obriy.series.Period;
import org.jspecify.annotations.Nullable;

/** A kind of run that only a BVAR has, on a sample of its data. */
abstract non-sealed class BvarOnlyRequest extends ModelRequest {

    /** The first period of data; by default the model's. */
    @JsonProperty
    @Nullable
    Period from;

    /** The last period; by default the last with data. */
    @JsonProperty
    @Nullable
    Period to;

    @Override
    final Resolved fillIn(Submission submission) {
        return fillIn(submission, ChosenBvar.of(submission.models(), this));
    }

    abstract Resolved fillIn(Submission submission, ChosenBvar chosen);

    /** Gets the data and pins them. {@code chosen.sample(resolved.data())} then gives what the run will work on. */
    final Resolved resolveSample(Submission submission, ChosenBvar chosen) {
        History history = chosen.history(submission, this, Span.filter(from, to));
        from = history.from();
        to = history.start().plus(-1);
        chosen.sample(history.data().databank());
        return chosen.resolved(this, history, Assumed.NOTHING);
    }

    final BvarData sample(ChosenBvar chosen, Execution execution) {
        return chosen.sample(execution.data());
    }
}
