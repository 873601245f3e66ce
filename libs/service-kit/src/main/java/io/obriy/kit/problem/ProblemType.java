package io.obriy.kit.problem;

import java.util.Arrays;
import java.util.Locale;

/** The kinds of failure. Clients rely on their URIs, so a constant is never renamed. */
public enum ProblemType {
    MALFORMED_REQUEST(400, "The request cannot be read"),
    UNAUTHENTICATED(401, "A valid bearer token is needed"),
    FORBIDDEN(403, "The caller may not do this"),
    NOT_FOUND(404, "Not found"),
    METHOD_NOT_ALLOWED(405, "The route does not take this method"),
    NOT_ACCEPTABLE(406, "The reply cannot be given in the accepted type"),
    CONFLICT(409, "The request conflicts with what is stored"),
    PRECONDITION_FAILED(412, "The resource has changed"),
    TOO_LARGE(413, "The request is too large"),
    UNSUPPORTED_MEDIA_TYPE(415, "The route does not take this content type"),
    INVALID_INPUT(422, "The input is not valid"),
    IDEMPOTENCY_KEY_REUSED(422, "The idempotency key belongs to another request"),
    PRECONDITION_REQUIRED(428, "The request must say which version it changes"),
    INTERNAL_ERROR(500, "The service failed"),
    SOURCE_FAILED(502, "The outside source gave no usable reply"),
    UNAVAILABLE(503, "The service is unavailable for now"),
    SOURCE_TIMED_OUT(504, "The outside source did not reply in time");

    private final int status;
    private final String title;

    ProblemType(int status, String title) {
        this.status = status;
        this.title = title;
    }

    /** The most general type for an HTTP status. */
    public static ProblemType forStatus(int status) {
        return Arrays.stream(values())
                .filter(type -> type.status == status)
                .findFirst()
                .orElse(status < 500 ? MALFORMED_REQUEST : INTERNAL_ERROR);
    }

    public String uri() {
        return "urn:obriy:problem:" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public int status() {
        return status;
    }

    public String title() {
        return title;
    }
}
