package io.obriy.forecast.kind;

import io.obriy.engine.condition.Projection;
import io.obriy.engine.condition.ProjectionResult;
import io.obriy.engine.intervention.Effectiveness;
import io.obriy.engine.intervention.Episode;
import io.obriy.engine.intervention.Evidence;
import io.obriy.forecast.model.Judgment;
import io.obriy.forecast.model.Regime;
import io.obriy.series.Databank;
import io.obriy.series.Metadata;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.tune.Tune;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** Does the work of a resolved run on effectiveness: filters each regime on its own data, and joins them. */
final class FilteredInterventions {

    private static final double SIGNIFICANCE = 0.05;

    private final EffectivenessRequest request;
    private final Execution execution;
    private final ChosenModel chosen;
    private final List<Regime> regimes;
    private final Period first;
    private final double[] effect;
    private final List<String> warnings = new ArrayList<>();

    FilteredInterventions(EffectivenessRequest request, Execution execution) {
        this.request = request;
        this.execution = execution;
        this.chosen = ChosenModel.of(execution.models(), request);
        this.regimes = Objects.requireNonNull(request.regimes);
        this.first = regimes.get(0).from();
        this.effect = new double[regimes.get(regimes.size() - 1).to().since(first) + 1];
        Arrays.fill(effect, Double.NaN);
    }

    Outcome outcome() {
        for (Regime regime : regimes) {
            filter(regime);
            execution.progress().reached((regimes.indexOf(regime) + 1.0) / regimes.size());
        }
        var evidence = new Evidence(
                Series.of("filtered", first, effect),
                execution.data().get(Objects.requireNonNull(request.actual)),
                execution.data().get(Objects.requireNonNull(request.gdp)),
                request.lags);
        Effectiveness result = Effectiveness.of(
                evidence,
                regimes.stream()
                        .map(regime -> new Episode(regime.name(), regime.from(), regime.to(), regime.pricedAt()))
                        .toList());
        result.leftOut().forEach(part -> warnings.add(part.describe()));
        result.regimes().forEach(this::warnIfUnsure);
        Databank series = Databank.of(
                tabulate("filtered", "Effect of interventions on the exchange rate, %", evidence.effect()::at),
                tabulate("actual", "Net purchases, % of annual GDP", evidence::share),
                tabulate("actual_mean", "Mean of net purchases and their lags, % of annual GDP", evidence::meanShare));
        return new Outcome(result, new Paths(series, Databank.EMPTY, Databank.EMPTY), warnings);
    }

    /** A period in which nothing is observed gets no value, since it would be the model's guess alone. */
    private void filter(Regime regime) {
        Period start = regime.to().plus(1);
        Databank observed = Databank.of(execution.data().series().stream()
                .filter(series -> chosen.loaded().structure().observables().contains(series.name()))
                .map(series -> series.between(regime.from(), regime.to()))
                .filter(Series::hasValues)
                .toList());
        if (observed.isEmpty()) {
            return;
        }
        List<Tune> tunes = request.standing(execution.inputs().judgments(), regime.from(), start).stream()
                .map(Judgment::tune)
                .toList();
        ProjectionResult projection = Projection.of(
                request.under(regime, execution.models(), chosen).solution(),
                chosen.loaded().spec(regime.from(), start, 0, observed, tunes));
        projection.warnings().forEach(warning -> warnings.add("In regime '" + regime.name() + "': " + warning));
        Series smoothed = projection.series().get(Objects.requireNonNull(request.variable));
        if (!Arrays.stream(smoothed.values()).allMatch(value -> Double.isFinite(value * value))) {
            throw new InvalidInputException(Fault.of("The results overflow", "Look for data that are far too large."));
        }
        for (int offset = regime.from().since(first); offset < start.since(first); offset++) {
            Period period = first.plus(offset);
            if (observed.series().stream().anyMatch(series -> !Double.isNaN(series.at(period)))) {
                effect[offset] = smoothed.at(period);
            }
        }
    }

    private void warnIfUnsure(String name, Effectiveness.InRegime regime) {
        Double pValue = regime.total() == null ? null : regime.total().pValue();
        if (regime.cost() != null && pValue != null && pValue > SIGNIFICANCE) {
            warnings.add("In regime '" + name + "' the total effect does not differ from zero at the 5% level, so its"
                    + " cost could be of any size.");
        }
    }

    private Series tabulate(String name, String description, ToDoubleFunction<Period> figure) {
        double[] values = new double[effect.length];
        Arrays.setAll(values, offset -> figure.applyAsDouble(first.plus(offset)));
        return Series.of(name, first, values).with(Metadata.describing(description));
    }
}
