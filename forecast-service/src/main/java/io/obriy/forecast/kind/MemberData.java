package io.obriy.forecast.kind;

import io.obriy.forecast.data.DataRequest;
import io.obriy.forecast.model.CombinationModel;
import io.obriy.forecast.model.Member;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Tells each member of a combination where its data are, such that all see the releases of one moment. */
final class MemberData {
    private final DataRequest given;
    private final Map<String, MemberRecipe> stated;
    private final Map<String, MemberRecipe> pinned = new LinkedHashMap<>();
    private DataRequest moment;

    MemberData(ForecastRequest request, CombinationModel model, Faults faults) {
        given = Objects.requireNonNullElse(request.data, DataRequest.USUAL);
        stated = Objects.requireNonNullElse(request.memberRecipes, Map.of());
        moment = given;
        Set<String> known = model.recipes().keySet();
        stated.forEach((name, recipe) -> {
            String field = "memberRecipes." + name;
            if (!known.contains(name)) {
                faults.add(Fault.inField(field, "No member '" + name + "' reads data", Names.suggest(name, known)));
            } else if (recipe == null || given.series() != null) {
                faults.add(
                        Fault.inField(field, "The recipe is null, or the data are given as series", "Leave it out."));
            }
        });
        if (given.recipe() == null && given.version() != null) {
            faults.add(Fault.inField(
                    "data.version",
                    "Each member has its own recipe, so one version cannot be meant",
                    "Name the recipe too, or give versions under memberRecipes."));
        }
    }

    void supply(MemberForecast forecast) {
        Member member = forecast.member();
        ForecastRequest request = forecast.request();
        if (given.series() != null) {
            request.data = given;
            return;
        }
        String usual = given.recipe() == null ? member.pin().recipe() : given.recipe();
        MemberRecipe own = stated.getOrDefault(member.name(), new MemberRecipe(null, given.version()));
        request.data = moment.withRecipe(own.recipe() == null ? usual : own.recipe(), own.version());
        if (member.model() instanceof CombinationModel) {
            request.memberRecipes = member.own(stated);
        }
    }

    /** Notes what a member's resolved request has pinned. */
    void record(MemberForecast forecast) {
        DataRequest data = Objects.requireNonNull(forecast.request().data);
        Map<String, MemberRecipe> inner = forecast.request().memberRecipes;
        if (given.series() != null) {
            return;
        }
        moment = data;
        if (inner == null) {
            pinned.put(forecast.member().name(), new MemberRecipe(data.recipe(), data.version()));
        } else {
            inner.forEach((name, recipe) -> pinned.put(forecast.member().qualified(name), recipe));
        }
    }

    /** Has the request name outright what every member read. */
    void pin(ForecastRequest request) {
        boolean fromRecipes = given.series() == null;
        request.data = fromRecipes ? moment.withRecipe(given.recipe(), given.version()) : given;
        request.memberRecipes = fromRecipes ? pinned : null;
    }
}
