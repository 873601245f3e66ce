package io.obriy.data.seasonal;

import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import jdplus.toolkit.base.api.arima.SarimaSpec;
import jdplus.toolkit.base.api.data.Parameter;
import jdplus.toolkit.base.api.timeseries.regression.IEasterVariable;
import jdplus.toolkit.base.api.timeseries.regression.ILengthOfPeriodVariable;
import jdplus.toolkit.base.api.timeseries.regression.IOutlier;
import jdplus.toolkit.base.api.timeseries.regression.ITradingDaysVariable;
import jdplus.toolkit.base.api.timeseries.regression.Variable;
import jdplus.toolkit.base.core.regsarima.regular.RegSarimaModel;
import jdplus.x13.base.core.x11.X11Results;
import jdplus.x13.base.core.x13.Mstatistics;
import jdplus.x13.base.core.x13.X13Results;
import org.jspecify.annotations.Nullable;

/** Reads the {@link Diagnostics} out of JDemetra+'s results. */
final class Findings {

    private static final int M_STATISTICS = 11;
    private static final List<String> DAYS =
            List.of("monday", "tuesday", "wednesday", "thursday", "friday", "saturday");

    private final Series span;
    private final List<Diagnostics.Outlier> outliers = new ArrayList<>();
    private final List<Diagnostics.Effect> calendar = new ArrayList<>();
    private final Diagnostics.@Nullable Arima arima;

    Findings(Series span, @Nullable RegSarimaModel model) {
        this.span = span;
        arima = model == null ? null : arima(model);
        if (model != null) {
            readRegression(model);
        }
    }

    Diagnostics ofX11(X13Results results) {
        X11Results filters = results.getDecomposition();
        Mstatistics quality = results.getDiagnostics() == null
                ? null
                : results.getDiagnostics().getMstatistics();
        Map<String, Double> m = new LinkedHashMap<>();
        for (int i = 1; quality != null && i <= M_STATISTICS; i++) {
            // A statistic that the series is too short for is negative.
            if (quality.getM(i) >= 0) {
                m.put("m" + i, quality.getM(i));
            }
        }
        var x11 = new Diagnostics.X11(
                filters.getFinalSeasonalFilter()[0]
                        .name()
                        .toLowerCase(Locale.ROOT)
                        .replace("s3", "3"),
                filters.getFinalHendersonFilterLength(),
                Collections.unmodifiableMap(m),
                quality == null ? null : finite(quality.getQ()),
                quality == null ? null : finite(quality.getQm2()));
        return diagnostics("x11", filters.getMode().isMultiplicative(), x11, List.of());
    }

    Diagnostics ofSeats(boolean log, List<String> warnings) {
        return diagnostics("seats", log, null, warnings);
    }

    private Diagnostics diagnostics(String method, boolean log, Diagnostics.@Nullable X11 x11, List<String> warnings) {
        return new Diagnostics(
                method,
                log ? "log" : "none",
                span.start(),
                span.end(),
                arima,
                outliers.stream()
                        .sorted(Comparator.comparing(Diagnostics.Outlier::period))
                        .toList(),
                List.copyOf(calendar),
                x11,
                warnings);
    }

    private void readRegression(RegSarimaModel model) {
        int column = 0;
        for (Variable<?> variable : model.getDescription().getVariables()) {
            for (int i = 0; i < variable.dim() && !variable.isExcluded(); i++, column++) {
                double value = model.getEstimation().getCoefficients().get(column);
                double variance =
                        model.getEstimation().getCoefficientsCovariance().get(column, column);
                double tValue = variance > 0 ? value / Math.sqrt(variance) : 0;
                if (variable.getCore() instanceof IOutlier outlier) {
                    Period period = Period.containing(outlier.getPosition().toLocalDate(), span.frequency());
                    outliers.add(new Diagnostics.Outlier(outlier.getCode(), period, value, tValue));
                } else if (variable.getCore() instanceof ITradingDaysVariable) {
                    calendar.add(new Diagnostics.Effect(variable.dim() == 1 ? "weekday" : DAYS.get(i), value, tValue));
                } else if (variable.getCore() instanceof ILengthOfPeriodVariable) {
                    calendar.add(new Diagnostics.Effect("leap year", value, tValue));
                } else if (variable.getCore() instanceof IEasterVariable) {
                    calendar.add(new Diagnostics.Effect("easter", value, tValue));
                }
            }
        }
    }

    private static Diagnostics.Arima arima(RegSarimaModel model) {
        SarimaSpec fitted = model.getDescription().getStochasticComponent();
        Map<String, Double> coefficients = new LinkedHashMap<>();
        put(coefficients, "ar", fitted.getPhi());
        put(coefficients, "ma", fitted.getTheta());
        put(coefficients, "sar", fitted.getBphi());
        put(coefficients, "sma", fitted.getBtheta());
        var orders = new ArimaChoice.Orders(
                fitted.getP(), fitted.getD(), fitted.getQ(), fitted.getBp(), fitted.getBd(), fitted.getBq());
        return new Diagnostics.Arima(
                orders.toString(),
                model.isMeanCorrection(),
                Collections.unmodifiableMap(coefficients),
                model.getEstimation().getStatistics().getAICC());
    }

    private static void put(Map<String, Double> coefficients, String prefix, Parameter[] polynomial) {
        for (int lag = 1; lag <= polynomial.length; lag++) {
            coefficients.put(prefix + lag, -polynomial[lag - 1].getValue());
        }
    }

    private static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
