package io.obriy.forecast.kind;

import io.obriy.forecast.model.Models;
import io.obriy.series.Databank;
import java.util.List;
import java.util.function.Supplier;

/**
 * What a run works with.
 *
 * @param data the observations stored with it
 * @param origins reads those stored with a backtest
 */
public record Execution(
        Models models,
        Inputs inputs,
        Databank data,
        EarlierRuns runs,
        Posteriors posteriors,
        Progress progress,
        Supplier<List<Origin>> origins) {

    public Execution(
            Models models, Inputs inputs, Databank data, EarlierRuns runs, Posteriors posteriors, Progress progress) {
        this(models, inputs, data, runs, posteriors, progress, List::of);
    }

    /** The same, for a run that is to compute everything again. */
    public Execution afresh() {
        return new Execution(models, inputs, data, runs, Posteriors.NONE, progress, origins);
    }

    /** A long run's line to its record. Any thread may call it, as often as it likes. */
    @FunctionalInterface
    public interface Progress {

        Progress UNWATCHED = share -> {};

        /**
         * Tells what share of the work is done, from 0 to 1.
         *
         * @throws java.util.concurrent.CancellationException if the run has ended meanwhile; let it pass
         */
        void reached(double share);
    }
}
