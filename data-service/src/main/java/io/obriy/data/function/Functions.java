package io.obriy.data.function;

import io.obriy.data.seasonal.Adjustment;
import io.obriy.data.transform.Growth;
import io.obriy.data.transform.Windows;
import io.obriy.series.Frequency;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The table of functions. */
public final class Functions {

    /** It chooses among its arguments before they are evaluated, so the language itself carries it out. */
    public static final String FIRST = "first";

    /** A function as the catalogue shows it. */
    public record Description(
            String name, List<String> aliases, String signature, String gives, List<Argument> arguments) {}

    public record Argument(String name, String takes, boolean required) {}

    private record Entry(RecipeFunction function, String gives, List<String> aliases) {}

    private static final List<Entry> ALL = List.of(
            entry(
                    new Pointwise(
                            "log", StrictMath::log, "Take logs of positive values only; between() can cut the series."),
                    "The natural logarithm.",
                    "ln"),
            entry(
                    new Pointwise("exp", StrictMath::exp, "If this is 100 times a log, divide it by 100 first."),
                    "The exponential."),
            entry(new Pointwise("sqrt", Math::sqrt, "Take roots of values that are not negative."), "The square root."),
            entry(new Pointwise("abs", Math::abs, "Rescale the data."), "The absolute value."),
            entry(new SeasonalAdjustment("x13", Adjustment::adjusted), "The seasonally adjusted series.", "sa"),
            entry(new SeasonalAdjustment("x13_trend", Adjustment::trend), "The trend-cycle."),
            entry(new SeasonalAdjustment("x13_seasonal", Adjustment::seasonal), "The seasonal and calendar effects."),
            entry(new SeasonalAdjustment("x13_irregular", Adjustment::irregular), "The irregular component."),
            entry(new HpFilter("hp_trend", false), "The Hodrick-Prescott trend.", "hpf"),
            entry(new HpFilter("hp_gap", true), "The series less its Hodrick-Prescott trend.", "hp_cycle"),
            entry(new Windowed("lag", Windowed.SHIFT, Windows::lag), "The value n periods earlier."),
            entry(new Windowed("lead", Windowed.SHIFT, (x, n) -> Windows.lag(x, -n)), "The value n periods later."),
            entry(new Windowed("diff", Windowed.DISTANCE, Windows::difference), "The change over n periods."),
            entry(
                    new Windowed("difflog", Windowed.DISTANCE, Growth::logDifference),
                    "The change in the log over n periods.",
                    "dlog"),
            entry(
                    new Windowed("pct", Windowed.DISTANCE, Growth::percent),
                    "The percent change over n periods.",
                    "growth",
                    "pct_change"),
            entry(Changes.YOY, "The percent change on a year earlier."),
            entry(Changes.QOQ, "The percent change on the quarter before."),
            entry(Changes.MOM, "The percent change on the month before."),
            entry(
                    Changes.ANNUALIZED,
                    "The percent change on the period before, compounded over a year.",
                    "pct_annualised",
                    "apct"),
            entry(
                    new Windowed("movavg", Windowed.WIDTH, Windows::mean),
                    "The mean of the last n periods.",
                    "moving_average",
                    "ma"),
            entry(
                    new Windowed("movavg_centered", Windowed.WIDTH, Windows::centeredMean),
                    "The mean of n periods around each.",
                    "movavg_centred"),
            entry(new Windowed("movsum", Windowed.WIDTH, Windows::sum), "The sum of the last n periods.", "moving_sum"),
            entry(new RunningSum(), "The running sum, up to the first gap."),
            entry(Changes.CHAIN, "Levels from changes on the period before.", "chain_mom", "chain_qoq"),
            entry(Changes.CHAIN_YOY, "Levels from changes on a year earlier."),
            entry(Changes.YTD, "The sum or mean since January."),
            entry(Changes.FROM_YTD, "Single periods from their sum or mean since January.", "decumulate"),
            entry(new Conversion(Frequency.MONTHLY), "A value for each complete month."),
            entry(new Conversion(Frequency.QUARTERLY), "A value for each complete quarter."),
            entry(new Conversion(Frequency.ANNUAL), "A value for each complete year.", "yearly"),
            entry(Distributions.DENTON, "Finer periods that move like an indicator and add up to the series."),
            entry(
                    Distributions.CHOW_LIN,
                    "Finer periods from a regression on indicators, which add up to the series.",
                    "chowlin"),
            entry(Combinations.REBASE, "The series scaled to 100, or another value, in a base period."),
            entry(Combinations.SPLICE, "The series extended at both ends with the movements of others."),
            entry(Combinations.WEIGHTED_MEAN, "The weighted arithmetic mean.", "weighted_average"),
            entry(Combinations.WEIGHTED_INDEX, "The chain-linked geometric index, from 100."),
            entry(Combinations.FILL, "The series with its gaps filled.", "interpolate"),
            entry(new Between(), "The part within the bounds."),
            entry(new LiteralSeries(), "A series written out."),
            entry(new Overlay(), "In each period, the first of the series that has a value.", "coalesce"));

    private Functions() {}

    public static Optional<RecipeFunction> find(String name) {
        return ALL.stream()
                .filter(entry ->
                        entry.function().name().equals(name) || entry.aliases().contains(name))
                .map(Entry::function)
                .findFirst();
    }

    /** Every name that may be called, aliases last. */
    public static List<String> names() {
        List<Description> all = catalogue();
        return Stream.concat(all.stream().map(Description::name), all.stream().flatMap(one -> one.aliases().stream()))
                .toList();
    }

    public static List<Description> catalogue() {
        var first = new Description(
                FIRST,
                List.of(),
                FIRST + "(x...)",
                "The whole of the first series whose inputs exist.",
                List.of(new Argument("x", ArgumentType.SERIES.description(), true)));
        return Stream.concat(ALL.stream().map(Functions::describe), Stream.of(first))
                .toList();
    }

    private static Description describe(Entry entry) {
        RecipeFunction function = entry.function();
        List<Argument> arguments = function.parameters().stream()
                .map(one -> new Argument(
                        one.name(), one.type().description(), one.presence() != Parameter.Presence.OPTIONAL))
                .toList();
        return new Description(function.name(), entry.aliases(), function.signature(), entry.gives(), arguments);
    }

    private static Entry entry(RecipeFunction function, String gives, String... aliases) {
        return new Entry(function, gives, List.of(aliases));
    }
}
