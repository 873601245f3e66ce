package io.obriy.data.pull;

import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.containing;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static com.github.tomakehurst.wiremock.client.WireMock.temporaryRedirect;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;
import static io.obriy.data.RunningService.API;
import static io.obriy.data.RunningService.freshName;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import com.github.tomakehurst.wiremock.http.Fault;
import com.github.tomakehurst.wiremock.stubbing.Scenario;
import io.obriy.data.DataApplication;
import io.obriy.data.RunningService;
import io.obriy.kit.Services;
import io.obriy.series.Metadata;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.testkit.Api;
import io.obriy.testkit.Reply;
import io.obriy.testkit.TestSettings;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.context.ConfigurableApplicationContext;

class PullTest {

    private static final String KEY = "0123456789abcdef0123456789abcdef";
    private static final WireMockServer MOCK = mock();
    private static final WireMockServer ELSEWHERE = mock();
    private static final ConfigurableApplicationContext SERVICE = DataApplication.builder()
            .run(TestSettings.on(
                    RunningService.DATABASE,
                    "--obriy.pull.sources.nbu.kind=nbu",
                    "--obriy.pull.sources.nbu.url=" + url(MOCK),
                    "--obriy.pull.sources.ecb.kind=sdmx",
                    "--obriy.pull.sources.ecb.url=" + url(MOCK) + "/service/",
                    "--obriy.pull.sources.fred.kind=fred",
                    "--obriy.pull.sources.fred.url=" + url(MOCK) + "/fred",
                    "--obriy.pull.sources.fred.key=" + KEY,
                    "--obriy.pull.timeout=1s",
                    "--obriy.pull.backoff=10ms",
                    "--obriy.pull.limit=20KB"));
    private static final Api PULLS = Api.at(Services.port(SERVICE)).as("forecaster");

    private static final String EURO =
            "{'source':'ecb','query':'EXR/Q.USD.EUR.SP00.A','from':'2024-Q1','series':{'*':'usd_per_eur'}}";
    private static final String GDP = "{'source':'fred','query':'GDPC1','series':{'GDPC1':'us_gdp'}}";
    private static final String ECB_REPLY = """
            KEY,FREQ,CURRENCY,CURRENCY_DENOM,EXR_TYPE,EXR_SUFFIX,TIME_PERIOD,OBS_VALUE,OBS_STATUS,TITLE,UNIT,UNIT_MULT
            EXR.Q.USD.EUR.SP00.A,Q,USD,EUR,SP00,A,2024-Q1,1.0858,A,US dollar/Euro,USD,0
            EXR.Q.USD.EUR.SP00.A,Q,USD,EUR,SP00,A,2024-Q2,1.0767,A,US dollar/Euro,USD,0
            """;

    private final String dataset = "/api/v1/datasets/" + freshName();

    @BeforeEach
    void forgetStubs() {
        MOCK.resetAll();
    }

    @AfterAll
    static void stop() {
        SERVICE.close();
        MOCK.stop();
        ELSEWHERE.stop();
    }

    @Test
    void anSdmxPullIsAVintageThatNamesItsOrigin() {
        MOCK.stubFor(get("/service/data/EXR/Q.USD.EUR.SP00.A?startPeriod=2024-Q1")
                .withHeader("Accept", containing("sdmx.data+csv"))
                .willReturn(ok(ECB_REPLY)));
        assertThat(pull("?dryRun=true", EURO).expect(200).values("usd_per_eur")).containsExactly(1.0858, 1.0767);
        PULLS.get(dataset + "/series").expect(404);
        pull("", EURO).expect(201);
        pull("", EURO).expect(200);
        assertThat(PULLS.get(dataset + "/series").values("usd_per_eur")).containsExactly(1.0858, 1.0767);
        assertThat(PULLS.get(dataset + "/vintages").at("/items/0/source").asString())
                .isEqualTo("ecb: " + url(MOCK) + "/service/data/EXR/Q.USD.EUR.SP00.A?startPeriod=2024-Q1");
        assertThat(pull("", EURO.replace("*", "EXR.Q.USD.EUR.SP00.B"))
                        .expect(422)
                        .text())
                .contains("Did you mean");
    }

