package io.obriy.kit.web;

import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.problem.ProblemType;
import io.obriy.series.fault.Fault;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * Makes a repeated POST create nothing more. The key is stored in the transaction that creates, so a crash keeps both
 * or neither, and a concurrent repeat waits on the key's row until the first has ended.
 */
public final class Idempotency {

    private record Stored(String fingerprint, String outcome) {}

    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final JsonMapper json;

    Idempotency(JdbcClient jdbc, TransactionTemplate transaction, JsonMapper json) {
        this.jdbc = jdbc;
        this.transaction = transaction;
        this.json = json;
    }

    /**
     * Runs {@code create} in a transaction, or gives what it gave when this key was first sent.
     *
     * @param body the request's {@link Upload} or JSON body, which a repeat must match
     */
    public <T> T once(IdempotencyKey key, @Nullable Object body, Class<T> type, Supplier<T> create) {
        return Objects.requireNonNull(transaction.execute(status -> {
            if (key.value() == null) {
                return create.get();
            }
            int claimed = jdbc.sql("insert into idempotency_key (caller, key, fingerprint) values (?, ?, ?)"
                            + " on conflict do nothing")
                    .params(key.caller(), key.value(), fingerprint(key, body))
                    .update();
            if (claimed == 0) {
                return recall(key, body, type).orElseThrow();
            }
            T outcome = create.get();
            jdbc.sql("update idempotency_key set outcome = ? where caller = ? and key = ?")
                    .params(json.writeValueAsString(outcome), key.caller(), key.value())
                    .update();
            return outcome;
        }));
    }

    /** What this key created, if it has been used; it spares a repeat the work that comes before {@link #once}. */
    public <T> Optional<T> recall(IdempotencyKey key, @Nullable Object body, Class<T> type) {
        if (key.value() == null) {
            return Optional.empty();
        }
        return jdbc.sql("select fingerprint, outcome from idempotency_key where caller = ? and key = ?")
                .params(key.caller(), key.value())
                .query((row, number) -> new Stored(row.getString(1), row.getString(2)))
                .optional()
                .map(stored -> {
                    if (!stored.fingerprint().equals(fingerprint(key, body))) {
                        throw reused();
                    }
                    return json.readValue(stored.outcome(), type);
                });
    }

    private String fingerprint(IdempotencyKey key, @Nullable Object body) {
        byte[] content = body instanceof Upload upload
                ? upload.bytes()
                : json.writer(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS).writeValueAsBytes(body);
        return Digest.sha256((key.target() + " " + Digest.sha256(content)).getBytes(StandardCharsets.UTF_8));
    }

    private static ProblemException reused() {
        return new ProblemException(
                ProblemType.IDEMPOTENCY_KEY_REUSED,
                List.of(Fault.inField(
                        IdempotencyKey.HEADER,
                        "This key was used for a request with another address or body",
                        "Use a new key for each new request.")));
    }
}
