package io.obriy.engine.change;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import java.util.List;

/**
 * One end of a comparison.
 *
 * @param series what the run gave when it was computed
 */
public record Forecast(
        Projector model, Period from, Period start, Period end, Databank data, List<Judged> tunes, Databank series) {}
