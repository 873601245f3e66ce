package io.obriy.kit.web;

import io.obriy.kit.security.Caller;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The {@code Idempotency-Key} of a request, to hand to {@link Idempotency}.
 *
 * @param value null if the client sent none
 * @param caller the subject to whom the key belongs
 * @param target the method, path and query
 */
public record IdempotencyKey(@Nullable String value, String caller, String target) {

    public static final String HEADER = "Idempotency-Key";
    private static final int LONGEST = 255;

    static IdempotencyKey read(HttpServletRequest request, Caller caller) {
        String value = request.getHeader(HEADER);
        if (value != null && (value.isBlank() || value.length() > LONGEST)) {
            throw new InvalidInputException(Fault.inField(
                    HEADER, "The key is empty or over " + LONGEST + " characters long", "Use a UUID, for example."));
        }
        String query = Objects.requireNonNullElse(request.getQueryString(), "");
        return new IdempotencyKey(
                value, caller.subject(), request.getMethod() + " " + request.getRequestURI() + "?" + query);
    }
}
