package io.obriy.kit.sample;

import static io.obriy.kit.sample.SampleApplication.Running.API;
import static io.obriy.kit.sample.SampleApplication.Running.DATABASE;
import static io.obriy.kit.sample.SampleApplication.Running.PORT;
import static io.obriy.kit.sample.SampleApplication.Running.STUB;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.obriy.series.fault.Fault;
import io.obriy.testkit.Api;
import io.obriy.testkit.Reply;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.sql.SQLException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;

class ConventionsTest {

    private static final String NOTES = "/api/v1/notes";
    private static final String FORM = "application/x-www-form-urlencoded";

    @Test
    void everyFailureIsAProblem() {
        assertProblem(API.get("/api/v1/nothing"), 404, "not-found");
        assertProblem(API.header("Accept", "text/html").delete(NOTES), 405, "method-not-allowed");
        assertProblem(API.header("Accept", "image/png").get("/api/v1/me"), 406, "not-acceptable");
        assertProblem(API.send("POST", NOTES, FORM, "{}".getBytes(UTF_8)), 415, "unsupported-media-type");
        assertProblem(
                API.send("POST", NOTES, "application/yaml", "text: a".getBytes(UTF_8)), 415, "unsupported-media-type");
        assertProblem(API.get("/api/v1/a%2Fb"), 400, "malformed-request");
        assertProblem(API.get("/api/v1//me"), 400, "malformed-request");
        assertProblem(API.get("/api/v1/letters?page=%ff"), 400, "malformed-request");
        for (String body : List.of("", "{\"text\": ", "{} {}", "{\"text\": \"a\", \"text\": \"b\"}")) {
            assertProblem(API.post(NOTES, body), 400, "malformed-request");
        }
        for (String body : List.of("null", "[]", "{\"text\": \"\\u0000\"}", "{\"horizon\": 99999999999}")) {
            assertProblem(API.post(NOTES, body), 422, "invalid-input");
        }
    }

    @Test
    void everyFaultOfABodyIsReportedWithItsPath() {
        List<Fault> faults = API.post(NOTES, """
                        {"txet": "a", "horizon": 2.5, "start": "2020-Q5", "asOf": "soon", "tunes": [
                          {"type": "fixx"},
                          {"type": "soft", "varaible": "y", "values": {"2020": 1}, "std": 1},
                          {"type": "fix", "variable": "y", "values": {"2020": "1"}, "colour": 1}]}
                        """).expect(422).faults();

        assertThat(faults)
                .extracting(Fault::field)
                .contains(
                        "txet",
                        "horizon",
                        "start",
                        "asOf",
                        "tunes[0].type",
                        "tunes[1].varaible",
                        "tunes[1].variable",
                        "tunes[2].values.2020")
                .doesNotHaveDuplicates();
        assertThat(faults)
                .extracting(Fault::remedy)
                .contains("Did you mean 'text'?", "Did you mean 'fix'?", "Did you mean 'variable'?");
        API.post(NOTES, "{\"text\": \"a\", \"horizon\": 12.0, \"start\": \"2020\"}")
                .expect(200);
    }

    @Test
    void listsArePaged() {
        assertThat(API.get("/api/v1/letters?page=1&size=2").text())
                .isEqualTo("{\"items\":[\"c\"],\"page\":1,\"size\":2,\"total\":3}");
        assertThat(API.get("/api/v1/letters?page=-1&size=0").expect(422).faults())
                .hasSize(2);
    }

    @Test
    void asOfIsAnInstantOrTheEndOfADay() {
        assertThat(API.header("Prefer", "respond-async, wait=7")
                        .get("/api/v1/moment?asOf=2026-10-15")
                        .text())
                .contains("2026-10-15T23:59:59.999999Z", "PT7S");
        assertThat(API.get("/api/v1/moment?asOf=2026-10-15T12:00:00+03:00").text())
                .contains("2026-10-15T09:00:00Z");
        assertThat(API.get("/api/v1/moment?asOf=2026-02-30").expect(422).text()).contains("neither a date");
        assertThat(API.get("/api/v1/moment?asof=2026-10-15").expect(422).text()).contains("Did you mean 'asOf'?");
    }

