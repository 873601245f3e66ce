package io.obriy.engine.change;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.tune.Tune;
import java.util.List;

/** What a model is projected under: history from {@code from}, and a forecast from {@code start} to {@code end}. */
public record Conditions(Period from, Period start, Period end, Databank data, List<Tune> tunes) {

    public int horizon() {
        return end.since(start) + 1;
    }
}
