package io.obriy.kit.client;

import io.obriy.kit.problem.Problem;
import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.kit.web.PreferredWait;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.util.UriComponentsBuilder;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/**
 * Calls one other service with the caller's own token. Its refusals pass through as the same problems; when it is down,
 * slow or broken, the caller gets 503 in bounded time.
 */
public final class ServiceClient {

    private static final Logger LOG = LoggerFactory.getLogger(ServiceClient.class);

    private final String name;
    private final String url;
    private final HttpClient http;
    private final JsonMapper json;
    private final Duration timeout;

    ServiceClient(String name, String url, HttpClient http, JsonMapper json, Duration timeout) {
        this.name = name;
        this.url = url;
        this.http = http;
        this.json = json;
        this.timeout = timeout;
    }

    /** A GET of a path whose {@code {placeholders}} take the variables in order. */
    public Call get(Caller caller, String path, Object... variables) {
        return new Call(HttpRequest.newBuilder().GET(), caller, path, variables);
    }

    /** A GET of something that needs no token. */
    public Call getOpen(String path) {
        return new Call(HttpRequest.newBuilder().GET(), null, path, new Object[0]);
    }

    public Call post(Caller caller, Object body, String path, Object... variables) {
        HttpRequest.Builder request = HttpRequest.newBuilder()
                .header(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON_VALUE)
                .POST(HttpRequest.BodyPublishers.ofByteArray(json.writeValueAsBytes(body)));
        return new Call(request, caller, path, variables);
    }

    ProblemException unavailable(String what, Object detail) {
        LOG.warn("The {} at {} {}: {}", name, url, what, String.valueOf(detail));
        return ProblemException.unavailable("The " + name + " " + what, "Try again shortly.");
    }

    <T> T read(byte[] body, Class<T> type) {
        try {
            return json.readValue(body, type);
        } catch (JacksonException unreadable) {
            throw unavailable("gave a reply that cannot be read", unreadable);
        }
    }

    /** One request being put together. A null parameter or header is left out. */
    public final class Call {

        private final HttpRequest.Builder request;
        private final String path;
        private final StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        private Duration patience = timeout;

        private Call(HttpRequest.Builder request, @Nullable Caller caller, String template, Object[] variables) {
            this.request =
                    caller == null ? request : request.header(HttpHeaders.AUTHORIZATION, "Bearer " + caller.token());
            this.path = UriComponentsBuilder.fromPath(template)
                    .encode()
                    .buildAndExpand(variables)
                    .toUriString();
        }

        public Call query(String parameter, @Nullable Object value) {
            if (value != null) {
                query.add(parameter + "=" + URLEncoder.encode(value.toString(), StandardCharsets.UTF_8));
            }
            return this;
        }

        public Call queries(Map<String, String> parameters) {
            parameters.forEach(this::query);
            return this;
        }

        public Call header(String header, @Nullable String value) {
            if (value != null) {
                request.setHeader(header, value);
            }
            return this;
        }

        /** Passes the wait on, and allows for it in the time-out. */
        public Call waiting(PreferredWait wait) {
            patience = timeout.plus(wait.duration());
            return header(
                    PreferredWait.HEADER,
                    wait.isRequested() ? "wait=" + wait.duration().toSeconds() : null);
        }

        public Reply send() {
            HttpResponse<byte[]> response = exchange();
            int status = response.statusCode();
            if (status >= 200 && status < 300) {
                return new Reply(ServiceClient.this, response);
            }
            if (status >= 400 && status < 500) {
                throw new ProblemException(read(response.body(), Problem.class));
            }
            throw unavailable("failed with status " + status, path);
        }

        /** A request's own time-out ends with the headers, so the future's bounds a body that stalls. */
        private HttpResponse<byte[]> exchange() {
            CompletableFuture<HttpResponse<byte[]>> pending = http.sendAsync(
                    request.uri(URI.create(url + path + query)).build(), HttpResponse.BodyHandlers.ofByteArray());
            try {
                return pending.get(patience.toMillis(), TimeUnit.MILLISECONDS);
            } catch (ExecutionException down) {
                throw unavailable("cannot be reached", down);
            } catch (TimeoutException slow) {
                throw unavailable("did not answer in " + patience.toSeconds() + " s", path);
            } catch (InterruptedException stopping) {
                Thread.currentThread().interrupt();
                throw unavailable("was not waited for", stopping);
            } finally {
                pending.cancel(true);
            }
        }
    }
}
