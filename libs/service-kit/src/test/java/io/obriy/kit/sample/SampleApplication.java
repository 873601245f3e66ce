package io.obriy.kit.sample;

import io.obriy.kit.Services;
import io.obriy.kit.client.ServiceClients;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.AsOf;
import io.obriy.kit.web.DatabankQuery;
import io.obriy.kit.web.Idempotency;
import io.obriy.kit.web.IdempotencyKey;
import io.obriy.kit.web.Paged;
import io.obriy.kit.web.Paging;
import io.obriy.kit.web.PreferredWait;
import io.obriy.kit.web.Upload;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.tune.Tune;
import io.obriy.testkit.Api;
import io.obriy.testkit.TestDatabase;
import io.obriy.testkit.TestSettings;
import java.util.List;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.http.ResponseEntity;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The smallest service that uses every convention. */
@SpringBootApplication(proxyBeanMethods = false)
class SampleApplication {

    static SpringApplicationBuilder builder() {
        return Services.builder(SampleApplication.class, "sample", 0);
    }

    static final class Running {
        static final TestDatabase DATABASE = TestDatabase.create();
        static final StubServer STUB = new StubServer();
        static final int PORT = Services.port(builder()
                .run(TestSettings.on(
                        DATABASE,
                        "--obriy.max-body-size=4KB",
                        "--obriy.client-timeout=2s",
                        "--obriy.cors.origins=, https://Board.example:443/ ,http://localhost:3000",
                        "--obriy.security.issuer=" + STUB.url(),
                        "--obriy.security.roles-claim=realm_access.roles")));
        static final Api API = Api.at(PORT).as("forecaster");

        private Running() {}
    }

    record Note(String text, Integer horizon, Period start, AsOf asOf, List<Tune> tunes) {}

    record Echo(String text, String detail) {}

    @RestController
    @RequestMapping("/api/v1")
    @Requires(Role.READER)
    static class Routes {
        private final Idempotency idempotency;
        private final JdbcClient jdbc;
        private final ServiceClients clients;

        Routes(Idempotency idempotency, JdbcClient jdbc, ServiceClients clients) {
            this.idempotency = idempotency;
            this.jdbc = jdbc;
            this.clients = clients;
        }

        @GetMapping("/me")
        Echo me(Caller caller) {
            return new Echo(caller.toString(), caller.team());
        }

        @PostMapping("/notes")
        @Requires(Role.CONTRIBUTOR)
        Integer create(@RequestBody Note note, IdempotencyKey key) {
            return idempotency.once(
                    key,
                    note,
                    Integer.class,
                    () -> jdbc.sql("insert into note (text) values (?) returning id")
                            .param(note.text())
                            .query(Integer.class)
                            .single());
        }

        @GetMapping("/letters")
        Paged<String> letters(Paging paging) {
            return paging.slice(List.of("a", "b", "c"));
        }

        @GetMapping("/moment")
        Echo moment(@RequestParam AsOf asOf, PreferredWait wait) {
            return new Echo(asOf.toString(), wait.duration().toString());
        }

        @GetMapping("/series")
        ResponseEntity<Object> series(DatabankQuery query) {
            Period start = Period.quarter(2020, 1);
            return query.reply("sample", Databank.of(Series.of("cpi", start, 1, 2, 3), Series.of("gdp", start, 4)));
        }

        @GetMapping("/named")
        ResponseEntity<Object> named(@RequestParam String stem, DatabankQuery query) {
            return query.reply(stem, Databank.EMPTY);
        }

        @RequestMapping(
                path = "/files",
                method = {RequestMethod.POST, RequestMethod.PUT})
        Echo upload(@RequestParam(required = false) String label, Upload upload) {
            return new Echo(upload.text(), label);
        }

        @GetMapping("/next")
        ResponseEntity<byte[]> next(@RequestParam int port, @RequestParam String route, Caller caller) {
            return clients.to("next service", "http://127.0.0.1:" + port)
                    .get(caller, "/api/v1/{route}", route)
                    .send()
                    .relay();
        }
    }
}
