package io.obriy.forecast.data;

import io.obriy.kit.security.Caller;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import io.obriy.series.format.SeriesJson;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Data as they were known at one origin of a backtest. Whatever is asked of it, it gives nothing later. */
public final class KnownData extends DataSupply {

    /**
     * What is taken as known at every origin.
     *
     * @param lags publication lags of the request, whose names must exist
     * @param usualLags those of the model, which count for the names that do
     * @param forecastDelay days from the end of an origin to its forecast; null for the end of the next period
     * @param latest pins the latest data, which are cut where there is no true vintage
     * @param conceded series that take the place of those known then
     */
    public record Rules(
            Map<String, Integer> lags,
            Map<String, Integer> usualLags,
            @Nullable Integer forecastDelay,
            DataRequest latest,
            Databank conceded) {

        public LocalDate forecastDate(Period origin) {
            return forecastDelay == null
                    ? origin.plus(1).lastDay()
                    : origin.lastDay().plusDays(forecastDelay);
        }
    }

    private record Asked(DataRequest request, @Nullable String usualRecipe, Period until) {}

    private final Period origin;
    private final Rules rules;
    private final Map<Asked, RunData> given = new ConcurrentHashMap<>();
    private final Set<String> trueVintages;

    public KnownData(DataSupply supply, Period origin, Rules rules) {
        this(supply, origin, rules, new ConcurrentSkipListSet<>());
    }

    private KnownData(DataSupply supply, Period origin, Rules rules, Set<String> trueVintages) {
        super(supply);
        this.origin = origin;
        this.rules = rules;
        this.trueVintages = trueVintages;
    }

    /** A lag of an input that some member is known to read need not be of this member's. */
    @Override
    public DataSupply ofMember(UnaryOperator<Databank> own) {
        Map<String, Integer> lags = new HashMap<>(rules.lags());
        Map<String, Integer> usual = new HashMap<>(rules.usualLags());
        usual.replaceAll((input, lag) -> rules.lags().getOrDefault(input, lag));
        lags.keySet().removeAll(usual.keySet());
        return new KnownData(
                this,
                origin,
                new Rules(lags, usual, rules.forecastDelay(), rules.latest(), own.apply(rules.conceded())),
                trueVintages);
    }

    /** The inputs of recipes that were read from a true vintage so far. */
    public List<String> trueVintages() {
        return List.copyOf(trueVintages);
    }

    @Override
    RunData fetch(Caller caller, DataRequest request, @Nullable String usualRecipe, @Nullable Period until) {
        Period end = until == null || until.lastDay().isAfter(origin.lastDay()) ? origin : until;
        return given.computeIfAbsent(new Asked(request, usualRecipe, end), asked -> {
            RunData known = request.series() == null ? evaluated(caller, asked) : cut(request, end);
            Databank conceded = Databank.of(known.databank().series().stream()
                    .map(series -> rules.conceded().find(series.name()).orElse(series))
                    .map(series -> publishedBy(series, end, 0))
                    .toList());
            return new RunData(conceded, known.pinned(), known.vintages(), known.warnings());
        });
    }

    private RunData cut(DataRequest request, Period end) {
        Databank all = SeriesJson.toDatabank(Objects.requireNonNull(request.series()));
        Faults faults = new Faults();
        rules.lags().keySet().stream()
                .filter(name -> all.find(name).isEmpty())
                .forEach(name -> faults.add(Fault.inField(
                        "lags", "The data have no series '" + name + "'", Names.suggest(name, all.names()))));
        faults.throwIfAny();
        Map<String, Integer> lags = new HashMap<>(rules.usualLags());
        lags.putAll(rules.lags());
        Databank known = Databank.of(all.series().stream()
                .map(series -> publishedBy(series, end, lags.getOrDefault(series.name(), 0)))
                .toList());
        return new RunData(known, DataRequest.of(known), List.of(), List.of());
    }

    private static Series publishedBy(Series series, Period end, int lag) {
        return series.between(null, end.plus(1).firstIn(series.frequency()).plus(-1 - lag));
    }

    private RunData evaluated(Caller caller, Asked asked) {
        DataRequest request = asked.request();
        var pinned = new DataRequest(
                null,
                request.recipe(),
                request.version(),
                request.asOf() == null ? rules.latest().asOf() : request.asOf(),
                request.storedBy() == null ? rules.latest().storedBy() : request.storedBy());
        Evaluated reply = call(caller, pinned, asked.usualRecipe(), asked.until())
                .query("knownOn", rules.forecastDate(asked.until()))
                .query("lags", listed(rules.lags()))
                .query("usualLags", listed(rules.usualLags()))
                .send()
                .as(Evaluated.class);
        RealTime realTime = reply.realTime();
        if (realTime != null && asked.until().equals(origin)) {
            trueVintages.addAll(realTime.trueVintages());
        }
        return reply.toRunData();
    }

    private static @Nullable String listed(Map<String, Integer> lags) {
        return lags.isEmpty()
                ? null
                : lags.entrySet().stream()
                        .map(lag -> "`" + lag.getKey() + "`:" + lag.getValue())
                        .collect(Collectors.joining(","));
    }
}
