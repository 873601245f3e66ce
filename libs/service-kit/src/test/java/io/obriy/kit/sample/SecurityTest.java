package io.obriy.kit.sample;

import static io.obriy.kit.sample.SampleApplication.Running.API;
import static io.obriy.kit.sample.SampleApplication.Running.DATABASE;
import static io.obriy.kit.sample.SampleApplication.Running.STUB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.nimbusds.jose.JOSEException;
import io.obriy.kit.security.LocalKey;
import io.obriy.kit.security.Role;
import io.obriy.testkit.Reply;
import io.obriy.testkit.TestSettings;
import io.obriy.testkit.TestTokens;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.annotation.Profile;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

class SecurityTest {

    @Test
    void onlyHealthAndDocsAreOpen() {
        API.anonymous().get("/actuator/health/readiness").expect(200);
        API.anonymous().get("/swagger-ui/index.html").expect(200);
        Reply docs = API.anonymous().get("/v3/api-docs").expect(200);
        assertThat(docs.at("/components/securitySchemes/bearer/scheme").asString())
                .isEqualTo("bearer");
        assertThat(docs.at("/paths/~1api~1v1~1letters/get/parameters").findValuesAsString("name"))
                .containsExactly("page", "size", "If-None-Match");

        Reply refused = API.anonymous().get("/api/v1/me").expect(401);
        assertThat(refused.at("/type").asString()).isEqualTo("urn:obriy:problem:unauthenticated");
        assertThat(refused.header("WWW-Authenticate")).isEqualTo("Bearer");
    }

    @Test
    void aRoleIncludesThoseBeforeIt() {
        assertThat(API.as("reader").post("/api/v1/notes", "{").expect(403).text())
                .contains("needs the role contributor");
        API.as("contributor").post("/api/v1/notes", "{\"text\": \"x\"}").expect(200);
        API.as("admin").post("/api/v1/notes", "{\"text\": \"x\"}").expect(200);
        API.as("visitor").get("/api/v1/me").expect(403);
    }

    @Test
    void badTokensAreRefused() {
        for (String token : List.of(
                "nonsense",
                LocalKey.generate().token("x", Role.ADMIN, null, Duration.ofHours(1)),
                TestTokens.sign(
                        TestTokens.claims("admin", "a").claim("exp", 1000).build()),
                TestTokens.sign(
                        TestTokens.claims("admin", "a").claim("exp", null).build()),
                TestTokens.sign(
                        TestTokens.claims("admin", "a").audience("other").build()))) {
            assertThat(API.withToken(token).get("/api/v1/me").expect(401).faults())
                    .hasSize(1);
        }
    }

    @Test
    void theLocalKeyAndTheIssuerBothSign() throws JOSEException {
        String local = LocalKey.of(TestTokens.KEY).token("local", Role.READER, "prices", Duration.ofMinutes(5));
        assertThat(API.withToken(local).get("/api/v1/me").expect(200).text()).contains("local (reader)", "prices");

        var claims = TestTokens.claims("admin", "fiscal")
                .claim("realm_access", Map.of("roles", List.of("offline", "reader", "forecaster")));
        assertThat(API.withToken(STUB.sign(claims))
                        .get("/api/v1/me")
                        .expect(200)
                        .text())
                .contains("(forecaster)", "fiscal");
        API.withToken(STUB.sign(claims.audience("other"))).get("/api/v1/me").expect(401);
    }

    @Test
    void aKeyFileIsPrivateAndKept(@TempDir Path home) throws IOException {
        Path file = home.resolve("new/token.key");
        String first = LocalKey.loadOrCreate(file).secret();

        assertThat(LocalKey.loadOrCreate(file).secret()).isEqualTo(first);
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void aServiceWithARouteThatDeclaresNoRoleDoesNotStart() {
        assertThatThrownBy(() ->
                        SampleApplication.builder().run(TestSettings.on(DATABASE, "--spring.profiles.active=unmarked")))
                .hasMessageContainingAll("declare no role", "Unmarked");
    }

    @Profile("unmarked")
    @RestController
    static class Unmarked {
        @GetMapping("/api/v1/forgotten")
        String forgotten() {
            return "open to all";
        }
    }

    @Test
    void aServiceThatCannotVerifyTokensDoesNotStart() {
        assertThatThrownBy(() -> SampleApplication.builder().run(TestSettings.on(DATABASE, "--obriy.security.key=")))
                .rootCause()
                .hasMessageContaining("no way to verify tokens");
    }
}
