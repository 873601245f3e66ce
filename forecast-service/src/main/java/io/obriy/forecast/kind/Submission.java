package io.obriy.forecast.kind;

import io.obriy.forecast.data.DataSupply;
import io.obriy.forecast.model.Models;
import io.obriy.kit.security.Caller;

/** What a request is resolved against. */
public record Submission(Caller caller, Models models, DataSupply data, EarlierRuns runs) {

    Submission with(DataSupply other) {
        return new Submission(caller, models, other, runs);
    }
}
