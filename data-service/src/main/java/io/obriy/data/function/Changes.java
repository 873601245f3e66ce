package io.obriy.data.function;

import io.obriy.data.transform.Alignment;
import io.obriy.data.transform.Chaining;
import io.obriy.data.transform.Growth;
import io.obriy.data.transform.YearToDate;
import io.obriy.series.Frequency;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The functions that turn levels into changes, and changes into levels. */
final class Changes {

    /** Rates that are all above this, or indices all below it, are probably the other. */
    private static final double BETWEEN_RATE_AND_INDEX = 50;

    private static final Parameter<Chaining.Unit> UNIT = Parameter.choice("unit", Chaining.Unit.class);
    private static final Parameter<Series> BASE = Parameter.optional("base", ArgumentType.SERIES);
    private static final Parameter<YearToDate> METHOD = Parameter.choice("method", YearToDate.class);

    static final RecipeFunction YOY = ofSeries("yoy", x -> Growth.percent(x, Growth.periodsInYear(x)));
    static final RecipeFunction QOQ = ofSeries("qoq", x -> onPrevious(x, Frequency.QUARTERLY));
    static final RecipeFunction MOM = ofSeries("mom", x -> onPrevious(x, Frequency.MONTHLY));
    static final RecipeFunction ANNUALIZED = ofSeries("pct_annualized", Growth::annualized);
    static final RecipeFunction CHAIN = SeriesFunction.of("chain", given -> chain(given, 1), Parameter.X, UNIT, BASE);
    static final RecipeFunction CHAIN_YOY = SeriesFunction.of(
            "chain_yoy", given -> chain(given, Growth.periodsInYear(given.get(Parameter.X))), Parameter.X, UNIT, BASE);
    static final RecipeFunction YTD = yearToDate("ytd", YearToDate::cumulate);
    static final RecipeFunction FROM_YTD = yearToDate("from_ytd", YearToDate::decumulate);

    private Changes() {}

    private static RecipeFunction ofSeries(String name, Function<Series, Series> body) {
        return SeriesFunction.of(name, given -> body.apply(given.get(Parameter.X)), Parameter.X);
    }

    private static RecipeFunction yearToDate(String name, BiFunction<YearToDate, Series, Series> body) {
        return SeriesFunction.of(
                name,
                given -> body.apply(given.find(METHOD).orElse(YearToDate.SUM), given.get(Parameter.X)),
                Parameter.X,
                METHOD);
    }

    private static Series onPrevious(Series x, Frequency expected) {
        if (x.frequency() != expected) {
            throw new InvalidInputException(Fault.of(
                    "'" + x.name() + "' is " + x.frequency() + ", not " + expected, "Convert it, or use pct(x, n)."));
        }
        return Growth.percent(x, 1);
    }

    private static Series chain(Arguments arguments, int distance) {
        Series x = arguments.get(Parameter.X).trimmed();
        Chaining.Unit unit = arguments.find(UNIT).orElse(Chaining.Unit.PERCENT);
        Series base = arguments.find(BASE).orElse(null);
        Series levels = Chaining.levels(x, unit, distance, base);
        if (!x.hasValues()) {
            return levels;
        }
        double[] changes =
                Arrays.stream(x.values()).filter(Double::isFinite).sorted().toArray();
        boolean likeIndices = changes[changes.length / 2] > BETWEEN_RATE_AND_INDEX;
        if (likeIndices != (unit == Chaining.Unit.INDEX)) {
            arguments.warn("'" + x.name() + "' is read as unit=\"" + unit.name().toLowerCase(Locale.ROOT)
                    + "\", but looks " + (likeIndices ? "like" : "unlike") + " an index around 100");
        }
        if (distance > 1 && base == null) {
            arguments.warn("with no base, the year before '" + x.name()
                    + "' begins is taken as flat, so changes within a year mean nothing");
        }
        warnOfBreak(arguments, x, levels);
        return levels;
    }

    static void warnOfBreak(Arguments arguments, Series changes, Series levels) {
        Series lost = Alignment.tabulate(
                "lost", changes.start(), changes.end(), t -> Double.isNaN(levels.at(t)) ? changes.at(t) : Double.NaN);
        if (lost.hasValues()) {
            arguments.warn("a gap breaks the chain of '" + changes.name() + "': it has no level in " + lost.start());
        }
    }
}
