package io.obriy.benchmarks.bvar;

import io.obriy.engine.bvar.BvarData;
import io.obriy.engine.bvar.BvarSpec;
import io.obriy.engine.bvar.Episode;
import io.obriy.engine.bvar.GibbsSampling;
import io.obriy.engine.bvar.LevelPrior;
import io.obriy.engine.bvar.Minnesota;
import io.obriy.engine.bvar.Regime;
import io.obriy.engine.bvar.Variable;
import io.obriy.engine.estimate.Monitor;
import io.obriy.series.Period;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The bundled model bvar-ma-tot, and what its recipe makes of the sample data, to four decimals. */
final class MaTot {

    static final Monitor UNWATCHED = (stage, share) -> {};

    static final BvarSpec SPEC = new BvarSpec(
            List.of(
                    variable("dy_world", true, new LevelPrior(4, 0.5), new LevelPrior(3, 0.5)),
                    variable("pi_partners", true, new LevelPrior(6, 0.5), new LevelPrior(3.5, 0.5)),
                    variable("dtot", true, new LevelPrior(-2, 1), new LevelPrior(3, 0.5)),
                    variable("dy", false, new LevelPrior(1, 1), new LevelPrior(2, 0.5)),
                    variable("pi", false, new LevelPrior(11, 2), new LevelPrior(8, 1)),
                    variable("i_pol", false, new LevelPrior(12.5, 0.7), new LevelPrior(11, 0.6)),
                    variable("dneer", false, new LevelPrior(-6.8, 2), new LevelPrior(-2.5, 1))),
            5,
            new Minnesota(0.2, 1, 1, 0.001),
            List.of(new Regime("before", null), new Regime("targeting", Period.quarter(2016, 1))),
            List.of(
                    new Episode("crisis", Period.quarter(2014, 1), List.of(2.0, 4.0, 2.0, 2.0, 7.0, 9.0, 3.0, 3.0), 0),
                    new Episode("pandemic", Period.quarter(2020, 1), List.of(4.0, 8.0, 16.0, 6.0), 0.2),
                    new Episode("invasion", Period.quarter(2022, 1), List.of(6.0, 6.0, 6.0, 2.0), 0.5)),
            null);

    static final BvarData DATA = read();

    /** Those that each chain keeps in the model's file. */
    static final int DRAWS = 2500;

    private MaTot() {}

    /** The file's sampler: two chains that reject explosive draws. */
    static GibbsSampling sampling(int draws, int threads) {
        return new GibbsSampling(2, draws, 500, 1, 1, threads, true);
    }

    private static Variable variable(String name, boolean exogenous, LevelPrior before, LevelPrior targeting) {
        return new Variable(name, 0.4, exogenous, List.of(before, targeting));
    }

    private static BvarData read() {
        try (InputStream file = Objects.requireNonNull(MaTot.class.getResourceAsStream("ma-tot.csv"))) {
            List<String[]> rows = new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split(",", -1))
                    .toList();
            return new BvarData(
                    Period.parse(rows.get(0)[0]),
                    rows.stream()
                            .map(cells -> Arrays.stream(cells, 1, cells.length)
                                    .mapToDouble(Double::parseDouble)
                                    .toArray())
                            .toArray(double[][]::new));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
