package io.obriy.standalone.demo;

import io.obriy.series.fault.Fault;
import io.obriy.standalone.home.LaunchException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Calls one service's API. A refusal becomes a {@link LaunchException} that opens with what was being tried. */
public final class Client {

    private static final JsonMapper JSON = JsonMapper.shared();
    private static final Duration LONGEST_RUN = Duration.ofMinutes(2);
    private static final int PAGE_SIZE = 100;
    private static final List<String> UNFINISHED = List.of("queued", "running");

    private final HttpClient http;
    private final URI service;
    private final String token;

    Client(HttpClient http, URI service, String token) {
        this.http = http;
        this.service = service;
        this.token = token;
    }

    public JsonNode get(String path) {
        return answer("Cannot read " + path, send(request(path).GET()));
    }

    byte[] download(String path) {
        HttpResponse<byte[]> response = send(request(path).GET());
        if (response.statusCode() != HttpStatus.OK.value()) {
            throw new LaunchException("Cannot read " + path + ": " + describe(JSON.readTree(response.body())));
        }
        return response.body();
    }

    /** Every item of a paged list; none if what would hold them does not exist. */
    public List<JsonNode> list(String path) {
        List<JsonNode> items = new ArrayList<>();
        for (int page = 0; ; page++) {
            var response =
                    send(request(path + "?size=" + PAGE_SIZE + "&page=" + page).GET());
            if (response.statusCode() == HttpStatus.NOT_FOUND.value()) {
                return items;
            }
            JsonNode found = answer("Cannot read " + path, response).required("items");
            found.forEach(items::add);
            if (found.size() < PAGE_SIZE) {
                return items;
            }
        }
    }

    public JsonNode post(String ifRefused, String path, Object body) {
        return post(ifRefused, path, MediaType.APPLICATION_JSON_VALUE, JSON.writeValueAsBytes(body));
    }

    public JsonNode post(String ifRefused, String path, String contentType, byte[] body) {
        return answer(
                ifRefused,
                send(request(path)
                        .header("Content-Type", contentType)
                        .POST(HttpRequest.BodyPublishers.ofByteArray(body))));
    }

    public void put(String ifRefused, String path, byte[] body) {
        answer(ifRefused, send(request(path).PUT(HttpRequest.BodyPublishers.ofByteArray(body))));
    }

    /** Starts a run of the forecast service, waits however long it takes, and gives its result. */
    public JsonNode run(String ifRefused, Object request) {
        JsonNode run = post(ifRefused, "/runs", request);
        String path = "/runs/" + run.required("id").asString();
        while (UNFINISHED.contains(run.required("status").asString())) {
            run = answer(ifRefused, send(waiting(path).GET()));
        }
        if (!run.hasNonNull("result")) {
            throw new LaunchException(ifRefused + ": "
                    + (run.hasNonNull("error") ? describe(run.required("error")) : "the run was cancelled."));
        }
        return run.required("result");
    }

    JsonNode postAndWait(String ifRefused, String path) {
        return answer(ifRefused, send(waiting(path).POST(HttpRequest.BodyPublishers.noBody())));
    }

    /** A problem in one line: its first fault, and how many more there are. */
    static String describe(JsonNode problem) {
        JsonNode faults = problem.path("errors");
        if (faults.isEmpty()) {
            return problem.path("detail").asString(problem.toString());
        }
        return JSON.treeToValue(faults.required(0), Fault.class).describe()
                + (faults.size() == 1 ? "" : " (" + faults.size() + " faults in all)");
    }

    private HttpRequest.Builder waiting(String path) {
        return request(path).header("Prefer", "wait=" + LONGEST_RUN.toSeconds());
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(service.resolve("/api/v1" + path))
                .timeout(LONGEST_RUN.multipliedBy(2))
                .header("Authorization", "Bearer " + token);
    }

    private HttpResponse<byte[]> send(HttpRequest.Builder request) {
        return http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .join();
    }

    private static JsonNode answer(String ifRefused, HttpResponse<byte[]> response) {
        JsonNode body = JSON.readTree(response.body());
        if (response.statusCode() >= HttpStatus.BAD_REQUEST.value()) {
            throw new LaunchException(ifRefused + ": " + describe(body));
        }
        return body;
    }
}
