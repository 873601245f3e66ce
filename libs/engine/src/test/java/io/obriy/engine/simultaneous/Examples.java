package io.obriy.engine.simultaneous;

import io.obriy.engine.language.ModelReader;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.tune.Tune;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Short ways to write annual models, data and tunes. */
final class Examples {

    /** The first period of every simulation; data start a year before. */
    static final Period YEAR = Period.year(2001);

    private Examples() {}

    static SimultaneousModel model(String source) {
        return SimultaneousModel.of(ModelReader.read(source));
    }

    /** Series from 2000, each written as its name and its values. */
    static Databank bank(String... lines) {
        return Databank.of(Arrays.stream(lines)
                .map(line -> line.split(" "))
                .map(words -> Series.of(
                        words[0],
                        YEAR.plus(-1),
                        Arrays.stream(words)
                                .skip(1)
                                .mapToDouble(Double::parseDouble)
                                .toArray()))
                .toList());
    }

    static Tune fix(String variable, String period, double value, String... shocks) {
        return new Tune.Fix(variable, Map.of(Period.parse(period), value), List.of(shocks), false);
    }

    static Tune shock(String variable, String period, double value) {
        return new Tune.Shock(variable, Map.of(Period.parse(period), value), false);
    }
}
