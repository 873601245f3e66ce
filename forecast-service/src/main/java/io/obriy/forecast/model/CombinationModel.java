package io.obriy.forecast.model;

import io.obriy.engine.language.source.Sources;
import io.obriy.series.Databank;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A weighted combination of the forecasts of stored models. Its parameters are theirs, as {@code member.name}. */
public final class CombinationModel extends LoadedModel {
    /**
     * What a client sees of the members.
     *
     * @param recipes the recipe of each model that reads data, by its member's name
     * @param tunable all that a tune may name
     */
    @Schema(name = "CombinationView")
    record View(
            List<MemberView> members,
            String weights,
            @Nullable PastErrors pastErrors,
            Map<String, @Nullable String> recipes,
            List<String> tunable) {}

    /** Its {@code weight} is null where each run finds it. */
    record MemberView(
            String name,
            String model,
            int version,
            @Nullable String parameterSet,
            @Nullable Integer parameterSetVersion,
            Map<String, String> names,
            @Nullable Double weight) {}

    private final CombinationFile file;
    private final List<Member> members;
    private final List<String> tunable;

    CombinationModel(Sources sources, ModelSettings settings, ChosenSet defaultSet, Models models) {
        super(sources, settings, defaultSet);
        file = new CombinationFile(sources);
        file.faults.throwIfAny();
        List<MemberPin> pins = settings.members();
        if (!pins.stream()
                .map(MemberPin::name)
                .toList()
                .equals(file.members.stream().map(CombinationFile.Entry::name).toList())) {
            throw new InvalidInputException(Fault.inField(
                    "members", "The pinned members are not those of the file", "Send the model as it was exported."));
        }
        members = IntStream.range(0, pins.size())
                .mapToObj(i -> load(pins.get(i), file.members.get(i), models))
                .toList();
        tunable = Stream.concat(
                        file.variables.keySet().stream(),
                        members.stream()
                                .flatMap(member -> member.model().tunable().stream()
                                        .flatMap(own -> Stream.of(own, member.qualified(own)))))
                .distinct()
                .toList();
    }

    private Member load(MemberPin pin, CombinationFile.Entry entry, Models models) {
        LoadedModel model = models.load(pin.model(), pin.version());
        ChosenSet set = models.parameterSet(pin.model(), model, pin.parameterSet(), pin.parameterSetVersion());
        return new Member(pin, model, set, entry.names(), file.share(entry));
    }

    /** The names of a model's members, of theirs, and so on. */
    static List<String> modelsWithin(LoadedModel model) {
        return model instanceof CombinationModel combination
                ? combination.members.stream()
                        .flatMap(member ->
                                Stream.concat(Stream.of(member.pin().model()), modelsWithin(member.model()).stream()))
                        .toList()
                : List.of();
    }

    public List<Member> members() {
        return members;
    }

    /** As the file says it: {@code equal}, {@code given} or {@code past-errors}. */
    public String weights() {
        return file.weights;
    }

    public Optional<PastErrors> pastErrors() {
        return Optional.ofNullable(file.pastErrors);
    }

    /** Whether the file leaves the member's version open. */
    public boolean follows(Member member) {
        return file.members.get(members.indexOf(member)).version() == null;
    }

    /** The usual recipe of every model in it that reads data, by its member's name; null for one that has none. */
    public Map<String, @Nullable String> recipes() {
        Map<String, @Nullable String> recipes = new LinkedHashMap<>();
        for (Member member : members) {
            String stated = member.pin().recipe();
            if (member.model() instanceof CombinationModel inner) {
                inner.recipes()
                        .forEach((name, own) -> recipes.put(member.qualified(name), stated == null ? own : stated));
            } else {
                recipes.put(
                        member.name(),
                        stated == null ? member.model().settings().recipe() : stated);
            }
        }
        return recipes;
    }

    @Override
    public ModelFamily family() {
        return ModelFamily.COMBINATION;
    }

    @Override
    public List<String> observables() {
        return qualified(member -> member.model().observables());
    }

    @Override
    public List<String> series() {
        return List.copyOf(file.variables.keySet());
    }

    @Override
    public List<String> tunable() {
        return tunable;
    }

    /** A combined variable's are those of the first member that has any. Each member's own follow, under its name. */
    @Override
    public Databank outcomes(Databank data, Map<String, Double> overrides) {
        Map<String, Series> combined = new LinkedHashMap<>();
        List<Series> others = new ArrayList<>();
        for (Member member : members) {
            Databank own =
                    member.model().outcomes(member.own(data), member.set().with(member.own(overrides)));
            series().forEach(name ->
                    own.find(member.nameOf(name)).ifPresent(found -> combined.putIfAbsent(name, found.named(name))));
            others.addAll(member.qualified(own));
        }
        return Databank.of(
                Stream.concat(combined.values().stream(), others.stream()).toList());
    }

    @Override
    public List<Series> observedIn(Databank data) {
        return members.stream()
                .flatMap(member -> member.qualified(Databank.of(member.model().observedIn(data))).stream())
                .toList();
    }

    @Override
    public List<String> foreign() {
        return qualified(member -> member.model().foreign());
    }

