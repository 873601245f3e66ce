package io.obriy.data.seasonal;

import io.obriy.data.seasonal.X13Options.Calendar;
import io.obriy.data.seasonal.X13Options.Easter;
import io.obriy.data.seasonal.X13Options.KnownOutlier;
import io.obriy.data.seasonal.X13Options.OutlierType;
import io.obriy.data.seasonal.X13Options.Outliers;
import io.obriy.data.seasonal.X13Options.SeasonalFilter;
import io.obriy.data.seasonal.X13Options.TradingDays;
import io.obriy.data.seasonal.X13Options.Transform;
import java.time.LocalDateTime;
import java.util.Map;
import jdplus.sa.base.api.ComponentType;
import jdplus.sa.base.api.DecompositionMode;
import jdplus.sa.base.api.SaVariable;
import jdplus.toolkit.base.api.arima.SarimaSpec;
import jdplus.toolkit.base.api.modelling.TransformationType;
import jdplus.toolkit.base.api.timeseries.calendars.LengthOfPeriodType;
import jdplus.toolkit.base.api.timeseries.calendars.TradingDaysType;
import jdplus.toolkit.base.api.timeseries.regression.AdditiveOutlier;
import jdplus.toolkit.base.api.timeseries.regression.IOutlier;
import jdplus.toolkit.base.api.timeseries.regression.LevelShift;
import jdplus.toolkit.base.api.timeseries.regression.TransitoryChange;
import jdplus.toolkit.base.api.timeseries.regression.Variable;
import jdplus.x13.base.api.regarima.EasterSpec;
import jdplus.x13.base.api.regarima.MeanSpec;
import jdplus.x13.base.api.regarima.OutlierSpec;
import jdplus.x13.base.api.regarima.RegArimaSpec;
import jdplus.x13.base.api.regarima.RegressionSpec;
import jdplus.x13.base.api.regarima.RegressionTestSpec;
import jdplus.x13.base.api.regarima.TradingDaysSpec;
import jdplus.x13.base.api.x11.SeasonalFilterOption;
import jdplus.x13.base.api.x11.X11Spec;
import jdplus.x13.base.api.x13.X13Spec;

/** Puts the options in JDemetra+'s terms, as changes to its specification RSA3. */
final class Specifications {

    private Specifications() {}

    static X13Spec of(X13Options options, boolean positive) {
        boolean plain = options.model() == ArimaChoice.Rule.NONE;
        X13Spec base = plain ? X13Spec.RSAX11 : X13Spec.RSA3;
        X11Spec.Builder x11 = base.getX11().toBuilder();
        SeasonalFilter seasonal = options.seasonalFilter();
        if (seasonal != null) {
            x11.filters(new SeasonalFilterOption[] {
                seasonal == SeasonalFilter.STABLE
                        ? SeasonalFilterOption.Stable
                        : SeasonalFilterOption.valueOf(seasonal.name())
            });
        }
        Integer trend = options.trendFilter();
        if (trend != null) {
            x11.hendersonFilterLength(trend);
        }
        if (plain) {
            x11.mode(
                    positive && options.transform() != Transform.NONE
                            ? DecompositionMode.Multiplicative
                            : DecompositionMode.Additive);
        }
        return base.toBuilder()
                .regArima(plain ? base.getRegArima() : regArima(options))
                .x11(x11.build())
                .build();
    }

    static RegArimaSpec regArima(X13Options options) {
        RegArimaSpec base = X13Spec.RSA3.getRegArima();
        RegressionSpec.Builder regression = base.getRegression().toBuilder();
        addCalendar(regression, options.calendar());
        options.outliers().known().forEach(known -> regression.outlier(variable(known)));
        RegArimaSpec.Builder specification = base.toBuilder()
                .transform(base.getTransform().toBuilder()
                        .function(
                                switch (options.transform()) {
                                    case AUTO -> TransformationType.Auto;
                                    case LOG -> TransformationType.Log;
                                    case NONE -> TransformationType.None;
                                })
                        .build())
                .outliers(search(base.getOutliers(), options.outliers()));
        if (options.model() instanceof ArimaChoice.Orders orders) {
            regression.mean(MeanSpec.none());
            specification
                    .usingAutoModel(false)
                    .arima(SarimaSpec.builder()
                            .p(orders.p())
                            .d(orders.d())
                            .q(orders.q())
                            .bp(orders.seasonalP())
                            .bd(orders.seasonalD())
                            .bq(orders.seasonalQ())
                            .build());
        }
        return specification.regression(regression.build()).build();
    }

    private static OutlierSpec search(OutlierSpec base, Outliers outliers) {
        if (outliers.sought().isEmpty()) {
            return OutlierSpec.DEFAULT_DISABLED;
        }
        OutlierSpec.Builder search = base.toBuilder()
                .clearTypes()
                .types(base.getTypes().stream()
                        .filter(type -> outliers.sought().contains(OutlierType.valueOf(type.getType())))
                        .toList());
        Double criticalValue = outliers.criticalValue();
        return (criticalValue == null ? search : search.defaultCriticalValue(criticalValue)).build();
    }

    private static void addCalendar(RegressionSpec.Builder regression, Calendar calendar) {
        RegressionTestSpec test = calendar.tested() ? RegressionTestSpec.Remove : RegressionTestSpec.None;
        if (calendar.tradingDays() != TradingDays.NONE) {
            regression.tradingDays(TradingDaysSpec.td(
                    calendar.tradingDays() == TradingDays.TD ? TradingDaysType.TD7 : TradingDaysType.TD2,
                    LengthOfPeriodType.LeapYear,
                    test,
                    true));
        }
        if (calendar.easter() != Easter.NONE) {
            regression.easter(EasterSpec.builder()
                    .type(calendar.easter() == Easter.ORTHODOX ? EasterSpec.Type.JulianEaster : EasterSpec.Type.Easter)
                    .duration(calendar.easterDays())
                    .test(test)
                    .build());
        }
    }

    private static Variable<IOutlier> variable(KnownOutlier known) {
        LocalDateTime position = known.period().firstDay().atStartOfDay();
        double monthsInPeriod = 12.0 / known.period().frequency().periodsPerYear();
        IOutlier outlier = switch (known.type()) {
            case AO -> new AdditiveOutlier(position);
            case LS -> new LevelShift(position, true);
            case TC -> new TransitoryChange(position, StrictMath.pow(OutlierSpec.DEF_TCRATE, monthsInPeriod));
        };
        ComponentType component = known.type() == OutlierType.LS ? ComponentType.Trend : ComponentType.Irregular;
        return Variable.<IOutlier>builder()
                .name(known.type() + " " + known.period())
                .core(outlier)
                .attributes(Map.of(SaVariable.REGEFFECT, component.name()))
                .build();
    }
}
