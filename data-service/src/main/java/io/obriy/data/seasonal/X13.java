package io.obriy.data.seasonal;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import jdplus.sa.base.api.ComponentType;
import jdplus.sa.base.api.SeriesDecomposition;
import jdplus.sa.base.core.modelling.TwoStepsDecomposition;
import jdplus.toolkit.base.api.modelling.ComponentInformation;
import jdplus.toolkit.base.api.processing.DefaultProcessingLog;
import jdplus.toolkit.base.api.processing.ProcessingLog;
import jdplus.toolkit.base.api.timeseries.TsData;
import jdplus.toolkit.base.api.timeseries.TsPeriod;
import jdplus.toolkit.base.core.regsarima.regular.RegSarimaModel;
import jdplus.tramoseats.base.core.seats.SeatsResults;
import jdplus.x13.base.api.x13.X13Spec;
import jdplus.x13.base.core.x13.X13Finals;
import jdplus.x13.base.core.x13.X13Kernel;
import jdplus.x13.base.core.x13.X13Results;
import jdplus.x13.base.core.x13.regarima.RegArimaKernel;

/** X-13ARIMA-SEATS, by JDemetra+. Results are remembered by their exact input, which backtests repeat. */
public final class X13 {

    private static final int FEWEST_YEARS = 3;
    private static final int MOST_YEARS = 150;
    private static final int MOST_REMEMBERED_PERIODS = 500_000;

    private record Request(Series values, X13Options options) {}

    private static final Cache<Request, Adjustment> REMEMBERED = Caffeine.newBuilder()
            .maximumWeight(MOST_REMEMBERED_PERIODS)
            .<Request, Adjustment>weigher(
                    (request, adjustment) -> request.values().length())
            .build();

    private X13() {}

    /**
     * Runs one adjustment, so that JDemetra+ finds its plug-ins with this thread's class loader. In a fat jar it would
     * not find them from a thread of the common pool.
     */
    public static void warmUp() {
        double[] values = new double[32];
        Arrays.setAll(values, t -> 100 + t + 5 * (t % 4) + Math.sin(t * t));
        adjust(Series.of("warm-up", Period.quarter(2000, 1), values), X13Options.DEFAULT);
    }

    /** The components of a series. Its gaps stay missing in each. */
    public static Adjustment adjust(Series series, X13Options options) {
        Series span = series.trimmed();
        var request = new Request(Series.of("x", span.start(), span.values()), options);
        return REMEMBERED.get(request, unused -> compute(span, options));
    }

    static Adjustment compute(Series span, X13Options options) {
        requireAdjustable(span);
        requireSuitable(options, span);
        try {
            return options.method() == X13Options.Method.X11 ? byX11(span, options) : bySeats(span, options);
        } catch (InvalidInputException refused) {
            throw refused;
        } catch (RuntimeException numerical) {
            // JDemetra+ has no one type for a model that it cannot estimate or decompose.
            InvalidInputException failure = failed(span, "");
            failure.addSuppressed(numerical);
            throw failure;
        }
    }

    private static Adjustment byX11(Series span, X13Options options) {
        X13Results results = run(Specifications.of(options, isPositive(span)), bridged(span), span);
        X13Finals finals = results.getFinals();
        return new Adjustment(
                where(span, finals.getD11final()),
                where(span, finals.getD12final()),
                where(span, finals.getD16()),
                where(span, finals.getD13final()),
                new Findings(span, results.getPreprocessing()).ofX11(results));
    }

    private static Adjustment bySeats(Series span, X13Options options) {
        var log = new DefaultProcessingLog();
        RegSarimaModel model =
                RegArimaKernel.of(Specifications.regArima(options), null).process(bridged(span), log);
        if (model == null) {
            throw failed(span, errorsIn(log));
        }
        SeatsResults seats = Seats.decompose(model, log);
        SeriesDecomposition parts = TwoStepsDecomposition.merge(model, seats.getFinalComponents());
        boolean inLogs = model.getDescription().isLogTransformation();
        Function<ComponentType, Series> part = type -> {
            TsData found = parts.getSeries(type, ComponentInformation.Value);
            boolean mayBeAbsent = type == ComponentType.Seasonal || type == ComponentType.Irregular;
            return mayBeAbsent && (found == null || found.isEmpty())
                    ? span.map(value -> 0 * value + (inLogs ? 1 : 0))
                    : where(span, found);
        };
        List<String> warnings = seats.isModelChanged()
                ? List.of("SEATS could not decompose the estimated model, and used the nearest one that it could")
                : List.of();
        return new Adjustment(
                part.apply(ComponentType.SeasonallyAdjusted),
                part.apply(ComponentType.Trend),
                part.apply(ComponentType.Seasonal),
                part.apply(ComponentType.Irregular),
                new Findings(span, model).ofSeats(inLogs, warnings));
    }

    /** The component in the periods where the series has a value. */
    private static Series where(Series span, TsData component) {
        double[] values = span.values();
        for (int t = 0; t < values.length; t++) {
            if (!Double.isNaN(values[t])) {
                values[t] = component.getDoubleValue(toDemetra(span.start().plus(t)));
                if (!Double.isFinite(values[t])) {
                    throw failed(span, "it gave no value for " + span.start().plus(t));
                }
            }
        }
        return Series.of("x13", span.start(), values);
    }

    private static boolean isPositive(Series span) {
        return Arrays.stream(span.values()).noneMatch(value -> value <= 0);
    }

    private static void requireSuitable(X13Options options, Series span) {
        if (options.transform() == X13Options.Transform.LOG && !isPositive(span)) {
            throw refused(span, "it has values that are not positive, so it has no log", "Use transform=\"none\".");
        }
        for (X13Options.KnownOutlier outlier : options.outliers().known()) {
            if (outlier.period().frequency() != span.frequency()) {
                throw refused(
                        span,
                        "it is " + span.frequency() + ", and the outlier in " + outlier.period() + " is not",
                        "Date the outlier by a period such as " + span.end() + ".");
            }
        }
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
