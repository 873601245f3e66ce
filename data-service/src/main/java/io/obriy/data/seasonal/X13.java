package io.obriy.data.seasonal;

import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import jdplus.toolkit.base.api.processing.DefaultProcessingLog;
import jdplus.toolkit.base.api.processing.ProcessingLog;
import jdplus.toolkit.base.api.timeseries.TsData;
import jdplus.toolkit.base.api.timeseries.TsPeriod;
import jdplus.x13.base.api.x13.X13Spec;
import jdplus.x13.base.core.x13.X13Kernel;
import jdplus.x13.base.core.x13.X13Results;

/** X-13 with automatic transform, ARIMA model and outliers, the X-11 decomposition, and no calendar effects. */
public final class X13 {

    private static final int FEWEST_YEARS = 3;
    private static final int MOST_YEARS = 150;

    private X13() {}

    /**
     * Runs one adjustment, so that JDemetra+ finds its plug-ins with this thread's class loader. In a fat jar it would
     * not find them from a thread of the common pool.
     */
    public static void warmUp() {
        double[] values = new double[32];
        Arrays.setAll(values, t -> 100 + t + 5 * (t % 4) + Math.sin(t * t));
        adjust(Series.of("warm-up", Period.quarter(2000, 1), values));
    }

    /** The adjusted series. Gaps stay missing in the result. */
    public static Series adjust(Series series) {
        Series span = series.trimmed();
        requireAdjustable(span);
        TsData adjusted = run(X13Spec.RSA3, bridged(span), span).getFinals().getD11final();
        double[] values = span.values();
        for (int t = 0; t < values.length; t++) {
            if (!Double.isNaN(values[t])) {
                values[t] = adjusted.getDoubleValue(toDemetra(span.start().plus(t)));
                if (!Double.isFinite(values[t])) {
                    throw failed(span, "it gave no value for " + span.start().plus(t));
                }
            }
        }
        return Series.of(span.name(), span.start(), values);
    }

    /**
     * Fills gaps from the airline model. Left to the automatic model, JDemetra+ 3.5 corrects its first guess of a
     * missing value in the wrong direction when it picks (0 0 0)(0 1 1), which distorts the years around the gap.
     */
    private static TsData bridged(Series span) {
        TsData data = toDemetra(span);
        return Arrays.stream(span.values()).anyMatch(Double::isNaN)
                ? run(X13Spec.RSA1, data, span).getPreprocessing().interpolatedSeries(false)
                : data;
    }

    private static X13Results run(X13Spec specification, TsData data, Series span) {
        var log = new DefaultProcessingLog();
        // A kernel is not thread-safe, and reports failure in its log rather than by throwing.
        X13Results results = X13Kernel.of(specification, null).process(data, log);
        if (results == null || !results.isValid()) {
            throw failed(span, errorsIn(log));
        }
        return results;
    }

    private static void requireAdjustable(Series span) {
        if (span.frequency() != Frequency.MONTHLY && span.frequency() != Frequency.QUARTERLY) {
            throw refused(span, "it is " + span.frequency(), "Give it a monthly or quarterly series.");
        }
        int perYear = span.frequency().periodsPerYear();
        double[] present = Arrays.stream(span.values()).filter(Double::isFinite).toArray();
        if (present.length < FEWEST_YEARS * perYear) {
            throw refused(
                    span,
                    "it is too short, with " + present.length + " values",
                    "Give it at least " + FEWEST_YEARS * perYear + ", which is " + FEWEST_YEARS + " years.");
        }
        if (span.length() > MOST_YEARS * perYear) {
            throw refused(span, "it is longer than " + MOST_YEARS + " years", "Cut it with between().");
        }
        int missing = span.length() - present.length;
        if (3 * missing > span.length()) {
            throw refused(
                    span,
                    missing + " of its " + span.length() + " values are missing",
                    "Use between() to choose a span in which at most a third are.");
        }
        if (Arrays.stream(present).allMatch(value -> value == present[0])) {
            throw refused(span, "it is constant", "Use it as it is: it has no seasonality.");
        }
    }

    /** The log's own {@code getErrorMessages} throws in JDemetra+ 3.5. */
    private static String errorsIn(ProcessingLog log) {
        return log.all().stream()
                .filter(entry -> entry.getType() == ProcessingLog.InformationType.Error)
                .map(ProcessingLog.Information::getMsg)
                .filter(Objects::nonNull)
                .distinct()
                .collect(Collectors.joining("; "));
    }

    private static TsData toDemetra(Series series) {
        return TsData.ofInternal(toDemetra(series.start()), series.values());
    }

    private static TsPeriod toDemetra(Period period) {
        return period.frequency() == Frequency.MONTHLY
                ? TsPeriod.monthly(period.year(), period.positionInYear())
                : TsPeriod.quarterly(period.year(), period.positionInYear());
    }

    private static InvalidInputException failed(Series series, String why) {
        return refused(
                series,
                why.isBlank() ? "no model could be estimated" : why,
                "Look for long flat stretches or gaps, and leave them out with between().");
    }

    private static InvalidInputException refused(Series series, String why, String remedy) {
        return new InvalidInputException(Fault.of("X-13 cannot adjust '" + series.name() + "': " + why, remedy));
    }
}
