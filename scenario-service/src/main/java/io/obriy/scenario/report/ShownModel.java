package io.obriy.scenario.report;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the forecast service says of a model, as far as a report needs it. */
record ShownModel(
        String family,
        @Nullable String description,
        Layout report,
        List<Described> variables,
        List<Described> shocks,
        List<Standing> judgments) {

    record Layout(
            List<Indicator> indicators,
            @Nullable Goal target,
            List<Trend> trends,
            List<String> decompositions,
            @Nullable String groups) {}

    /** The centre and the width are in the units in which the variable is shown. */
    record Goal(
            String variable,
            @Nullable String around,
            @Nullable Double level,
            double width) {}

    record Trend(
            String label,
            @Nullable String actual,
            @Nullable String trend,
            @Nullable String gap,
            String unit,
            String gapUnit,
            Transform transform) {}

    record Described(String name, String description) {}

    record Standing(String name) {}

    /** With an indicator for every variable that the report shows, each with decimals that suit the run. */
    ShownModel fitted(Databank run, List<Period> periods) {
        List<Indicator> indicators = Stream.of(
                        report.indicators().stream().map(Indicator::variable),
                        Stream.ofNullable(report.target()).map(Goal::variable),
                        report.decompositions().stream())
                .flatMap(names -> names)
                .distinct()
                .map(name -> indicator(name).fitted(run, periods))
                .toList();
        var layout = new Layout(indicators, report.target(), report.trends(), report.decompositions(), report.groups());
        return new ShownModel(family, description, layout, variables, shocks, judgments);
    }

    List<Indicator> headlines() {
        return report.indicators().stream().filter(Indicator::headline).toList();
    }

    /** Any variable can be shown, if only in the model's own units. */
    Indicator indicator(String variable) {
        return report.indicators().stream()
                .filter(one -> one.variable().equals(variable))
                .findFirst()
                .orElseGet(() -> new Indicator(
                        variable, describe(variable), "", Transform.NONE, Indicator.Annual.AVERAGE, null, null, false));
    }

    String describe(String name) {
        return Stream.concat(variables.stream(), shocks.stream())
                .filter(one -> one.name().equals(name) && !one.description().isBlank())
                .map(Described::description)
                .findFirst()
                .orElse(name);
    }
}
