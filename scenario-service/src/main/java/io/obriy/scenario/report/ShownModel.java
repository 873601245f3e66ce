package io.obriy.scenario.report;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the forecast service says of a model, as far as a report needs it. */
record ShownModel(String family, @Nullable String description, Layout report, List<Described> variables, List<Described> shocks, List<Standing> judgments) {

    record Layout(
            List<Indicator> indicators, @Nullable Goal target, List<Trend> trends, List<String> decompositions, @Nullable String groups) {}

    /** The centre and the width are in the units in which the variable is shown. */
    record Goal(String variable, @Nullable String around, @Nullable Double level, double width) {}

    record Trend(
            String label, @Nullable String actual, @Nullable String trend, @Nullable String gap, String unit, String gapUnit, Transform transform) {}

    record Described(String name, String description) {}

    record Standing(String name) {}

    List<Indicator> headlines() {
        return report.indicators().stream().filter(Indicator::headline).toList();
    }

    /** Any variable can be shown, if only in the model's own units. */
    Indicator indicator(String variable) {
        return report.indicators().stream()
                .filter(one -> one.variable().equals(variable))
                .findFirst()
                .orElseGet(() -> new Indicator(variable, describe(variable), "", Transform.NONE, Indicator.Annual.AVERAGE, null, 2, false));
    }

    String describe(String name) {
        return Stream.concat(variables.stream(), shocks.stream())
                .filter(one -> one.name().equals(name) && !one.description().isBlank())
                .map(Described::description)
                .findFirst()
                .orElse(name);
    }
}
