package io.obriy.forecast.model;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.NOT_REQUIRED;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * What reports and charts show of a model. It moves no forecast.
 *
 * @param decompositions the variables that are split into their shocks
 * @param groups the groups of those shocks, as a decomposition's parameter of that name
 */
public record ReportSettings(
        @Schema(requiredMode = NOT_REQUIRED) List<Indicator> indicators,
        @Nullable Target target,
        @Schema(requiredMode = NOT_REQUIRED) List<Trend> trends,
        @Schema(requiredMode = NOT_REQUIRED) List<String> decompositions,
        @Nullable String groups) {

    private static final ReportSettings NONE = new ReportSettings(List.of(), null, List.of(), List.of(), null);
    private static final int USUAL_INDICATORS = 12;
    private static final int USUAL_HEADLINES = 5;
    private static final int USUAL_TRENDS = 3;
    private static final int MOST_ENTRIES = 60;
    private static final int LONGEST_LABEL = 80;
    private static final int LONGEST_UNIT = 40;
    private static final List<String> TREND_SUFFIXES = List.of("_trend", "_bar", "_tnd");

    /**
     * A band for one variable, in the units in which that is shown.
     *
     * @param around the variable that holds the centre, unless {@code level} gives it as a number
     * @param width on each side
     */
    @Schema(name = "ReportTarget", requiredProperties = "variable")
    public record Target(
            String variable,
            @Nullable String around,
            @Nullable Double level,
            Double width) {
        public Target {
            width = Objects.requireNonNullElse(width, 0.0);
            Faults faults = new Faults();
            requireName("variable", variable, faults);
            if ((around == null) == (level == null) || (level != null && !Double.isFinite(level))) {
                faults.add(Fault.inField(
                        "around", "A target has one centre", "Give a variable as 'around', or a number as 'level'."));
            }
            if (width < 0 || !Double.isFinite(width)) {
                faults.add(Fault.inField("width", "The width cannot be " + width, "Give 0 or more."));
            }
            faults.throwIfAny();
        }
    }

    /**
     * A variable beside its trend.
     *
     * @param actual it, the trend or the gap may be left out where the model has none
     * @param transform of the actual and the trend, but not of the gap
     */
    @Schema(name = "ReportTrend")
    public record Trend(
            @Schema(requiredMode = NOT_REQUIRED) String label,
            @Nullable String actual,
            @Nullable String trend,
            @Nullable String gap,
            @Schema(requiredMode = NOT_REQUIRED) String unit,
            @Schema(requiredMode = NOT_REQUIRED) String gapUnit,
            @Schema(requiredMode = NOT_REQUIRED) Indicator.Transform transform) {
        public Trend {
            label = Objects.requireNonNullElse(label, "");
            unit = Objects.requireNonNullElse(unit, "");
            gapUnit = Objects.requireNonNullElse(gapUnit, "");
            transform = Objects.requireNonNullElse(transform, Indicator.Transform.NONE);
            Faults faults = new Faults();
            checkWords(label, unit, faults);
            checkLength("gapUnit", gapUnit, LONGEST_UNIT, faults);
            if (trend == null && gap == null) {
                faults.add(Fault.inField("trend", "There is neither a trend nor a gap", "Name one, or both."));
            }
            faults.throwIfAny();
        }

        private List<String> names() {
            return Stream.of(actual, trend, gap).filter(Objects::nonNull).toList();
        }

        private Trend completed(Map<String, String> known) {
            String words = label.isBlank() ? shortened(known.getOrDefault(names().get(0), "")) : label;
            return new Trend(words, actual, trend, gap, unit, gapUnit, transform);
        }
    }

    public ReportSettings {
        indicators = entries("indicators", indicators);
        trends = entries("trends", trends);
        decompositions = entries("decompositions", decompositions);
    }

    /**
     * The model's own, with defaults where it says nothing. An entry that names a variable which a later file has
     * dropped is left out.
     */
    public static ReportSettings of(LoadedModel model) {
        Map<String, String> known = model.descriptions();
        ReportSettings given = Objects.requireNonNullElse(model.settings().report(), NONE);
        List<Indicator> chosen = given.indicators.stream()
                .filter(one ->
                        known.containsKey(one.variable()) && (one.level() == null || known.containsKey(one.level())))
                .toList();
        List<Indicator> listed = chosen.isEmpty() ? usualIndicators(model, known.keySet()) : chosen;
        boolean anyHeadline = listed.stream().anyMatch(Indicator::headline);
        List<Indicator> indicators = IntStream.range(0, listed.size())
                .mapToObj(i -> listed.get(i)
                        .completed(
                                known.getOrDefault(listed.get(i).variable(), ""), !anyHeadline && i < USUAL_HEADLINES))
                .toList();
        Target target = given.target;
        boolean targetFits = target != null
                && known.containsKey(target.variable)
                && (target.around == null || known.containsKey(target.around));
        List<Trend> trends = (given.trends.isEmpty() ? usualTrends(known.keySet()) : given.trends)
                .stream()
                        .filter(trend -> known.keySet().containsAll(trend.names()))
                        .map(trend -> trend.completed(known))
                        .toList();
        Stream<String> split = given.decompositions.isEmpty()
                ? indicators.stream()
                        .filter(Indicator::headline)
                        .map(Indicator::variable)
                        .limit(2)
                : given.decompositions.stream().filter(known::containsKey).distinct();
        return new ReportSettings(indicators, targetFits ? target : null, trends, split.toList(), given.groups);
    }

    public Optional<Indicator> indicator(String variable) {
        return indicators.stream()
                .filter(one -> one.variable().equals(variable))
                .findFirst();
    }

    /** Those that its backtests score, then the observed ones, then the rest. */
    private static List<Indicator> usualIndicators(LoadedModel model, Collection<String> variables) {
        return Stream.of(model.backtest().variables(), model.observables(), variables)
                .flatMap(Collection::stream)
                .filter(variables::contains)
                .distinct()
                .limit(USUAL_INDICATORS)
                .map(Indicator::plain)
                .toList();
    }

    private static List<Trend> usualTrends(Set<String> variables) {
        return variables.stream()
                .flatMap(name -> TREND_SUFFIXES.stream()
                        .map(name::concat)
                        .filter(variables::contains)
                        .limit(1)
                        .map(trend -> new Trend(
                                "",
                                name,
                                trend,
                                variables.contains(name + "_gap") ? name + "_gap" : null,
                                "",
                                "",
                                Indicator.Transform.NONE)))
                .limit(USUAL_TRENDS)
                .toList();
    }

    /** Refuses names that are not among the model's variables. */
    void check(Collection<String> variables) {
        Faults faults = new Faults();
        BiConsumer<String, @Nullable String> check = (field, name) -> {
            if (name != null && !variables.contains(name)) {
                faults.add(Fault.inField(
                        "report." + field, "The model has no variable '" + name + "'", Names.suggest(name, variables)));
            }
        };
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < indicators.size(); i++) {
            Indicator one = indicators.get(i);
            check.accept("indicators[" + i + "].variable", one.variable());
            check.accept("indicators[" + i + "].level", one.level());
            if (!seen.add(one.variable())) {
                faults.add(Fault.inField(
                        "report.indicators[" + i + "]", "'" + one.variable() + "' is given twice", "Keep one."));
            }
        }
        if (target != null) {
            check.accept("target.variable", target.variable);
            check.accept("target.around", target.around);
        }
        for (int i = 0; i < trends.size(); i++) {
            for (String name : trends.get(i).names()) {
                check.accept("trends[" + i + "]", name);
            }
        }
        decompositions.forEach(name -> check.accept("decompositions", name));
        faults.throwIfAny();
    }

    static String shortened(String description) {
        return StringUtils.abbreviate(description, "…", LONGEST_LABEL);
    }

    static void requireName(String field, @Nullable String name, Faults faults) {
        if (name == null) {
            faults.add(Fault.inField(field, "No variable is named", "Name one of the model's."));
        }
    }

    static void checkWords(String label, String unit, Faults faults) {
        checkLength("label", label, LONGEST_LABEL, faults);
        checkLength("unit", unit, LONGEST_UNIT, faults);
    }

    private static void checkLength(String field, String text, int longest, Faults faults) {
        if (text.length() > longest) {
            faults.add(Fault.inField(field, "It is too long for a chart", "Keep it to " + longest + " characters."));
        }
    }

    private static <T> List<T> entries(String field, @Nullable List<T> given) {
        if (given != null && (given.size() > MOST_ENTRIES || given.stream().anyMatch(Objects::isNull))) {
            throw new InvalidInputException(Fault.inField(
                    field, "The list holds a null, or is too long", "Give at most " + MOST_ENTRIES + " entries."));
        }
        return given == null ? List.of() : List.copyOf(given);
    }
}
