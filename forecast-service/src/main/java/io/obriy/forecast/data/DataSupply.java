package io.obriy.forecast.data;

import io.obriy.kit.client.ServiceClient;
import io.obriy.kit.client.ServiceClients;
import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.problem.ProblemType;
import io.obriy.kit.security.Caller;
import io.obriy.kit.web.AsOf;
import io.obriy.kit.web.ImportedName;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.format.SeriesJson;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Gets the data that a run asks for, while its caller's token is at hand. */
@Component
public class DataSupply {

    record Recipe(String name, int version) {}

    record RealTime(List<String> trueVintages) {}

    record Evaluated(
            List<SeriesJson> series,
            Recipe recipe,
            AsOf asOf,
            AsOf storedBy,
            List<Vintage> vintages,
            List<String> warnings,
            @Nullable RealTime realTime) {

        RunData toRunData() {
            var pinned = new DataRequest(null, recipe.name(), recipe.version(), asOf, storedBy);
            return new RunData(SeriesJson.toDatabank(series), pinned, vintages, warnings);
        }
    }

    private final @Nullable ServiceClient dataService;
    private final @Nullable RecentData recent;

    @Autowired
    DataSupply(ServiceClients clients, @Value("${obriy.data-url:}") String url) {
        this.dataService = url.isBlank() ? null : clients.to("data service", url);
        this.recent = dataService == null ? null : new RecentData(dataService);
    }

    DataSupply(DataSupply other) {
        this.dataService = other.dataService;
        this.recent = other.recent;
    }

    /**
     * Throws the faults under the request's {@code field}.
     *
     * @param until the recipe sees nothing after this period, so that later data cannot leak in through its filters
     */
    public RunData get(
            Caller caller, String field, DataRequest request, @Nullable String usualRecipe, @Nullable Period until) {
        try {
            return fetch(caller, request, usualRecipe, until);
        } catch (InvalidInputException invalid) {
            throw under(field, invalid.faults());
        } catch (ProblemException refusal) {
            ProblemType type = ProblemType.forStatus(refusal.problem().status());
            throw type == ProblemType.NOT_FOUND || type == ProblemType.INVALID_INPUT
                    ? under(field, refusal.problem().errors())
                    : refusal;
        }
    }

    RunData fetch(Caller caller, DataRequest request, @Nullable String usualRecipe, @Nullable Period until) {
        if (request.series() != null) {
            return new RunData(SeriesJson.toDatabank(request.series()), request, List.of(), List.of());
        }
        Function<DataRequest, RunData> evaluate = asked -> call(caller, asked, usualRecipe, until)
                .send()
                .as(Evaluated.class)
                .toRunData();
        String recipe = request.recipe() == null ? usualRecipe : request.recipe();
        // An imported recipe has a cutoff of its own.
        return recent == null || recipe == null || ImportedName.is(recipe)
                ? evaluate.apply(request)
                : recent.get(caller, recipe, request, until, evaluate);
    }

    final ServiceClient.Call call(
            Caller caller, DataRequest request, @Nullable String usualRecipe, @Nullable Period until) {
        String recipe = request.recipe() == null ? usualRecipe : request.recipe();
        if (recipe == null) {
            throw new InvalidInputException(Fault.of(
                    "The run has no data, and the model has no recipe of its own",
                    "Give {\"series\": [...]} or {\"recipe\": \"name\"}."));
        }
        if (dataService == null) {
            throw new InvalidInputException(Fault.of(
                    "There is no data service to evaluate the recipe '" + recipe + "'",
                    "Give the data as series, or ask the operator to set OBRIY_DATA_URL."));
        }
        return dataService
                .get(caller, "/api/v1/recipes/{name}/series", recipe)
                .query("version", request.version())
                .query("asOf", request.asOf())
                .query("storedBy", request.storedBy())
                .query("until", until);
    }

    private static InvalidInputException under(String field, List<Fault> faults) {
        return new InvalidInputException(
                faults.stream().map(fault -> fault.under(field)).toList());
    }

    /** The supply of one member of a combination. {@code own} picks what is that member's from series of the whole. */
    public DataSupply ofMember(UnaryOperator<Databank> own) {
        return this;
    }
}
