package io.obriy.standalone.accuracy;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.obriy.series.Period;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One variable's scores by horizon, as a backtest gives them, and the few that the papers' tables derive from them. */
@JsonIgnoreProperties(ignoreUnknown = true)
record Scores(
        List<Integer> observations,
        List<@Nullable Double> relativeRmse,
        List<@Nullable Double> dieboldMarianoPValue,
        List<@Nullable Double> bias,
        List<@Nullable Double> biasPValue,
        List<Integer> densityObservations,
        Map<String, List<@Nullable Double>> coverage,
        List<Miss> errors) {

    static final int BAND = 90;

    private static final int QUARTERS = 4;

    /** One forecast's error, which is the outcome less the forecast. */
    @JsonIgnoreProperties(ignoreUnknown = true)
    record Miss(
            Period origin,
            int horizon,
            double outcome,
            double error,
            @Nullable Double benchmark) {

        double ofBenchmark() {
            return outcome - Objects.requireNonNull(benchmark);
        }
    }

    /** The outcomes inside the band, of all that had one, at all horizons together. */
    record Covered(long inside, long of) {

        double percent() {
            return 100.0 * inside / of;
        }
    }

    Covered covered() {
        List<@Nullable Double> shares = Objects.requireNonNull(coverage.get(Integer.toString(BAND)));
        long inside = 0;
        long all = 0;
        for (int h = 0; h < shares.size(); h++) {
            Double share = shares.get(h);
            if (share != null) {
                inside += Math.round(share * densityObservations.get(h));
                all += densityObservations.get(h);
            }
        }
        return new Covered(inside, all);
    }

    Figures relative() {
        return Figures.of(relativeRmse);
    }

    Figures benchmarkBias() {
        return byHorizon(horizon -> compared().stream()
                .filter(miss -> miss.horizon() == horizon)
                .mapToDouble(Miss::ofBenchmark)
                .average()
                .orElse(Double.NaN));
    }

    /**
     * The relative RMSE of the year-on-year rate that these quarterly rates add up to. The benchmark's are added up too,
     * as the BVAR paper's are: an autoregression of the annual rate itself would be much easier to beat.
     */
    Figures relativeOverAYear() {
        return byHorizon(horizon -> Math.sqrt(squares(horizon, Miss::error) / squares(horizon, Miss::ofBenchmark)));
    }

    private double squares(int horizon, ToDoubleFunction<Miss> error) {
        return compared().stream()
                .filter(miss -> miss.horizon() <= horizon && miss.horizon() > horizon - QUARTERS)
                .collect(Collectors.groupingBy(Miss::origin))
                .values()
                .stream()
                .filter(year -> year.size() == Math.min(horizon, QUARTERS))
                .mapToDouble(year -> Math.pow(year.stream().mapToDouble(error).sum(), 2))
                .sum();
    }

    private List<Miss> compared() {
        return errors.stream().filter(miss -> miss.benchmark() != null).toList();
    }

    private Figures byHorizon(ToDoubleFunction<Integer> figure) {
        return new Figures(IntStream.rangeClosed(1, observations.size())
                .mapToObj(figure::applyAsDouble)
                .toList());
    }
}
