package io.obriy.forecast.chart;

import io.obriy.chart.Caption;
import io.obriy.forecast.model.Indicator;
import io.obriy.forecast.model.LoadedModel;
import io.obriy.forecast.model.ReportSettings;
import io.obriy.forecast.run.FinishedRun;
import io.obriy.kit.security.Caller;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A run that a caller may see, with the words that its model has for its variables. */
record Subject(FinishedRun run, Caller caller, LoadedModel model, ReportSettings report) {

    private static final int LEAST_HISTORY = 16;

    /** A variable as it is shown: its label, its unit, and the way from the model's values to that unit. */
    record Shown(String label, String unit, Indicator.Transform transform) {

        Series of(Series series) {
            return series.map(transform::apply);
        }
    }

    boolean is(String... kinds) {
        return List.of(kinds).contains(run.kind());
    }

    Shown shown(String variable, ChartQuery query) {
        Shown own = inModelUnits(variable);
        return report.indicator(variable)
                .filter(one -> !query.inModelUnits() && !one.unit().isEmpty())
                .map(one -> new Shown(one.label(), one.unit(), one.transform()))
                .orElse(own);
    }

    /** For responses and contributions, which a transform that is not linear would falsify. */
    Shown inModelUnits(String variable) {
        Optional<Indicator> indicator = report.indicator(variable);
        String label = indicator
                .map(Indicator::label)
                .orElseGet(() -> model.descriptions().getOrDefault(variable, variable));
        String unit = indicator
                .map(one -> untransformed(one.unit(), one.transform()))
                .filter(text -> !text.isEmpty())
                .or(() -> report.trends().stream()
                        .map(trend -> unitIn(trend, variable))
                        .filter(text -> !text.isEmpty())
                        .findFirst())
                .orElse(variable + ", in the model's units");
        return new Shown(label, unit, Indicator.Transform.NONE);
    }

    private static String unitIn(ReportSettings.Trend trend, String variable) {
        if (variable.equals(trend.actual()) || variable.equals(trend.trend())) {
            return untransformed(trend.unit(), trend.transform());
        }
        return variable.equals(trend.gap()) ? trend.gapUnit() : "";
    }

    private static String untransformed(String unit, Indicator.Transform transform) {
        return switch (transform) {
            case NONE -> unit;
            case EXP -> ("100 × log " + unit).strip();
            case PERCENT -> unit.isEmpty() ? "100 × change in log" : unit + " (100 × change in log)";
        };
    }

    /** Those of the names that the model's reports show, headlines first; all of them if it shows none. */
    List<String> foremost(List<String> names) {
        List<String> shown = report.indicators().stream()
                .sorted(Comparator.comparing(one -> !one.headline()))
                .map(Indicator::variable)
                .filter(names::contains)
                .toList();
        return shown.isEmpty() ? names : shown;
    }

    /** Null for a run that is all history. */
    @Nullable
    Period firstForecast() {
        return is("forecast") ? Period.parse(run.request().required("start").asString()) : null;
    }

    /** The part of a series to draw: by default a forecast with as much history again, and at least 16 periods. */
    Series window(Series series, ChartQuery query) {
        Period start = firstForecast();
        Series known = series.between(null, query.to());
        if (query.from() != null || start == null || known.end().isBefore(start)) {
            return query.cut(series);
        }
        return known.between(start.plus(-Math.max(LEAST_HISTORY, known.end().since(start) + 1)), null);
    }

    Caption caption(ChartQuery query, String title, String unit, String remark) {
        String source = "Model " + run.model() + ", version " + run.modelVersion() + "; run " + run.id() + ".";
        return new Caption(Objects.requireNonNullElse(query.title(), title), unit, (remark + " " + source).strip());
    }
}
