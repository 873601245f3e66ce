package io.obriy.benchmarks.bvar;

import io.obriy.benchmarks.table.Bench;
import io.obriy.benchmarks.table.Line;
import io.obriy.benchmarks.table.Row;
import io.obriy.engine.bvar.BvarDraws;
import io.obriy.engine.bvar.Gibbs;
import io.obriy.engine.bvar.GibbsSampling;
import io.obriy.engine.chains.Draws;
import io.obriy.engine.chains.Summary;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Effective draws a second of MA_TOT on one thread, beside the textbook's sampler with the same chains. */
public final class SamplerRow implements Row {

    private static final GibbsSampling SAMPLING = MaTot.sampling(MaTot.DRAWS, 1);
    private static final String TEXTBOOK = "textbook sampler";

    /** Among 574 comparisons, chance gives a larger gap about once in 250 runs. */
    private static final double MOST_STANDARD_ERRORS = 4.5;

    @Override
    public String name() {
        return "bvar";
    }

    @Override
    public List<Line> measure(Bench bench) {
        Timed<Draws> fast = Timed.warm(() ->
                Gibbs.draw(MaTot.SPEC, MaTot.DATA, SAMPLING, MaTot.UNWATCHED).table(MaTot.SPEC));
        Timed<?> summarised = Timed.warm(() -> Gibbs.sample(MaTot.SPEC, MaTot.DATA, SAMPLING, MaTot.UNWATCHED));
        textbook(MaTot.sampling(1, 1));
        Timed<Draws> plain = Timed.once(() -> textbook(SAMPLING));
        double[] gaps = gaps(fast.value(), plain.value());
        bench.agree(
                "each posterior mean and variance of MA_TOT, in Monte Carlo errors",
                new double[gaps.length],
                gaps,
                MOST_STANDARD_ERRORS);
        double[] ours = effectiveSizes(fast.value());
        double[] theirs = effectiveSizes(plain.value());
        int middle = ours.length / 2;
        bench.note(String.format(
                Locale.ROOT,
                "MA_TOT's least and median effective sizes: %.0f and %.0f in %.2f s; the textbook's %.0f and %.0f in %.1f s.",
                ours[0],
                ours[middle],
                fast.seconds(),
                theirs[0],
                theirs[middle],
                plain.seconds()));
        String unit = "effective draws/s";
        return List.of(
                Line.rate(
                        "MA_TOT, the slowest parameter",
                        unit,
                        ours[0] / fast.seconds(),
                        theirs[0] / plain.seconds(),
                        TEXTBOOK,
                        10,
                        30),
                Line.rate(
                        "MA_TOT, the median parameter",
                        unit,
                        ours[middle] / fast.seconds(),
                        theirs[middle] / plain.seconds(),
                        TEXTBOOK,
                        10,
                        30),
                Line.figure("MA_TOT, sampled and summarised on one thread", "s", summarised.seconds()));
    }

    private static Draws textbook(GibbsSampling sampling) {
        List<Draws> chains = IntStream.range(0, sampling.chains())
                .mapToObj(chain -> new TextbookSampler(MaTot.SPEC, MaTot.DATA, sampling.seed() + chain))
                .map(sampler -> BvarDraws.of(Stream.generate(sampler::sweep)
                                .limit(sampling.warmUp() + sampling.draws())
                                .skip(sampling.warmUp())
                                .toList())
                        .table(MaTot.SPEC))
                .toList();
        List<String> names = chains.get(0).names();
        double[][][] values = new double[names.size()][][];
        Arrays.setAll(
                values, at -> chains.stream().map(chain -> chain.of(at)[0]).toArray(double[][]::new));
        return new Draws(names, values);
    }

    /** Those of the bulk, in ascending order. */
    private static double[] effectiveSizes(Draws draws) {
        return IntStream.range(0, draws.names().size())
                .mapToDouble(
                        at -> Objects.requireNonNull(Summary.of(draws.of(at)).bulkEss()))
                .sorted()
                .toArray();
    }

    /** For each parameter, how far apart its means are, and its mean squared distances from one centre. */
    private static double[] gaps(Draws one, Draws other) {
        double[] gaps = new double[2 * one.names().size()];
        for (int at = 0; at < one.names().size(); at++) {
            double centre = Summary.of(one.of(at)).mean();
            gaps[2 * at] = gap(one.of(at), other.of(at));
            gaps[2 * at + 1] = gap(squares(one.of(at), centre), squares(other.of(at), centre));
        }
        return gaps;
    }

    private static double gap(double[][] one, double[][] other) {
        Summary first = Summary.of(one);
        Summary second = Summary.of(other);
        return (first.mean() - second.mean())
                / Math.hypot(
                        Objects.requireNonNull(first.monteCarloError()),
                        Objects.requireNonNull(second.monteCarloError()));
    }

    private static double[][] squares(double[][] chains, double centre) {
        return Arrays.stream(chains)
                .map(chain -> Arrays.stream(chain)
                        .map(x -> (x - centre) * (x - centre))
                        .toArray())
                .toArray(double[][]::new);
    }
}
