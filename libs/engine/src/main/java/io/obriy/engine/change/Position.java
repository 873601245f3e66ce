package io.obriy.engine.change;

import io.obriy.series.Period;
import io.obriy.series.tune.Tune;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The inputs of one projection on the way from one forecast to the other.
 *
 * @param tunes by the number of their {@link TunePair}
 */
record Position(Projector model, Period from, Period start, Cells data, Map<Integer, Tune> tunes) {

    Position withModel(Projector other) {
        return new Position(other, from, start, data, tunes);
    }

    Position withSpan(Period otherFrom, Period otherStart) {
        return new Position(model, otherFrom, otherStart, data, tunes);
    }

    Position withData(Cells other) {
        return new Position(model, from, start, other, tunes);
    }

    Position withTune(int pair, @Nullable Tune tune) {
        Map<Integer, Tune> others = new TreeMap<>(tunes);
        others.compute(pair, (number, old) -> tune);
        return new Position(model, from, start, data, others);
    }

    Conditions until(Period end) {
        return new Conditions(from, start, end, data.toDatabank(from, start), List.copyOf(tunes.values()));
    }
}
