package io.obriy.forecast.kind;

import io.obriy.engine.condition.ProjectionResult;
import io.obriy.series.Databank;
import io.obriy.series.Series;
import io.obriy.series.tune.Tune;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/**
 * The distribution of a structural forecast as paths. Draws of the simulation smoother say how periods and series move
 * together; in each period they are then replaced, rank for rank, by the exact quantiles (Iman and Conover 1982), so that
 * a few hundred give bands without noise.
 */
final class DrawnPaths {
    private static final int PAIRS = 250;

    private DrawnPaths() {}

    static Paths of(ProjectionRequest request, ProjectionResult projection, Paths exact) {
        DoubleSupplier normals =
                ZigguratSampler.NormalizedGaussian.of(RandomSource.XO_SHI_RO_256_PP.create(request.seed))::sample;
        List<Databank> draws = IntStream.range(0, PAIRS)
                .mapToObj(pair -> projection.draw(normals).select(exact.centre().names()))
                .toList();
        // Only the draws themselves meet a fix that joins several periods.
        boolean joinsPeriods = request.tunes.stream()
                .anyMatch(tune -> tune instanceof Tune.Fix
                        && (tune.transform() != null
                                || tune.values().keySet().stream()
                                        .anyMatch(period -> period.frequency()
                                                != request.span().frequency().orElseThrow())));
        return Paths.simulated(exact.centre().series().stream()
                .map(centre -> simulated(centre, draws, exact.distributions(centre.name()), joinsPeriods))
                .toList());
    }

    private static SimulatedSeries simulated(
            Series centre, List<Databank> draws, List<Distribution> exact, boolean asDrawn) {
        double[][] paths = new double[2 * PAIRS][centre.length()];
        for (int t = 0; t < centre.length(); t++) {
            Distribution distribution = exact.get(t);
            double central = centre.value(t);
            double[] values = new double[paths.length];
            for (int pair = 0; pair < PAIRS; pair++) {
                double value = draws.get(pair).get(centre.name()).value(t);
                values[pair] = value;
                values[PAIRS + pair] = distribution instanceof Distribution.LogNormal
                        ? central * central / value
                        : 2 * central - value;
            }
            boolean certain = SimulatedSeries.isCertain(central, distribution.std());
            int[] byRank = IntStream.range(0, values.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(path -> values[path]))
                    .mapToInt(Integer::intValue)
                    .toArray();
            for (int rank = 0; rank < byRank.length; rank++) {
                int path = byRank[rank];
                paths[path][t] = certain
                        ? central
                        : asDrawn ? values[path] : distribution.quantile((rank + 0.5) / byRank.length);
            }
        }
        return SimulatedSeries.of(centre, List.of(paths));
    }
}
