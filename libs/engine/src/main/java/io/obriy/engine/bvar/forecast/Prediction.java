package io.obriy.engine.bvar.forecast;

import io.obriy.engine.bvar.BvarSpec;
import io.obriy.engine.condition.TunedShock;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.tune.Tune;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A BVAR's history and predictive distribution. */
public final class Prediction {

    private static final double NEGLIGIBLE_DEVIATIONS = 1e-9;

    private final Quantities quantities;
    private final PredictionSpec spec;
    private final History history;
    private final Plan plan;
    private final Simulation simulation;
    private final List<Reading> readings;
    private final Databank series;
    private final Databank std;

    Prediction(
            Quantities quantities,
            PredictionSpec spec,
            History history,
            Plan plan,
            Simulation simulation,
            PastShocks past) {
        this.quantities = quantities;
        this.spec = spec;
        this.history = history;
        this.plan = plan;
        this.simulation = simulation;
        readings = quantities.readings();
        int size = quantities.spec().size();
        Reading.Cells central = (period, column) -> {
            double observed = history.at(period, column);
            if (period >= 0) {
                return Double.isNaN(observed) ? simulation.centre[period][column] : observed;
            }
            return column < size ? observed : past.mean(period, column - size);
        };
        series = tabulate((period, index) -> readings.get(index).at(period, central));
        std = tabulate((period, index) -> {
            Reading reading = readings.get(index);
            if (period >= 0) {
                return WeightedSample.stdOf(simulation.draws[index][period], simulation.weights);
            }
            if (reading.column() >= size) {
                return past.std(period, reading.column() - size);
            }
            return Double.isNaN(reading.at(period, central)) ? Double.NaN : 0;
        });
    }

    /** The data, then the predictive mean: of the variables, their year-on-year rates and the shocks. */
    public Databank series() {
        return series;
    }

    public Databank std() {
        return std;
    }

    /** The period after the last in which every variable is observed. */
    public Period firstSimulated() {
        return history.period(0);
    }

    public Period last() {
        return spec.last();
    }

    public int paths() {
        return simulation.weights.length;
    }

    /** A series' value on each path, in a period from {@link #firstSimulated} to {@link #last}. */
    public double[] draws(String name, Period period) {
        return simulation.draws[series.names().indexOf(name)][history.index(period)].clone();
    }

    /** Of the paths; they sum to one. */
    public double[] weights() {
        return simulation.weights.clone();
    }

    public WeightedSample at(String name, Period period) {
        return new WeightedSample(draws(name, period), simulation.weights);
    }

    /** Empty if the paths are equally likely. */
    public Optional<Tilt> tilt() {
        return plan.soft().isEmpty() ? Optional.empty() : Optional.of(Tilt.of(simulation.weights));
    }

    /** The mean shocks that are not zero, from the start or from an earlier tune. Those before are the data's. */
    public List<TunedShock> tunedShocks() {
        int first = spec.tunes().stream()
                .flatMap(tune -> tune.values().keySet().stream())
                .mapToInt(period -> history.index(period.lastIn(quantities.frequency())))
                .reduce(history.index(spec.start()), Math::min);
        List<String> shocks = quantities.shocks();
        List<TunedShock> tuned = new ArrayList<>();
        for (int shock = 0; shock < shocks.size(); shock++) {
            for (int period = first; period < plan.length(); period++) {
                double deviations = simulation.standardised[period][shock];
                if (Math.abs(deviations) > NEGLIGIBLE_DEVIATIONS) {
                    tuned.add(new TunedShock(
                            shocks.get(shock),
                            history.period(period),
                            simulation.centre[period][shocks.size() + shock],
                            deviations));
                }
            }
        }
        return tuned;
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(simulation.warnings());
        tilt().flatMap(Tilt::warning).ifPresent(warnings::add);
        history.warning().ifPresent(warnings::add);
        Period end = history.period(plan.length() - 1);
        if (end.isAfter(last())) {
            warnings.add("Tunes reach past the horizon, to " + end + "; they were applied all the same.");
        }
        if (spec.tunes().stream().anyMatch(Tune::anticipated)) {
            warnings.add("A BVAR has no expectations, so 'anticipated' and 'announced' change nothing.");
        }
        BvarSpec model = quantities.spec();
        if (model.regimeAt(spec.start()) < model.regimes().size() - 1) {
            warnings.add(
                    "The forecast starts before the model's last regime; each period takes the steady state of its own.");
        }
        return warnings;
    }

    private Databank tabulate(Reading.Cells byPeriodAndSeries) {
        Period from = history.period(-history.length());
        return Databank.of(IntStream.range(0, readings.size())
                .mapToObj(index -> Series.of(
                        readings.get(index).name(),
                        from,
                        IntStream.rangeClosed(-history.length(), history.index(last()))
                                .mapToDouble(period -> byPeriodAndSeries.at(period, index))
                                .toArray()))
                .toList());
    }
}
