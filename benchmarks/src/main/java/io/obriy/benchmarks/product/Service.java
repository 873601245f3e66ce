package io.obriy.benchmarks.product;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A client of one service, which keeps its connection open and waits for runs. Paths are under {@code /api/v1}. */
public record Service(int port, String token) {

    public JsonNode get(String path) throws IOException {
        return send("GET", path, "", null);
    }

    public JsonNode post(String path, Object json) throws IOException {
        return post(path, "application/json", JsonMapper.shared().writeValueAsBytes(json));
    }

    public JsonNode post(String path, String contentType, byte[] body) throws IOException {
        return send("POST", path, contentType, body);
    }

    public JsonNode put(String path, String text) throws IOException {
        return send("PUT", path, "text/plain", text.getBytes(StandardCharsets.UTF_8));
    }

    private JsonNode send(String method, String path, String contentType, byte @Nullable [] body) throws IOException {
        HttpURLConnection call = connect(port, "/api/v1" + path);
        call.setRequestMethod(method);
        call.setRequestProperty("Accept", "application/json");
        call.setRequestProperty("Authorization", "Bearer " + token);
        call.setRequestProperty("Prefer", "wait=600");
        if (body != null) {
            call.setDoOutput(true);
            call.setRequestProperty("Content-Type", contentType);
            try (OutputStream out = call.getOutputStream()) {
                out.write(body);
            }
        }
        boolean refused = call.getResponseCode() >= HttpURLConnection.HTTP_BAD_REQUEST;
        try (InputStream in = refused ? call.getErrorStream() : call.getInputStream()) {
            JsonNode reply = JsonMapper.shared().readTree(in == null ? new byte[0] : in.readAllBytes());
            if (refused) {
                throw new IOException(method + " " + path + " gave " + call.getResponseCode() + ": " + reply);
            }
            return reply;
        }
    }

    static HttpURLConnection connect(int port, String path) throws IOException {
        return (HttpURLConnection)
                URI.create("http://127.0.0.1:" + port + path).toURL().openConnection(Proxy.NO_PROXY);
    }
}
