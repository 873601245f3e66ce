package io.obriy.data.pull;

import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.problem.ProblemType;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;

/**
 * Gets a reply from a source within the operator's limits. No exception of the HTTP client is passed on or logged,
 * since it may quote an address with its key.
 */
final class Fetcher {

    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final Set<Integer> PASSING = Set.of(408, 429, 500, 502, 503, 504);
    private static final int MOST_REDIRECTS = 3;
    private static final int LONGEST_QUOTE = 300;

    /** A failure that another attempt may mend. */
    private static final class Setback extends Exception {
        private final ProblemType type;
        private final Duration retryAfter;

        Setback(ProblemType type, String what, Duration retryAfter) {
            super(what);
            this.type = type;
            this.retryAfter = retryAfter;
        }
    }

    private final PullSettings settings;
    private final HttpClient client;

    Fetcher(PullSettings settings) {
        this.settings = settings;
        client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.NEVER)
                .connectTimeout(settings.timeout())
                .build();
    }

    byte[] get(Source source, URI address, String accepted) {
        try {
            return withRetries(source, source.withKey(address), accepted);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw ProblemException.unavailable("The service is stopping", "Try again later.");
        }
    }

    private byte[] withRetries(Source source, URI address, String accepted) throws InterruptedException {
        Duration backoff = settings.backoff();
        for (int attempt = 1; ; attempt++) {
            try {
                return attempt(source, address, accepted);
            } catch (Setback setback) {
                if (attempt >= settings.attempts() || setback.retryAfter.compareTo(settings.patience()) > 0) {
                    throw new ProblemException(
                            setback.type,
                            "The source '" + source.name() + "' " + setback.getMessage() + " (attempt " + attempt
                                    + " of " + settings.attempts() + ")",
                            setback.retryAfter.isZero()
                                    ? "Try again later."
                                    : "Try again in " + setback.retryAfter.toSeconds() + " seconds, as it asks.");
                }
                backoff = Collections.min(List.of(backoff, settings.patience()));
                Thread.sleep(Math.max(backoff.toMillis(), setback.retryAfter.toMillis()));
                backoff = backoff.multipliedBy(2);
            }
        }
    }

    private byte[] attempt(Source source, URI first, String accepted) throws Setback, InterruptedException {
        long deadline = System.nanoTime() + settings.timeout().toNanos();
        URI address = first;
        for (int hop = 0; hop <= MOST_REDIRECTS; hop++) {
            HttpResponse<Optional<byte[]>> response = exchange(source, address, accepted, deadline);
            if (!REDIRECTS.contains(response.statusCode())) {
                return content(source, response);
            }
            address = redirected(
                    source, address, response.headers().firstValue("Location").orElse(""));
        }
        throw source.failure("redirects more than " + MOST_REDIRECTS + " times", "Ask the operator to check its URL.");
    }

    private HttpResponse<Optional<byte[]>> exchange(Source source, URI address, String accepted, long deadline)
            throws Setback, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(address)
                .header("Accept", accepted)
                .header("User-Agent", "Obriy")
                .build();
        var body = new LimitedBody(settings.limit().toBytes());
        CompletableFuture<HttpResponse<Optional<byte[]>>> pending = client.sendAsync(request, info -> body);
        try {
            // The request's own time-out would end with the headers, and let a body trickle for ever.
            return pending.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException slow) {
            throw timedOut();
        } catch (ExecutionException failed) {
            if (body.overflowed()) {
                throw tooLarge(source);
            }
            if (failed.getCause() instanceof HttpTimeoutException) {
                throw timedOut();
            }
            throw new Setback(
                    ProblemType.SOURCE_FAILED,
                    failed.getCause() instanceof SSLException
                            ? "could not be reached over a trusted TLS connection"
                            : "could not be reached, or broke off its reply",
                    Duration.ZERO);
        } finally {
            pending.cancel(true);
        }
    }

    private byte[] content(Source source, HttpResponse<Optional<byte[]>> response) throws Setback {
        byte[] body = source.withoutKey(response.body().orElseThrow(() -> tooLarge(source)));
        int status = response.statusCode();
        if (status == 200 && body.length > 0) {
            return body;
        }
        String said = "answered " + status + quoted(body);
        if (PASSING.contains(status)) {
            throw new Setback(
                    status == 504 ? ProblemType.SOURCE_TIMED_OUT : ProblemType.SOURCE_FAILED,
                    said,
                    response.headers()
                            .firstValue("Retry-After")
                            .map(Fetcher::retryAfter)
                            .orElse(Duration.ZERO));
        }
        throw source.failure(
                said,
                status == 401 || status == 403
                        ? "Ask the operator to check its URL and key."
                        : "Check the query, its parameters and its periods.");
    }

    private static URI redirected(Source source, URI address, String location) {
        try {
            URI target = address.resolve(new URI(location));
            if (!location.isEmpty() && source.serves(target)) {
                return target;
            }
        } catch (URISyntaxException malformed) {
            throw source.failure("redirects to a malformed address", "Ask the operator to check its URL.");
        }
        throw source.failure(
                "redirects away from its configured host, where a pull does not follow",
                "Ask the operator to update its URL.");
    }

    /** The header is a number of seconds or a date. */
    private static Duration retryAfter(String header) {
        if (header.matches("\\d{1,15}")) {
            return Duration.ofSeconds(Long.parseLong(header));
        }
        try {
            Duration wait =
                    Duration.between(Instant.now(), ZonedDateTime.parse(header, DateTimeFormatter.RFC_1123_DATE_TIME));
            return wait.isNegative() ? Duration.ZERO : wait;
        } catch (DateTimeParseException unreadable) {
            return Duration.ZERO;
        }
    }

    private static String quoted(byte[] body) {
        String text = new String(body, 0, Math.min(body.length, LONGEST_QUOTE), StandardCharsets.UTF_8)
                .replaceAll("[\\s\\p{Cntrl}]+", " ")
                .strip();
        return text.isEmpty() ? " with no content" : ": " + text;
    }

    private Setback timedOut() {
        return new Setback(
                ProblemType.SOURCE_TIMED_OUT,
                "did not reply within " + settings.timeout().toMillis() + " ms",
                Duration.ZERO);
    }

    private ProblemException tooLarge(Source source) {
        return source.failure(
                "sent more than " + settings.limit().toBytes() + " bytes", "Ask for fewer series or periods.");
    }
}
