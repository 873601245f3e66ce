package io.obriy.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import tools.jackson.databind.json.JsonMapper;

/** An immutable HTTP client for a service on loopback. A JSON body is given as text, or as an object to serialise. */
public final class Api {

    private static final String AUTHORIZATION = "Authorization";
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final int port;
    private final Map<String, String> headers;

    private Api(int port, Map<String, String> headers) {
        this.port = port;
        this.headers = headers;
    }

    public static Api at(int port) {
        return new Api(port, Map.of());
    }

    public Api as(String role) {
        return as(role, "core");
    }

    public Api as(String role, String team) {
        return withToken(TestTokens.of(role, team));
    }

    public Api withToken(String token) {
        return header(AUTHORIZATION, "Bearer " + token);
    }

    public Api anonymous() {
        Map<String, String> fewer = new HashMap<>(headers);
        fewer.remove(AUTHORIZATION);
        return new Api(port, fewer);
    }

    public Api header(String name, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(name, value);
        return new Api(port, more);
    }

    public Reply get(String path) {
        return exchange(request(path).GET());
    }

    public Reply delete(String path) {
        return exchange(request(path).DELETE());
    }

    public Reply post(String path) {
        return exchange(request(path).POST(HttpRequest.BodyPublishers.noBody()));
    }

    public Reply post(String path, Object json) {
        return sendJson("POST", path, json);
    }

    public Reply put(String path, Object json) {
        return sendJson("PUT", path, json);
    }

    public Reply putText(String path, String text) {
        return send("PUT", path, "text/plain", text.getBytes(UTF_8));
    }

    public Reply multipart(String method, String path, String fileName, byte[] content) {
        String boundary = UUID.randomUUID().toString();
        var body = new ByteArrayOutputStream();
        body.writeBytes(("--" + boundary + "\r\nContent-Disposition: form-data; name=\"file\"; filename=\"" + fileName
                        + "\"\r\n\r\n")
                .getBytes(UTF_8));
        body.writeBytes(content);
        body.writeBytes(("\r\n--" + boundary + "--\r\n").getBytes(UTF_8));
        return send(method, path, "multipart/form-data; boundary=" + boundary, body.toByteArray());
    }

    public Reply send(String method, String path, String contentType, byte[] body) {
        return exchange(request(path)
                .setHeader("Content-Type", contentType)
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body)));
    }

    private Reply sendJson(String method, String path, Object json) {
        String text = json instanceof String given ? given : JsonMapper.shared().writeValueAsString(json);
        return send(method, path, "application/json", text.getBytes(UTF_8));
    }

    private HttpRequest.Builder request(String path) {
        var request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .timeout(Duration.ofMinutes(3));
        headers.forEach(request::header);
        return request;
    }

    private static Reply exchange(HttpRequest.Builder request) {
        try {
            return new Reply(HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupted);
        }
    }
}
