package io.obriy.forecast.kind;

import io.obriy.forecast.data.Vintage;
import io.obriy.series.tune.Tune;
import java.util.List;

/** External assumptions as a run applies them: one {@code fix} for each series. */
record Assumed(List<Tune> tunes, List<Vintage> vintages, List<String> warnings) {

    static final Assumed NOTHING = new Assumed(List.of(), List.of(), List.of());
}