    /** All members know the same at an origin, so a lag that one of them states holds for all. */
    @Override
    public BacktestSettings backtest() {
        Map<String, Integer> lags = new TreeMap<>();
        members.forEach(
                member -> member.model().backtest().lags().forEach((input, lag) -> lags.merge(input, lag, Math::max)));
        return new BacktestSettings(
                series(),
                foreign(),
                qualified(member -> member.model().backtest().trends()),
                lags);
    }

    @Override
    public boolean hasOwnShock(String series) {
        return members.stream()
                .allMatch(member ->
                        member.find(series).map(member.model()::hasOwnShock).orElse(true));
    }

    @Override
    public Map<String, Double> inForce(Map<String, Double> overrides) {
        Map<String, Double> all = new LinkedHashMap<>();
        forEachMember(
                overrides,
                (member, own) ->
                        member.model().inForce(own).forEach((name, value) -> all.put(member.qualified(name), value)));
        return all;
    }

    private void forEachMember(Map<String, Double> overrides, BiConsumer<Member, Map<String, Double>> step) {
        Faults faults = new Faults();
        checkQualified(overrides.keySet(), faults);
        for (Member member : members) {
            try {
                step.accept(member, member.set().with(member.own(overrides)));
            } catch (InvalidInputException invalid) {
                faults.addAll(member.blame(invalid.faults()));
            }
        }
        faults.throwIfAny();
    }

    /** Adds a fault for each parameter that is not written as some member's. */
    public void checkQualified(Set<String> parameters, Faults faults) {
        parameters.stream()
                .filter(name -> members.stream()
                        .allMatch(member -> member.unqualified(name).isEmpty()))
                .forEach(name -> faults.add(Fault.inField(
                        "parameters." + name,
                        "A combination has no parameters but its members'",
                        "Put the member's name first, as in '" + members.get(0).qualified(name) + "'.")));
    }

    @Override
    Set<String> settable() {
        return Set.copyOf(qualified(member -> List.copyOf(member.model().settable())));
    }

    @Override
    List<String> missing(Map<String, Double> overrides) {
        return qualified(member -> member.model().missing(member.set().with(member.own(overrides))));
    }

    private List<String> qualified(Function<Member, List<String>> names) {
        return members.stream()
                .flatMap(member -> names.apply(member).stream().map(member::qualified))
                .toList();
    }

    @Override
    void checkValues(Map<String, Double> overrides) {
        forEachMember(overrides, (member, own) -> member.model().checkValues(own));
    }

    @Override
    void check() {
        ModelSettings given = settings();
        Faults faults = new Faults();
        Map<String, Boolean> stated = new LinkedHashMap<>();
        stated.put("description", !Objects.equals(given.description(), file.description));
        stated.put("recipe", given.recipe() != null);
        stated.put(
                "frequency",
                members.stream()
                        .map(member -> member.model().settings().frequency())
                        .anyMatch(own -> own != null && own != given.frequency()));
        stated.put("from", given.from() != null);
        stated.put("judgments", !given.judgments().isEmpty());
        stated.put("announcements", !given.announcements().isEmpty());
        stated.put("backtest", given.backtest() != null);
        stated.put("effectiveness", given.effectiveness() != null);
        stated.forEach((field, isStated) -> {
            if (isStated) {
                faults.add(Fault.inField(
                        field, "A combination takes '" + field + "' from its file or its members", "Change it there."));
            }
        });
        faults.throwIfAny();
    }

    @Override
    public Map<String, String> descriptions() {
        Map<String, String> described = new LinkedHashMap<>();
        Member first = members.get(0);
        Map<String, String> own = first.model().descriptions();
        series().forEach(name ->
                described.put(name, first.find(name).map(own::get).orElse(name)));
        return described;
    }

    @Override
    ModelView view(ModelVersion stored, ChosenSet set, List<String> uploadWarnings) {
        List<MemberView> listed = members.stream()
                .map(member -> new MemberView(
                        member.name(),
                        member.pin().model(),
                        member.pin().version(),
                        member.set().name(),
                        member.set().version(),
                        member.names(),
                        file.pastErrors == null ? member.weight() : null))
                .toList();
        return new ModelView(
                ModelView.Summary.of(stored, settings()),
                family().key(),
                ReportSettings.of(this),
                "yaml",
                List.of(),
                Map.of(),
                set.name(),
                set.version(),
                series().stream()
                        .map(name -> new ModelView.ModelVariable(name, name, null))
                        .toList(),
                List.of(),
                List.of(),
                missing(set.values()),
                observables(),
                Map.of(),
                tunable.stream().filter(this::isInLogs).toList(),
                List.of(),
                List.of(),
                List.of(),
                ModelView.SteadyState.UNKNOWN,
                List.of(),
                uploadWarnings,
                new View(listed, file.weights, file.pastErrors, recipes(), tunable),
                null);
    }

    @Override
    public boolean isInLogs(String series) {
        return members.stream()
                .allMatch(member ->
                        member.find(series).map(member.model()::isInLogs).orElse(true));
    }
}