    @Test
    void anSdmx3PullBoundsTimeByAComponentAndCarriesDeletions() {
        String head = "STRUCTURE,STRUCTURE_ID,ACTION,INDICATOR,FREQ,TIME_PERIOD,OBS_VALUE\n";
        String row = "dataflow,SSSU:DF_PRICES(1.0.0),%s,CPI,M,2024-M0%d,%s\n";
        String request =
                "{'source':'ecb','query':'dataflow/SSSU/DF_PRICES/~/CPI.M','from':'2024-01','to':'2024-02','series':{'*':'cpi'}}";
        MOCK.stubFor(get(urlPathEqualTo("/service/data/dataflow/SSSU/DF_PRICES/~/CPI.M"))
                .willReturn(ok(head + row.formatted("R", 1, "100.4") + row.formatted("R", 2, "100.3"))));
        pull("", request).expect(201);
        assertThat(MOCK.getAllServeEvents().get(0).getRequest().getUrl())
                .endsWith("?c%5BTIME_PERIOD%5D=ge%3A2024-01%2Ble%3A2024-02");
        MOCK.stubFor(get(anyUrl()).willReturn(ok(head + row.formatted("R", 1, "100.5") + row.formatted("D", 2, ""))));
        pull("", request).expect(201);
        assertThat(PULLS.get(dataset + "/series").values("cpi")).containsExactly(100.5);
    }

    @Test
    void theNbuGivesRatesAndStatistics() {
        MOCK.stubFor(get("/NBU_Exchange/exchange_site?end=20240104&json&start=20240102&valcode=usd")
                .willReturn(okJson("""
                [{"exchangedate":"02.01.2024","r030":840,"cc":"USD","txt":"Долар США","enname":"US Dollar","rate":38.0144,"units":1,"rate_per_unit":38.0144,"group":"1","calcdate":"01.01.2024"},
                 {"exchangedate":"03.01.2024","r030":840,"cc":"USD","txt":"Долар США","enname":"US Dollar","rate":38.0775,"units":1,"rate_per_unit":38.0775,"group":"1","calcdate":"02.01.2024"}]""")));
        assertThat(pull(
                                "?dryRun=true",
                                "{'source':'nbu','query':'exchange_site','from':'2024-01-02','to':'2024-01-03','parameters':{'valcode':'usd'}}")
                        .expect(200)
                        .values("USD"))
                .containsExactly(38.0144, 38.0775);
        MOCK.stubFor(get("/NBUStatService/v1/statdirectory/inflation?end=20240301&json&period=m&start=20240101")
                .willReturn(okJson("""
                [{"dt":"20240201","txt":"Індекс споживчих цін","txten":"Consumer price index","id_api":"prices_price_cpi_","leveli":1,"parent":null,"freq":"M","ku":null,"mcrd081":"Total","tzep":"PCPM_","value":0.4},
                 {"dt":"20240301","txt":"Індекс споживчих цін","txten":"Consumer price index","id_api":"prices_price_cpi_","leveli":1,"parent":null,"freq":"M","ku":null,"mcrd081":"Total","tzep":"PCPM_","value":0.3}]""")));
        assertThat(pull(
                                "?dryRun=true",
                                "{'source':'nbu','query':'inflation','from':'2024-01','to':'2024-02','parameters':{'period':'m'},'series':{'*':'cpi'}}")
                        .expect(200)
                        .values("cpi"))
                .containsExactly(0.4, 0.3);
    }

    @Test
    void fredGivesItsFrequencyAndMetadataAndItsKeyIsNeverShown() {
        MOCK.stubFor(get("/fred/series?file_type=json&series_id=GDPC1&api_key=" + KEY)
                .willReturn(okJson("""
                {"seriess":[{"id":"GDPC1","title":"Real GDP for %s","frequency_short":"Q","units":"Billions of Chained 2017 Dollars","seasonal_adjustment":"Seasonally Adjusted Annual Rate"}]}""".formatted(KEY))));
        MOCK.stubFor(get("/fred/series/observations?file_type=json&series_id=GDPC1&api_key=" + KEY)
                .willReturn(okJson("""
                {"realtime_start":"2024-09-01","realtime_end":"2024-09-01","units":"lin","count":2,"offset":0,"limit":100000,"observations":[
                 {"realtime_start":"2024-09-01","realtime_end":"2024-09-01","date":"2023-10-01","value":"."},
                 {"realtime_start":"2024-09-01","realtime_end":"2024-09-01","date":"2024-01-01","value":"22758.752"}]}""")));
        Reply receipt = pull("", GDP).expect(201);
        Reply stored = PULLS.get(dataset + "/vintages/" + receipt.at("/id").asLong());
        assertThat(stored.databank().get("us_gdp"))
                .isEqualTo(Series.of("us_gdp", Period.quarter(2024, 1), 22758.752)
                        .with(new Metadata(
                                "Real GDP for ***",
                                "Billions of Chained 2017 Dollars",
                                "FRED",
                                "Seasonally Adjusted Annual Rate")));
        MOCK.stubFor(get(anyUrl())
                .willReturn(status(400)
                        .withBody(
                                "{\"error_code\":400,\"error_message\":\"The key " + KEY + " is not registered.\"}")));
        assertThat(receipt.text()
                        + stored.text()
                        + PULLS.get("/api/v1/sources").expect(200).text()
                        + pull("", GDP).expect(502).text())
                .contains("is not registered")
                .doesNotContain(KEY);
    }

