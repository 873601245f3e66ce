package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.obriy.engine.bvar.BvarData;
import io.obriy.engine.bvar.select.LagOrder;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The lag-order criteria of an unrestricted VAR in a BVAR's variables. */
@Yields(LagOrder.class)
final class LagOrderRequest extends BvarOnlyRequest {

    private static final int USUAL_LAGS = 5;

    /** By default 5, or as many as the sample bears. */
    @JsonProperty
    @Nullable
    Integer maxLags;

    /** Whether each regime has a constant of its own. */
    @Defaulted
    boolean byRegime;

    @Override
    Resolved fillIn(Submission submission, ChosenBvar chosen) {
        if (variables != null) {
            throw new InvalidInputException(Fault.inField(
                    "variables", "The criteria take no 'variables'", "Leave it out; they are of the whole model."));
        }
        Resolved resolved = resolveSample(submission, chosen);
        BvarData sample = chosen.sample(resolved.data());
        if (maxLags == null) {
            maxLags = Math.max(1, Math.min(USUAL_LAGS, LagOrder.mostLags(chosen.spec(), sample, byRegime)));
        }
        LagOrder.check(chosen.spec(), sample, maxLags, byRegime);
        return resolved;
    }

    @Override
    public Outcome execute(Execution execution) {
        ChosenBvar chosen = ChosenBvar.of(execution.models(), this);
        return new Outcome(
                LagOrder.of(chosen.spec(), sample(chosen, execution), Objects.requireNonNull(maxLags), byRegime),
                null,
                List.of());
    }
}
