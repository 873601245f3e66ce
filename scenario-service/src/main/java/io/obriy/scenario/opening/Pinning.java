package io.obriy.scenario.opening;

import io.obriy.kit.security.Caller;
import io.obriy.scenario.round.NewRound;
import io.obriy.scenario.upstream.DataService;
import io.obriy.scenario.upstream.ForecastService;
import io.obriy.scenario.upstream.ForecastSpec;
import io.obriy.scenario.upstream.PinnedData;
import io.obriy.scenario.upstream.PinnedSet;
import io.obriy.scenario.upstream.Refusals;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Asks the other services what a new round is to pin. It stores nothing. */
@Component
class Pinning {

    private final ForecastService forecasts;
    private final DataService data;

    Pinning(ForecastService forecasts, DataService data) {
        this.forecasts = forecasts;
        this.data = data;
    }

    /** The pins. What the request leaves out is as in the earlier round, if any, but at its latest version. */
    ForecastSpec resolve(Caller caller, NewRound request, @Nullable ForecastSpec earlier) {
        String name = request.model() != null
                ? request.model()
                : Objects.requireNonNull(earlier).model();
        int horizon = request.horizon() != null
                ? request.horizon()
                : Objects.requireNonNull(earlier).horizon();
        Optional<ForecastSpec> alike =
                Optional.ofNullable(earlier).filter(spec -> spec.model().equals(name));
        String set = Optional.ofNullable(request.parameterSet())
                .or(() -> alike.map(ForecastSpec::parameterSet).map(PinnedSet::name))
                .orElse(null);
        ForecastService.LatestModel model = model(caller, name, set, request.parameterSetVersion());
        PinnedSet pinnedSet = model.parameterSet() == null || model.parameterSetVersion() == null
                ? null
                : new PinnedSet(model.parameterSet(), model.parameterSetVersion());
        var spec = new ForecastSpec(
                name, model.version(), pinnedSet, null, request.start(), horizon, Map.of(), null, List.of());

        var faults = new Faults();
        if (set != null && pinnedSet == null) {
            faults.add(Fault.inField(
                    "parameterSet",
                    "The parameter set '" + set + "' does not fit the model's latest version",
                    "Name another, or store a version of it that fits."));
        }
        // A model may have parameters that only the request gives a value.
        faults.addAll(
                forecasts.faults(caller, spec.with(Objects.requireNonNullElse(request.parameters(), Map.of()), null)));
        Optional<String> forAll = Optional.ofNullable(request.recipe())
                .or(() -> alike.map(ForecastSpec::data)
                        .filter(old -> old.members().isEmpty())
                        .map(PinnedData::recipe));
        Map<String, String> members = forAll.isPresent() ? Map.of() : model.memberRecipes();
        String recipe = forAll.or(() -> members.values().stream().findFirst()).orElse(model.recipe());
        if (recipe == null && request.asOf() != null) {
            faults.add(Fault.inField(
                    "recipe",
                    "The model '" + name + "' has no recipe, so asOf would pin nothing",
                    "Name the recipe that makes its data."));
        }
        faults.throwIfAny();
        if (recipe == null) {
            return spec;
        }
        return spec.withData(blaming(
                request.recipe() != null ? "recipe" : "asOf",
                () -> data.pinMembers(
                        caller,
                        data.pin(caller, recipe, null, request.asOf(), request.start()),
                        members,
                        member -> null,
                        request.start())));
    }

    private ForecastService.LatestModel model(
            Caller caller, String name, @Nullable String set, @Nullable Integer version) {
        ForecastService.LatestModel usual = blaming("model", () -> forecasts.model(caller, name, null, null));
        return set == null ? usual : blaming("parameterSet", () -> forecasts.model(caller, name, set, version));
    }

    /** The call's answer. If it is refused, so is the request, for this field. */
    static <T> T blaming(String field, Supplier<T> call) {
        var faults = new Faults();
        Optional<T> answer = Refusals.blaming(field, faults, call);
        faults.throwIfAny();
        return answer.orElseThrow();
    }
}
