package io.obriy.data.seasonal;

import jdplus.sa.base.api.ComponentType;
import jdplus.sa.base.api.SaVariable;
import jdplus.toolkit.base.api.processing.ProcessingLog;
import jdplus.toolkit.base.api.timeseries.TsData;
import jdplus.toolkit.base.core.regsarima.regular.RegSarimaModel;
import jdplus.toolkit.base.core.stats.likelihood.LikelihoodStatistics;
import jdplus.tramoseats.base.api.seats.DecompositionSpec;
import jdplus.tramoseats.base.api.seats.SeatsModelSpec;
import jdplus.tramoseats.base.core.seats.SeatsKernel;
import jdplus.tramoseats.base.core.seats.SeatsResults;
import jdplus.tramoseats.base.core.seats.SeatsToolkit;

/** SEATS on X-13's regression model, as the Census Bureau pairs them. JDemetra+ itself pairs SEATS only with TRAMO. */
final class Seats {

    /** The Census Bureau pulls a moving-average root in to 0.99, where JDemetra+ would go to 0.95. */
    private static final DecompositionSpec SETTINGS =
            DecompositionSpec.DEFAULT.toBuilder().xlBoundary(0.99).build();

    private Seats() {}

    /** Decomposes the series net of its regression effects. */
    static SeatsResults decompose(RegSarimaModel model, ProcessingLog log) {
        TsData series = model.interpolatedSeries(true);
        TsData effects = model.deterministicEffect(
                series.getDomain(), variable -> !SaVariable.isRegressionEffect(variable, ComponentType.Undefined));
        TsData linearized = TsData.subtract(series, effects);
        boolean inLogs = model.getDescription().isLogTransformation();
        LikelihoodStatistics fit = model.getEstimation().getStatistics();
        SeatsModelSpec specification = SeatsModelSpec.builder()
                .series(inLogs ? linearized.fn(StrictMath::exp) : linearized)
                .log(inLogs)
                .meanCorrection(model.isMeanCorrection())
                .sarimaSpec(model.getDescription().getStochasticComponent())
                .innovationVariance(
                        fit.getSsqErr() / (fit.getEffectiveObservationsCount() - fit.getEstimatedParametersCount()))
                .build();
        return new SeatsKernel(SeatsToolkit.of(SETTINGS)).process(specification, log);
    }
}
