package io.obriy.data.function;

import io.obriy.data.transform.HodrickPrescott;
import io.obriy.data.transform.Windows;
import io.obriy.series.Frequency;
import java.util.List;
import java.util.Optional;

/** The table of functions. */
public final class Functions {

    private static final List<RecipeFunction> ALL = List.of(
            new Pointwise("log", StrictMath::log, "Take logs of positive values only; between() can cut the series."),
            new Pointwise("exp", StrictMath::exp, "If this is 100 times a log, divide it by 100 first."),
            new SeasonalAdjustment(),
            new HpFilter("hp_trend", HodrickPrescott::trend),
            new HpFilter("hp_gap", HodrickPrescott::gap),
            new Windowed("lag", Windowed.SHIFT, Windows::lag),
            new Windowed("diff", Windowed.DISTANCE, Windows::difference),
            new Windowed("movavg", Windowed.WIDTH, Windows::mean),
            new Windowed("movsum", Windowed.WIDTH, Windows::sum),
            new RunningSum(),
            new Conversion(Frequency.MONTHLY),
            new Conversion(Frequency.QUARTERLY),
            new Conversion(Frequency.ANNUAL),
            new Between(),
            new LiteralSeries(),
            new Overlay());

    private Functions() {}

    public static Optional<RecipeFunction> find(String name) {
        return ALL.stream().filter(function -> function.name().equals(name)).findFirst();
    }

    public static List<String> names() {
        return ALL.stream().map(RecipeFunction::name).toList();
    }
}
