package io.obriy.data.seasonal;

import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How to adjust a series. Whatever is null is chosen from the data.
 *
 * @param trendFilter the length of X-11's Henderson filter
 */
public record X13Options(
        Method method,
        Transform transform,
        ArimaChoice model,
        Outliers outliers,
        Calendar calendar,
        @Nullable SeasonalFilter seasonalFilter,
        @Nullable Integer trendFilter) {

    /** Automatic transform, model and outliers, X-11, and no calendar effects. */
    public static final X13Options DEFAULT =
            new X13Options(Method.X11, Transform.AUTO, ArimaChoice.Rule.AUTO, Outliers.AUTO, Calendar.NONE, null, null);

    public enum Method {
        X11,
        SEATS
    }

    public enum Transform {
        AUTO,
        LOG,
        NONE
    }

    /** Additive outlier, level shift and temporary change. */
    public enum OutlierType {
        AO,
        LS,
        TC
    }

    public enum TradingDays {
        NONE,
        /** An effect for each day of the week. */
        TD,
        /** Weekdays against weekends. */
        WD
    }

    public enum Easter {
        NONE,
        WESTERN,
        ORTHODOX
    }

    public enum SeasonalFilter {
        S3X1,
        S3X3,
        S3X5,
        S3X9,
        S3X15,
        STABLE
    }

    public record KnownOutlier(OutlierType type, Period period) {}

    /** The types to search for, with the t-value that one must reach, and the outliers known beforehand. */
    public record Outliers(
            Set<OutlierType> sought, @Nullable Double criticalValue, List<KnownOutlier> known) {

        public static final Outliers AUTO = new Outliers(Set.of(OutlierType.values()), null, List.of());
        public static final Outliers NONE = new Outliers(Set.of(), null, List.of());
    }

    /** Calendar effects; if {@code tested}, each is kept only where it lowers the AICC. */
    public record Calendar(TradingDays tradingDays, Easter easter, int easterDays, boolean tested) {

        public static final Calendar NONE = new Calendar(TradingDays.NONE, Easter.NONE, 8, false);

        boolean isUsed() {
            return tradingDays != TradingDays.NONE || easter != Easter.NONE;
        }
    }

    public X13Options {
        var faults = new Faults();
        if (model == ArimaChoice.Rule.NONE
                && (method == Method.SEATS || calendar.isUsed() || !outliers.equals(Outliers.NONE))) {
            faults.add(Fault.of(
                    "SEATS, outliers and calendar effects need an ARIMA model", "Leave them out, or give a model."));
        }
        if (method == Method.SEATS && (seasonalFilter != null || trendFilter != null)) {
            faults.add(Fault.of("SEATS takes its filters from the model", "Leave the filters out, or use X-11."));
        }
        faults.throwIfAny();
    }
}
