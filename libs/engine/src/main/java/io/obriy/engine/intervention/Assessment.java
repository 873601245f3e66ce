package io.obriy.engine.intervention;

import io.obriy.engine.intervention.Effectiveness.Cost;
import io.obriy.engine.intervention.Effectiveness.InRegime;
import io.obriy.engine.intervention.Effectiveness.LeftOut;
import io.obriy.engine.regression.LeastSquares.Estimate;
import io.obriy.series.Period;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.jspecify.annotations.Nullable;

/** Works out an {@link Effectiveness} once, noting each part that it must leave out. */
final class Assessment {

    /** Any two points lie on a line. */
    private static final int FEWEST_FOR_CORRELATION = 3;

    private final Evidence evidence;
    private final List<Episode> episodes;
    private final List<LeftOut> leftOut = new ArrayList<>();

    Assessment(Evidence evidence, List<Episode> episodes) {
        this.evidence = evidence;
        this.episodes = episodes;
    }

    Effectiveness result() {
        List<Episode> identified = episodes.stream()
                .filter(episode ->
                        RegimeRegression.of(evidence, List.of(episode)).isPresent())
                .toList();
        RegimeRegression regression = RegimeRegression.of(evidence, identified).orElse(null);
        Map<String, InRegime> regimes = new LinkedHashMap<>();
        for (Episode episode : episodes) {
            noteGaps(episode);
            regimes.put(episode.name(), inRegime(episode, identified.contains(episode) ? regression : null));
        }
        List<Period> all = episodes.stream()
                .flatMap(episode -> evidence.usable(episode).stream())
                .toList();
        return new Effectiveness(
                correlation(all), all.size(), regression == null ? null : regression.table(), regimes, leftOut);
    }

    private void noteGaps(Episode episode) {
        Period first = episode.from();
        for (Period period : Evidence.periods(episode)) {
            String lack = evidence.lack(period);
            if (period.equals(episode.to()) || !lack.equals(evidence.lack(period.plus(1)))) {
                if (!lack.isEmpty()) {
                    leftOut.add(new LeftOut(episode.name(), "correlation and regression", first, period, lack));
                }
                first = period.plus(1);
            }
        }
    }

    private InRegime inRegime(Episode episode, @Nullable RegimeRegression regression) {
        List<Period> usable = evidence.usable(episode);
        Double correlation = correlation(usable);
        if (correlation == null) {
            note(
                    episode,
                    "correlation",
                    "its " + usable.size() + " usable periods are too few, or a series is constant");
        }
        if (regression == null) {
            note(
                    episode,
                    "regression and cost",
                    "its " + usable.size() + " usable periods do not identify the coefficients");
            return new InRegime(usable.size(), correlation, List.of(), null, null);
        }
        List<Estimate> byLag = IntStream.rangeClosed(0, evidence.lags())
                .mapToObj(lag -> regression.effect(episode, lag, lag))
                .toList();
        Estimate total = regression.effect(episode, 0, evidence.lags());
        return new InRegime(usable.size(), correlation, byLag, total, cost(episode, total));
    }

    private @Nullable Cost cost(Episode episode, Estimate total) {
        double percent = 1 / total.value();
        if (total.value() <= 0 || !Double.isFinite(percent * percent)) {
            note(episode, "cost", "purchases are not found to weaken the currency");
            return null;
        }
        Period lastWithGdp = Evidence.periods(episode).stream()
                .filter(period -> !Double.isNaN(evidence.annualGdp().at(period)))
                .reduce((earlier, later) -> later)
                .orElseThrow();
        Period pricedAt = Objects.requireNonNullElse(episode.pricedAt(), lastWithGdp);
        double amount = percent / 100 * evidence.annualGdp().at(pricedAt);
        if (Double.isNaN(amount)) {
            note(episode, "cost in money", "'" + evidence.annualGdp().name() + "' has no value in " + pricedAt);
        }
        return new Cost(
                percent, total.standardError() * percent * percent, Double.isNaN(amount) ? null : amount, pricedAt);
    }

    private @Nullable Double correlation(List<Period> periods) {
        if (periods.size() < FEWEST_FOR_CORRELATION) {
            return null;
        }
        double correlation = new PearsonsCorrelation()
                .correlation(
                        periods.stream().mapToDouble(evidence.effect()::at).toArray(),
                        periods.stream().mapToDouble(evidence::meanShare).toArray());
        return Double.isFinite(correlation) ? correlation : null;
    }

    private void note(Episode episode, String part, String reason) {
        leftOut.add(new LeftOut(episode.name(), part, episode.from(), episode.to(), reason));
    }
}