    @Test
    void aBusySourceIsTriedAgainWhenItSays() {
        MOCK.stubFor(get(anyUrl())
                .inScenario("busy")
                .whenScenarioStateIs(Scenario.STARTED)
                .willSetStateTo("free")
                .willReturn(status(429).withHeader("Retry-After", "1")));
        MOCK.stubFor(
                get(anyUrl()).inScenario("busy").whenScenarioStateIs("free").willReturn(ok(ECB_REPLY)));
        long began = System.nanoTime();
        pull("", EURO).expect(201);
        assertThat(Duration.ofNanos(System.nanoTime() - began)).isGreaterThan(Duration.ofSeconds(1));
    }

    @Test
    void failuresAreBoundedAndStoreNothing() {
        assertFails(status(503), 502, 3, "answered 503");
        assertFails(status(503).withHeader("Retry-After", "3600"), 502, 1, "in 3600 seconds");
        assertFails(status(404).withBody("No results found"), 502, 1, "No results found");
        assertFails(ok("x".repeat(30_000)), 502, 1, "more than 20480 bytes");
        assertFails(ok("<html><body>Maintenance</body></html>"), 502, 1, "cannot be read");
        assertFails(ok().withFault(Fault.MALFORMED_RESPONSE_CHUNK), 502, 3, "broke off");
        assertFails(ok(ECB_REPLY).withChunkedDribbleDelay(10, 2500), 504, 3, "within 1000 ms");
        PULLS.get(dataset + "/series").expect(404);
    }

    @Test
    void aRedirectIsFollowedOnlyOnTheSameHost() {
        assertFails(temporaryRedirect(url(ELSEWHERE) + "/moved"), 502, 1, "redirects away");
        assertThat(ELSEWHERE.getAllServeEvents()).isEmpty();
        assertFails(temporaryRedirect("/moved"), 502, 4, "redirects more than");
        MOCK.stubFor(get("/moved").willReturn(ok(ECB_REPLY)));
        pull("", EURO).expect(201);
    }

    @Test
    void aRequestCannotChooseTheAddress() {
        for (String query : List.of("../other", "a/../../b", "%2e%2e/b", "a?b=c", "a#b", "/a", "", url(ELSEWHERE))) {
            assertThat(pull("", "{'source':'ecb','query':'" + query + "'}")
                            .expect(422)
                            .at("/errors/0/field")
                            .asString())
                    .isEqualTo("query");
        }
        pull("", "{'source':'" + url(ELSEWHERE) + "','query':'a'}").expect(422);
        pull("", "{'source':'fred','query':'a','parameters':{'api_key':'b'}}").expect(422);
        assertThat(MOCK.getAllServeEvents()).isEmpty();
        assertThat(ELSEWHERE.getAllServeEvents()).isEmpty();
    }

    @Test
    void thereAreNoSourcesByDefault() {
        assertThat(API.get("/api/v1/sources").expect(200).at("/total").asInt()).isZero();
    }

    private void assertFails(ResponseDefinitionBuilder reply, int status, int calls, String cause) {
        MOCK.resetAll();
        MOCK.stubFor(get(anyUrl()).willReturn(reply));
        assertThat(pull("", EURO).expect(status).text()).contains(cause);
        assertThat(MOCK.getAllServeEvents()).hasSize(calls);
    }

    private Reply pull(String query, String request) {
        return PULLS.post(dataset + "/pulls" + query, request.replace('\'', '"'));
    }

    private static WireMockServer mock() {
        var server = new WireMockServer(
                WireMockConfiguration.options().bindAddress("127.0.0.1").dynamicPort());
        server.start();
        return server;
    }

    private static String url(WireMockServer server) {
        return "http://127.0.0.1:" + server.port();
    }
}
