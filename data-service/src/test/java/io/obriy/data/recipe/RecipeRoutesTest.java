package io.obriy.data.recipe;

import static io.obriy.data.RunningService.API;
import static io.obriy.data.RunningService.CONTEXT;
import static io.obriy.data.RunningService.freshName;
import static io.obriy.data.RunningService.upload;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.obriy.data.language.Cut;
import io.obriy.data.vintage.StorageClock;
import io.obriy.series.Databank;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.testkit.Api;
import io.obriy.testkit.OutsideFiles;
import io.obriy.testkit.Reply;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RecipeRoutesTest {

    private final String name = freshName();
    private final String path = "/api/v1/recipes/" + name;

    @Test
    void aResultNamesItsVersionAndVintages() {
        Reply first =
                upload(name, "releasedAt=2024-01-01", "p,a\n2020,1\n2021,2").expect(201);
        upload(name, "releasedAt=2024-01-15", "p,unused\n2020,1").expect(201);
        put("use " + name + "\ny = 2*a").expect(201);
        put("use " + name + "\ny = 2*a").expect(200);
        Reply then = read("");
        assertThat(then.values("y")).containsExactly(2, 4);

        Reply second = upload(name, "releasedAt=2024-02-01", "p,a\n2021,3").expect(201);
        assertThat(read("").values("y")).containsExactly(2, 6);
        assertThat(put("y = 10*" + name + ".a\noptional z = " + name + ".b")
                        .expect(201)
                        .at("/version")
                        .asInt())
                .isEqualTo(2);
        Reply now = read("");
        assertThat(now.values("y")).containsExactly(10, 30);
        assertThat(now.at("/recipe/version").asInt()).isEqualTo(2);
        assertThat(now.at("/vintages").findValues("id")).containsExactly(first.at("/id"), second.at("/id"));
        assertThat(now.at("/warnings/0").asString()).contains("'z' is left out");
        assertThat(read("until=2020").values("y")).containsExactly(10);
        assertThat(read("version=1&asOf=2024-01-31").values("y")).containsExactly(2, 4);
        assertThat(read("asOf=" + then.at("/asOf").asString() + "&storedBy="
                                + then.at("/storedBy").asString())
                        .json())
                .isEqualTo(then.json());

        assertThat(API.get(path + "?version=1").at("/source").asString()).endsWith("y = 2*a");
        assertThat(API.get(path + "/versions").at("/items").findValuesAsString("version"))
                .containsExactly("2", "1");
        assertThat(API.get("/api/v1/recipes?size=100").at("/items").findValuesAsString("name"))
                .containsOnlyOnce(name, "qpm");
        API.get(path + "/series?version=3").expect(404);
        API.get(path + "/series?asOf=2023-01-01").expect(422);
    }

    @Test
    void publicationLagsCutEachInputAndAreCachedApart() {
        upload(name, "", "p,gdp,\"oil, Brent\"\n2020,1,5\n2021,2,6\n2022,3,7").expect(201);
        put("use " + name + "\ny = gdp\nz = `oil, Brent`").expect(201);
        String oil = "%60oil,%20Brent%60";
        assertThat(read("until=2021").values("y")).containsExactly(1, 2);
        Reply lagged = read("until=2021&lags=gdp:1&exempt=" + oil);
        assertThat(lagged.values("y")).containsExactly(1);
        assertThat(lagged.values("z")).containsExactly(5, 6, 7);
        assertThat(lagged.at("/lags/gdp").asInt()).isEqualTo(1);
        assertThat(read("until=2021&lags=gdp:0," + oil + ":1").values("z")).containsExactly(5);
        assertThat(API.get(path + "/series?until=2021&lags=gdpp:1").expect(422).text())
                .contains("Did you mean 'gdp'");
        API.get(path + "/series?until=2021&lags=gdp").expect(422);
        API.get(path + "/series?lags=gdp:1").expect(422);
    }

    @Test
    void listsTheFunctions() {
        assertThat(API.as("reader")
                        .get("/api/v1/recipe-functions")
                        .expect(200)
                        .at("/items")
                        .findValuesAsString("signature"))
                .contains("lag(x, [n])", "first(x...)");
    }

    @Test
    void diagnosticsComeWithTheResult() {
        String values = IntStream.range(0, 40)
                .mapToObj(t -> String.valueOf(100 + t + 5 * (t % 4) + Math.sin(t * t) + (t == 20 ? 30 : 0)))
                .collect(Collectors.joining(","));
        Reply reply = API.post("/api/v1/transformations", """
                        {"recipe": "y = x13(q, model='airline')", "until": "2019-Q4", "lags": {"q": 1},
                         "series": [{"name": "q", "start": "2010-Q1", "values": [%s]}]}""".formatted(values)).expect(200);
        assertThat(reply.at("/diagnostics/0/series").asString()).isEqualTo("y");
        assertThat(reply.at("/diagnostics/0/x13/to").asString()).isEqualTo("2019-Q3");
        assertThat(reply.at("/diagnostics/0/x13/arima/model").asString()).isEqualTo("(0 1 1)(0 1 1)");
        assertThat(reply.at("/diagnostics/0/x13/outliers").findValuesAsString("period"))
                .contains("2015-Q1");
        assertThat(reply.at("/diagnostics/0/x13/outliers/0/tValue").isNumber()).isTrue();
        assertThat(reply.at("/diagnostics/0/x13/x11/m/m7").asDouble()).isBetween(0.001, 1.0);
    }

    @Test
    void aBareNameMustBeInOneDataset() {
        upload(name, "", "p," + name + "\n2020,1").expect(201);
        put("y = " + name).expect(201);
        assertThat(read("").values("y")).containsExactly(1);
        String other = freshName();
        upload(other, "", "p," + name + "\n2020,2").expect(201);
        assertThat(API.get(path + "/series").expect(422).text()).contains("several datasets", other);
        upload(other, "replace=true", "p,something_else\n2020,2").expect(201);
        assertThat(read("").values("y")).containsExactly(1);
    }

    @Test
    void aResultIsCachedUntilAVintageBearsOnIt() {
        upload(name, "", "p,a\n2020,1").expect(201);
        put("y = " + name + ".a").expect(201);
        RecipeResults.Result first = result();
        upload(name, "", "p,b\n2020,1").expect(201);
        upload(freshName(), "", "p,a\n2020,1").expect(201);
        assertThat(result()).isSameAs(first);
        upload(name, "", "p,a\n2020,2").expect(201);
        assertThat(result().databank().get("y").values()).containsExactly(2);
    }

    @Test
    void aFaultyRecipeIsNotStored() {
        assertThat(put("a = lg(x)\nb = (x").expect(422).faults())
                .extracting(Fault::line)
                .containsExactly(1, 2);
        API.as("contributor").putText(path, "a = x").expect(403);
        API.get(path).expect(404);
    }

    @Test
    void aRestartKeepsAUsersVersionUntilTheBundledTextChanges() {
        RecipeBook book = CONTEXT.getBean(RecipeBook.class);
        book.putBundled(name, "y = a");
        put("y = b").expect(201);
        book.putBundled(name, "y = a");
        assertThat(API.get(path).at("/source").asString()).isEqualTo("y = b");
        book.putBundled(name, "y = c");
        assertThat(API.get(path).at("/version").asInt()).isEqualTo(3);
    }

    @Test
    void aRecipeOfLiteralsNeedsNoData() {
        put("target = values(\"2020\", 5, 5)").expect(201);
        assertThat(read("").values("target")).containsExactly(5, 5);
    }

    @Test
    void transformsTheSeriesInARequest() {
        String request = """
                {"recipe": "%s", "series": [{"name": "m", "start": "%s", "values": [1, 2, 6, 4, null, 6]}]}""";
        Api contributor = API.as("contributor");
        assertThat(contributor
                        .post("/api/v1/transformations", request.formatted("q = quarterly(m)", "2020-01"))
                        .expect(200)
                        .databank())
                .isEqualTo(Databank.of(Series.of("q", Period.quarter(2020, 1), 3)));
        assertThat(contributor
                        .post("/api/v1/transformations", request.formatted("q = x13(m)", "2020-01"))
                        .expect(422)
                        .faults())
                .extracting(Fault::field, Fault::line, Fault::column)
                .containsExactly(tuple("recipe", 1, 5));
        assertThat(contributor
                        .post("/api/v1/transformations", request.formatted("q = (", "soon"))
                        .expect(422)
                        .faults())
                .extracting(Fault::field)
                .containsExactly("recipe", "series[0].start");
        contributor.post("/api/v1/transformations", "{}").expect(422);
        API.as("reader").post("/api/v1/transformations", "{}").expect(403);
    }

    @Test
    void theQpmRecipeRunsOnTheLongerDataAndCannotSeePastUntil() throws IOException {
        for (String file : List.of("monthly.csv", "quarterly.csv")) {
            upload(API, "ukraine", "", Files.readAllBytes(OutsideFiles.path("ukraine/" + file)))
                    .expect(201);
        }
        String series = "/api/v1/recipes/qpm/series";
        Databank whole = API.get(series).expect(200).databank();
        Databank cut = API.get(series + "?until=2019-Q4").expect(200).databank();
        assertThat(whole.series()).isNotEmpty().allMatch(one -> one.frequency() == Frequency.QUARTERLY);

        upload("ukraine", "", "p,ua_cpi\n2020-01,500").expect(201);
        assertThat(API.get(series + "?until=2019-Q4").databank()).isEqualTo(cut);
        assertThat(API.get(series).databank()).isNotEqualTo(whole);
    }

    @Test
    void describesItsRoutes() {
        assertThat(API.anonymous().get("/v3/api-docs").expect(200).at("/paths").propertyNames())
                .contains(
                        "/api/v1/transformations", "/api/v1/datasets/{name}/vintages", "/api/v1/recipes/{name}/series");
    }

    private RecipeResults.Result result() {
        return CONTEXT.getBean(RecipeResults.class)
                .of(
                        CONTEXT.getBean(RecipeBook.class).get(name, null),
                        CONTEXT.getBean(StorageClock.class).cutoff(null, null),
                        Cut.NONE,
                        null);
    }

    private Reply put(String source) {
        return API.putText(path, source);
    }

    private Reply read(String query) {
        return API.as("reader").get(path + "/series?" + query).expect(200);
    }
}
