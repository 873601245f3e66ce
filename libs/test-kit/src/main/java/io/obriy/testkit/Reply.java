package io.obriy.testkit;

import io.obriy.series.Databank;
import io.obriy.series.fault.Fault;
import io.obriy.series.format.DatabankJson;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What a service answered. */
public final class Reply {

    private static final JsonMapper JSON = JsonMapper.shared();

    private final HttpResponse<byte[]> response;

    Reply(HttpResponse<byte[]> response) {
        this.response = response;
    }

    /** Fails the test, showing the body, unless the status is this one. */
    public Reply expect(int status) {
        if (status() != status) {
            throw new AssertionError("Expected " + status + " but " + this);
        }
        return this;
    }

    public int status() {
        return response.statusCode();
    }

    public @Nullable String header(String name) {
        return response.headers().firstValue(name).orElse(null);
    }

    public byte[] bytes() {
        return response.body().clone();
    }

    public String text() {
        return new String(response.body(), StandardCharsets.UTF_8);
    }

    public JsonNode json() {
        return JSON.readTree(response.body());
    }

    /** The node at a JSON pointer, such as {@code /items/0/name}. */
    public JsonNode at(String pointer) {
        return json().at(pointer);
    }

    public Databank databank() {
        return JSON.readValue(response.body(), DatabankJson.class).toDatabank();
    }

    /** The values of one series of a databank, with NaN for null. */
    public double[] values(String name) {
        return databank().get(name).values();
    }

    /** The {@code errors} of a problem. */
    public List<Fault> faults() {
        return List.of(JSON.treeToValue(json().required("errors"), Fault[].class));
    }

    @Override
    public String toString() {
        return response.request().method() + " " + response.uri() + " gave " + status() + ": " + text();
    }
}
