package io.obriy.engine.bvar.forecast;

import io.obriy.engine.bvar.BvarDraw;
import io.obriy.engine.bvar.BvarDraws;
import io.obriy.engine.bvar.BvarSpec;
import io.obriy.engine.dense.Rows;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.function.DoubleConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.jspecify.annotations.Nullable;

/** Forecasts with a BVAR's posterior draws, under the data's ragged edge and tunes. */
public final class Predictor {

    private Predictor() {}

    /**
     * Simulates the predictive distribution.
     *
     * @param data may end raggedly; values from the start of the forecast on are not used
     * @param from the first period of history, or null for the first in which all variables are observed
     * @param progress is told the share done, on the calling thread, and may throw to cancel
     */
    public static Prediction predict(
            Quantities quantities,
            BvarDraws posterior,
            Databank data,
            @Nullable Period from,
            PredictionSpec spec,
            DoubleConsumer progress) {
        checkFrequency(quantities, spec);
        History history = History.of(quantities.spec(), data, from, spec.start());
        Plan plan = plan(quantities, spec, history);
        Simulation simulation = new Simulation(quantities, posterior, history, plan, spec, progress);
        return new Prediction(
                quantities, spec, history, plan, simulation, new PastShocks(quantities.spec(), posterior, history));
    }

    /** Throws an {@link InvalidInputException} with the faults of the tunes that show without data or draws. */
    public static void check(Quantities quantities, PredictionSpec spec) {
        checkFrequency(quantities, spec);
        plan(quantities, spec, History.unknown(quantities.spec(), spec.start()));
    }

    private static void checkFrequency(Quantities quantities, PredictionSpec spec) {
        if (spec.start().frequency() != quantities.frequency()) {
            throw new InvalidInputException(Fault.inField(
                    "start",
                    spec.start() + " is not a " + quantities.frequency() + " period",
                    "Name one such as " + spec.start().firstIn(quantities.frequency()) + "."));
        }
    }

    private static Plan plan(Quantities quantities, PredictionSpec spec, History history) {
        Plan plan = TuneReader.read(quantities, spec, history);
        // Conditions that fail at parameters with no zeros but the model's own fail at all parameters.
        var unused = new Conditioned(quantities, history, plan, arbitraryDraw(quantities.spec()));
        return plan;
    }

    private static BvarDraw arbitraryDraw(BvarSpec spec) {
        UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(1L);
        int size = spec.size();
        double[][] coefficients = new double[size][size * spec.lags()];
        double[][] factor = new double[size][size];
        for (int equation = 0; equation < size; equation++) {
            for (int regressor = 0; regressor < size * spec.lags(); regressor++) {
                boolean excluded = spec.variables().get(equation).exogenous()
                        && !spec.variables().get(regressor % size).exogenous();
                coefficients[equation][regressor] = excluded ? 0 : random.nextDouble(0.2, 0.6) / (size * spec.lags());
            }
            for (int shock = 0; shock <= equation; shock++) {
                factor[equation][shock] = shock == equation ? 1 : random.nextDouble(0.4, 0.9);
            }
        }
        return new BvarDraw(
                coefficients,
                Rows.multiply(factor, Rows.transpose(factor, size), size),
                new double[spec.regimes().size()][size]);
    }
}
