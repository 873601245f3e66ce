package io.obriy.forecast;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;

/** A data service on loopback that has the recipe {@code output}, and fails on the recipe {@code broken}. */
final class DataServiceStub {

    static final String OUTPUT = """
            {"series": [{"name": "y", "start": "2020-Q1", "values": [12, null, 14, 18]}],
             "recipe": {"name": "output", "version": 3},
             "asOf": "2021-02-01T00:00:00Z", "storedBy": "2021-03-01T00:00:00Z",
             "vintages": [{"dataset": "accounts", "id": 7, "releasedAt": "2021-01-20T00:00:00Z"}],
             "warnings": ["z was left out."]}
            """;
    private static final String ABSENT = """
            {"type": "urn:obriy:problem:not-found", "title": "Not found", "status": 404, "detail": "No recipe",
             "errors": [{"cause": "There is no such recipe", "remedy": "Put it first."}]}
            """;

    private final HttpServer server;
    /** Until then the recipe {@code slow} keeps back its data to 2020-Q1, on which it then fails. */
    final CompletableFuture<Void> slowEnds = new CompletableFuture<>();

    volatile String lastQuery;
    volatile String lastAuthorization;

    DataServiceStub() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        server.createContext("/", exchange -> answer(exchange, 404, ABSENT));
        server.createContext("/api/v1/recipes/output/series", exchange -> answer(exchange, 200, OUTPUT));
        server.createContext("/api/v1/recipes/broken/series", exchange -> answer(exchange, 500, "{}"));
        server.createContext("/api/v1/recipes/slow/series", exchange -> {
            if (String.valueOf(exchange.getRequestURI().getQuery()).contains("until=2020-Q1")) {
                slowEnds.join();
                answer(exchange, 500, "{}");
            } else {
                answer(exchange, 200, OUTPUT.replace("output", "slow"));
            }
        });
        server.setExecutor(Executors.newCachedThreadPool());
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private void answer(HttpExchange exchange, int status, String body) throws IOException {
        lastQuery = exchange.getRequestURI().getQuery();
        lastAuthorization = exchange.getRequestHeaders().getFirst("Authorization");
        exchange.sendResponseHeaders(status, 0);
        exchange.getResponseBody().write(body.getBytes(UTF_8));
        exchange.close();
    }
}
