package io.obriy.data.dataset;

import static io.obriy.data.RunningService.API;
import static io.obriy.data.RunningService.freshName;
import static io.obriy.data.RunningService.upload;
import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.testkit.Reply;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RevisionRoutesTest {

    private final String name = freshName();
    private final String base = "/api/v1/datasets/" + name;
    private long january;

    @BeforeEach
    void threeVintagesOutOfOrder() {
        upload(name, "releasedAt=2024-02-01", "p,a,b\n2020,,7\n2021,2.5,\n2022,3,")
                .expect(201);
        january = upload(name, "releasedAt=2024-01-01", "p,a\n2020,1\n2021,2")
                .expect(201)
                .at("/id")
                .asLong();
        post("/withdrawals?releasedAt=2024-03-01", "{'name':'a','periods':['2020']}")
                .expect(201);
    }

    @Test
    void onlyAWithdrawalRemovesAValue() {
        assertThat(get("/series?asOf=2024-02-15").values("a")).containsExactly(1, 2.5, 3);
        assertThat(get("/series").values("a")).containsExactly(2.5, 3);
        post("/withdrawals", "{'name':'a','periods':['2020']}").expect(200);
        long id = post("/withdrawals", "{'name':'a','from':'2022','to':'2023'},{'name':'b','all':true}")
                .expect(201)
                .at("/id")
                .asLong();
        assertThat(get("/series").databank()).isEqualTo(Databank.of(Series.of("a", Period.year(2021), 2.5)));
        assertThat(get("/vintages/" + id).at("/withdrawn/b/0").asString()).isEqualTo("2020");
        API.get(base + "/vintages/" + id + "?format=csv").expect(200);
    }

    @Test
    void unclearWithdrawalsAreAllReportedAndNoneIsStored() {
        assertThat(post(
                                "/withdrawals",
                                "{'name':'b','all':true},{'name':'a'},{'name':'c','all':true},{'name':'a','periods':['2021-Q1']},{'name':'a','periods':['1999']}")
                        .expect(422)
                        .faults())
                .extracting(Fault::field)
                .containsExactly("series[1].periods", "series[2].name", "series[3].periods", "series[4].periods");
        assertThat(get("/series").values("b")).containsExactly(7);
        API.as("reader").post(base + "/withdrawals", "{}").expect(403);
    }

    @Test
    void theHistoryOfASeriesIsGivenByPeriodAndByVintage() {
        Reply history = get("/revisions?series=a");
        assertThat(history.at("/items/0/releases").findValuesAsString("kind")).containsExactly("new", "withdrawn");
        assertThat(history.at("/items/1/releases").findValuesAsString("value")).containsExactly("2.0", "2.5");
        assertThat(get("/first-releases").values("a")).containsExactly(1, 2, 3);
        assertThat(get("/editions?series=a").databank().series())
                .extracting(Series::length)
                .containsExactly(2, 3, 2);
        API.get(base + "/revisions?series=nothing").expect(422);
        API.get(base + "/revisions?series=a&frequency=daily").expect(422);
    }

    @Test
    void changesLieBetweenVintagesOrDates() {
        Reply changes = get("/changes?names=a&since=" + january);
        assertThat(changes.at("/items").findValuesAsString("kind")).containsExactly("withdrawn", "revised", "new");
        assertThat(changes.at("/items/1/oldValue").asDouble()).isEqualTo(2);
        assertThat(changes.at("/items/1/newValue").asDouble()).isEqualTo(2.5);
        assertThat(get("/changes?since=2024-01-15&until=2024-02-15")
                        .at("/counts/new")
                        .asInt())
                .isEqualTo(2);
        assertThat(get("/changes").at("/total").asInt()).isEqualTo(1);
        API.get(base + "/changes?since=2024-03-15&until=" + january).expect(422);
        API.get(base + "/changes?since=99999999").expect(422);
    }

    @Test
    void metadataAreVersionedAndSearched() {
        post("/metadata?releasedAt=2024-04-01", "{'name':'a','description':'Індекс цін " + name + "','unit':'percent'}")
                .expect(201);
        assertThat(post("/metadata?releasedAt=2024-05-01", "{'name':'a','unit':'index'}")
                        .expect(201)
                        .at("/warnings/0")
                        .asString())
                .contains("unit from 'percent' to 'index'");
        assertThat(get("/series?asOf=2024-04-15").databank().get("a").metadata().unit())
                .isEqualTo("percent");
        assertThat(get("/revisions?series=a").at("/metadata").findValuesAsString("unit"))
                .containsExactly("percent", "index");
        assertThat(get("/changes").at("/metadata/0/newMetadata/unit").asString())
                .isEqualTo("index");

        String search = "/api/v1/series?q=" + URLEncoder.encode("ЦІН " + name, StandardCharsets.UTF_8);
        assertThat(API.get(search).expect(200).at("/items/0/unit").asString()).isEqualTo("index");
        assertThat(API.get(search + "+percent").at("/total").asInt()).isZero();
        assertThat(API.get(search + "+percent&asOf=2024-04-15")
                        .at("/items/0/dataset")
                        .asString())
                .isEqualTo(name);

        post("/metadata", "{'name':'a','unit':''}").expect(201);
        assertThat(get("/series").databank().get("a").metadata().unit()).isNull();
        assertThat(get("/series").values("a")).containsExactly(2.5, 3);
    }

    private Reply get(String path) {
        return API.get(base + path).expect(200);
    }

    private Reply post(String path, String entries) {
        return API.post(base + path, "{\"series\":[" + entries.replace('\'', '"') + "]}");
    }
}
