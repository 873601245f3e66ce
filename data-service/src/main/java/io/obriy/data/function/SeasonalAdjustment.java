package io.obriy.data.function;

import io.obriy.data.seasonal.Adjustment;
import io.obriy.data.seasonal.ArimaChoice;
import io.obriy.data.seasonal.X13;
import io.obriy.data.seasonal.X13Options;
import io.obriy.data.seasonal.X13Options.Calendar;
import io.obriy.data.seasonal.X13Options.Easter;
import io.obriy.data.seasonal.X13Options.KnownOutlier;
import io.obriy.data.seasonal.X13Options.Method;
import io.obriy.data.seasonal.X13Options.OutlierType;
import io.obriy.data.seasonal.X13Options.Outliers;
import io.obriy.data.seasonal.X13Options.SeasonalFilter;
import io.obriy.data.seasonal.X13Options.TradingDays;
import io.obriy.data.seasonal.X13Options.Transform;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code x13} and the functions for its other components. */
record SeasonalAdjustment(String name, Function<Adjustment, Series> component) implements RecipeFunction {

    private enum CalendarTest {
        NONE,
        AIC
    }

    private static final Pattern KNOWN_OUTLIER = Pattern.compile("(AO|LS|TC) *(.+)", Pattern.CASE_INSENSITIVE);

    private static final Parameter<Method> METHOD = Parameter.choice("method", Method.class);
    private static final Parameter<Transform> TRANSFORM = Parameter.choice("transform", Transform.class);
    private static final Parameter<ArimaChoice> MODEL = Parameter.optional(
            "model",
            ArgumentType.TEXT.narrowed(
                    "\"auto\", \"airline\", \"none\", or orders from \"(0 0 0)(0 0 0)\" to \"(6 2 6)(1 1 1)\"",
                    ArimaChoice::parse));
    private static final Parameter<Set<OutlierType>> OUTLIERS = Parameter.optional(
            "outliers",
            ArgumentType.TEXT.narrowed("\"auto\", \"none\", or some of \"ao ls tc\"", SeasonalAdjustment::types));
    private static final Parameter<Double> CRITICAL_VALUE = Parameter.optional(
            "critical_value",
            ArgumentType.NUMBER.narrowed(
                    "a number from 2 to 100", t -> Optional.of(t).filter(n -> n >= 2 && n <= 100)));
    private static final Parameter<List<KnownOutlier>> KNOWN = Parameter.optional(
            "known_outliers",
            ArgumentType.TEXT.narrowed("a list such as \"AO 2020-Q2, LS 2022-Q1\"", SeasonalAdjustment::known));
    private static final Parameter<TradingDays> TRADING_DAYS = Parameter.choice("trading_days", TradingDays.class);
    private static final Parameter<Easter> EASTER = Parameter.choice("easter", Easter.class);
    private static final Parameter<Integer> EASTER_DAYS =
            Parameter.optional("easter_days", ArgumentType.wholeNumber(1, 20));
    private static final Parameter<CalendarTest> CALENDAR_TEST = Parameter.choice("calendar_test", CalendarTest.class);
    private static final Parameter<SeasonalFilter> SEASONAL_FILTER = Parameter.optional(
            "seasonal_filter", ArgumentType.oneOf(SeasonalFilter.class, word -> word.replace("s3", "3")));
    private static final Parameter<Integer> TREND_FILTER = Parameter.optional(
            "trend_filter",
            ArgumentType.wholeNumber(3, 101)
                    .narrowed(
                            "an odd number from 3 to 101",
                            terms -> Optional.of(terms).filter(n -> n % 2 == 1)));

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                Parameter.X,
                METHOD,
                TRANSFORM,
                MODEL,
                OUTLIERS,
                CRITICAL_VALUE,
                KNOWN,
                TRADING_DAYS,
                EASTER,
                EASTER_DAYS,
                CALENDAR_TEST,
                SEASONAL_FILTER,
                TREND_FILTER);
    }

    @Override
    public Value apply(Arguments arguments) {
        Series x = arguments.get(Parameter.X);
        Adjustment adjustment = X13.adjust(x, options(arguments));
        adjustment.diagnostics().warnings().forEach(arguments::warn);
        arguments.report(new Estimate.Seasonal(x.name(), adjustment.diagnostics()));
        return new Value.Data(component.apply(adjustment));
    }

    private static X13Options options(Arguments arguments) {
        arguments.requireWith(EASTER_DAYS, EASTER);
        ArimaChoice model = arguments.find(MODEL).orElse(ArimaChoice.Rule.AUTO);
        Outliers usual = model == ArimaChoice.Rule.NONE ? Outliers.NONE : Outliers.AUTO;
        return new X13Options(
                arguments.find(METHOD).orElse(Method.X11),
                arguments.find(TRANSFORM).orElse(Transform.AUTO),
                model,
                new Outliers(
                        arguments.find(OUTLIERS).orElse(usual.sought()),
                        arguments.find(CRITICAL_VALUE).orElse(null),
                        arguments.find(KNOWN).orElse(List.of())),
                new Calendar(
                        arguments.find(TRADING_DAYS).orElse(TradingDays.NONE),
                        arguments.find(EASTER).orElse(Easter.NONE),
                        arguments.find(EASTER_DAYS).orElse(Calendar.NONE.easterDays()),
                        arguments.find(CALENDAR_TEST).orElse(CalendarTest.NONE) == CalendarTest.AIC),
                arguments.find(SEASONAL_FILTER).orElse(null),
                arguments.find(TREND_FILTER).orElse(null));
    }

    private static Optional<Set<OutlierType>> types(String text) {
        String words = text.strip().toUpperCase(Locale.ROOT);
        if (!words.matches("AUTO|NONE|((AO|LS|TC)[, ]*){1,3}")) {
            return Optional.empty();
        }
        return Optional.of(Stream.of(OutlierType.values())
                .filter(type -> words.equals("AUTO") || words.contains(type.name()))
                .collect(Collectors.toUnmodifiableSet()));
    }

    private static Optional<List<KnownOutlier>> known(String text) {
        Set<KnownOutlier> outliers = new LinkedHashSet<>();
        for (String item : text.split(",", -1)) {
            Matcher written = KNOWN_OUTLIER.matcher(item.strip());
            Optional<Period> period = written.matches() ? Period.tryParse(written.group(2)) : Optional.empty();
            if (period.isEmpty()) {
                return Optional.empty();
            }
            outliers.add(
                    new KnownOutlier(OutlierType.valueOf(written.group(1).toUpperCase(Locale.ROOT)), period.get()));
        }
        return Optional.of(List.copyOf(outliers));
    }
}
