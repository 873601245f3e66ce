package io.obriy.kit.sample;

import static io.obriy.kit.sample.SampleApplication.Running.API;
import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.testkit.Api;
import io.obriy.testkit.Reply;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.http.ContentDisposition;

/** What a page of another origin meets. */
class DashboardTest {

    private static final String BOARD = "https://board.example";
    private static final String SERIES = "/api/v1/series";
    private static final String ALLOWED = "Access-Control-Allow-Origin";

    @Test
    void aPreflightNeedsNoToken() {
        Reply reply = preflight(BOARD).expect(200);

        assertThat(reply.header(ALLOWED)).isEqualTo(BOARD);
        assertThat(reply.header("Access-Control-Allow-Methods")).contains("PUT");
        assertThat(reply.header("Access-Control-Allow-Headers")).contains("authorization", "idempotency-key");
        assertThat(reply.header("Access-Control-Allow-Credentials")).isNull();
    }

    @Test
    void aListedOriginReadsRepliesAndRefusals() {
        Api page = API.header("Origin", BOARD);
        Reply reply = page.get(SERIES).expect(200);

        assertThat(reply.header("Access-Control-Expose-Headers"))
                .contains("ETag", "Location", "Retry-After", "Content-Disposition");
        assertThat(List.of(
                        reply,
                        page.header("If-None-Match", reply.header("ETag"))
                                .get(SERIES)
                                .expect(304),
                        page.anonymous().get(SERIES).expect(401),
                        page.get(SERIES + "?format=x").expect(422)))
                .allSatisfy(one -> assertThat(one.header(ALLOWED)).isEqualTo(BOARD));
    }

    @Test
    void anotherOriginIsToldNothing() {
        for (String origin :
                List.of("https://board.example.org", "http://board.example", "http://localhost:3001", "null")) {
            Reply refused = preflight(origin).expect(403);
            assertThat(refused.header(ALLOWED)).isNull();
            assertThat(refused.text()).contains("OBRIY_CORS_ORIGINS");
            Reply reply = API.header("Origin", origin).get(SERIES).expect(200);
            assertThat(reply.header(ALLOWED)).isNull();
            assertThat(reply.header("Vary")).isEqualTo("Origin");
        }
    }

    @Test
    void aDatabankComesAsLongCsv() {
        Reply reply = API.get(SERIES + "?format=csv-long&to=2020-Q2").expect(200);

        assertThat(reply.text().lines().skip(1))
                .containsExactly(
                        "cpi,2020-Q1,2020-01-01,1,quarterly,,",
                        "cpi,2020-Q2,2020-04-01,2,quarterly,,",
                        "gdp,2020-Q1,2020-01-01,4,quarterly,,");
        assertThat(reply.header("Content-Disposition")).contains("sample.csv");
    }

    @Test
    void aFileNameCannotBreakItsHeader() {
        String stem = "ціни\"; x=\\\r\nX-Added: 1";
        Reply reply = API.get("/api/v1/named?format=csv&stem=" + URLEncoder.encode(stem, StandardCharsets.UTF_8))
                .expect(200);

        assertThat(reply.header("X-Added")).isNull();
        assertThat(ContentDisposition.parse(reply.header("Content-Disposition")).getFilename())
                .isEqualTo(stem + ".csv");
    }

    private static Reply preflight(String origin) {
        return API.anonymous()
                .header("Origin", origin)
                .header("Access-Control-Request-Method", "PUT")
                .header("Access-Control-Request-Headers", "authorization,idempotency-key")
                .send("OPTIONS", "/api/v1/files", "text/plain", new byte[0]);
    }
}