    @Test
    void aDatabankIsCutAndTaggedInEveryFormat() {
        assertThat(API.get("/api/v1/series?names=cpi&from=2020Q2").values("cpi"))
                .containsExactly(2, 3);
        assertThat(API.get("/api/v1/series?names=gdp,cpi&to=2020-06&format=csv").text())
                .isEqualTo("period,gdp,cpi\n2020-Q1,4,1\n2020-Q2,,2\n");
        assertThat(API.get("/api/v1/series?names=cpj").expect(422).text()).contains("Did you mean 'cpi'?");
        for (String format : List.of("json", "csv", "xlsx")) {
            String path = "/api/v1/series?format=" + format;
            Api cached = API.header("If-None-Match", API.get(path).expect(200).header("ETag"));
            cached.get(path).expect(304);
            cached.get(path + "&names=gdp").expect(200);
        }
    }

    @Test
    void aFileArrivesWholeWhateverItsContentType() {
        byte[] file = "a=1&label=%zz+ціни".getBytes(UTF_8);
        for (String method : List.of("POST", "PUT")) {
            for (Reply reply : List.of(
                    API.send(method, "/api/v1/files?label=x", FORM, file),
                    API.send(method, "/api/v1/files?label=x", "application/json", file),
                    API.send(method, "/api/v1/files?label=x", "nonsense", file),
                    API.multipart(method, "/api/v1/files?label=x", "f.csv", file))) {
                assertThat(reply.expect(200).text()).isEqualTo("{\"text\":\"a=1&label=%zz+ціни\",\"detail\":\"x\"}");
            }
        }
        assertProblem(API.send("POST", "/api/v1/files", FORM, new byte[0]), 422, "invalid-input");
        assertProblem(API.send("POST", "/api/v1/files", FORM, new byte[5000]), 413, "too-large");
        assertProblem(API.multipart("POST", "/api/v1/files", "f", new byte[5000]), 413, "too-large");
        assertProblem(API.send("POST", "/api/v1/files", "multipart/form-data", file), 400, "malformed-request");
    }

    @Test
    void aKeyCreatesOnceForEachCaller() throws Exception {
        Api keyed = API.header("Idempotency-Key", "k1");
        String note = "{\"text\": \"once\"}";
        Callable<String> create = () -> keyed.post(NOTES, note).expect(200).text();
        var threads = Executors.newFixedThreadPool(8);
        Set<String> ids = new HashSet<>();
        for (var reply : threads.invokeAll(Collections.nCopies(8, create))) {
            ids.add(reply.get());
        }
        threads.shutdown();

        assertThat(ids)
                .hasSize(1)
                .doesNotContain(keyed.as("admin").post(NOTES, note).expect(200).text());
        assertProblem(keyed.post(NOTES, "{\"text\": \"other\"}"), 422, "idempotency-key-reused");
    }

    @Test
    void aFailedRequestLeavesItsKeyFree() {
        Api keyed = API.header("Idempotency-Key", "k2");
        keyed.post(NOTES, "{\"text\": \"\\u0000\"}").expect(422);
        keyed.post(NOTES, "{\"text\": \"mended\"}").expect(200);
    }

    @Test
    void anAppendOnlyTableRefusesChange() throws SQLException {
        try (var connection = DATABASE.connect();
                var statement = connection.createStatement()) {
            for (String change :
                    List.of("update sample.note set text = ''", "delete from sample.note", "truncate sample.note")) {
                assertThatThrownBy(() -> statement.execute(change)).hasMessageContaining("append-only");
            }
        }
    }

    @Test
    void theNextServiceSeesTheCallerAndItsProblemsPassThrough() {
        String next = "/api/v1/next?port=" + PORT + "&route=";
        assertThat(API.as("reader", "labour").get(next + "me").expect(200).text())
                .contains("reader@labour");
        assertThat(API.get(next + "moment").expect(422).faults())
                .extracting(Fault::field)
                .containsExactly("asOf");
    }

    @Test
    void aServiceThatIsDownOrSilentGives503() throws IOException {
        int closed;
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            closed = socket.getLocalPort();
        }
        for (int port : List.of(closed, STUB.port())) {
            Reply reply = API.get("/api/v1/next?route=silence&port=" + port);
            assertProblem(reply, 503, "unavailable");
            assertThat(reply.header("Retry-After")).isEqualTo("5");
        }
    }

    private static void assertProblem(Reply reply, int status, String type) {
        assertThat(reply.expect(status).header("Content-Type")).startsWith("application/problem+json");
        assertThat(reply.at("/type").asString()).isEqualTo("urn:obriy:problem:" + type);
        assertThat(reply.faults()).isNotEmpty();
    }
}
