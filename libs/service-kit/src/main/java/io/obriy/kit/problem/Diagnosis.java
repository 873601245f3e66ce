package io.obriy.kit.problem;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.multipart.MultipartException;

/** Says which problem an exception is. */
final class Diagnosis {

    private static final Logger LOG = LoggerFactory.getLogger(Diagnosis.class);
    private static final String SEE_DOCS = "The routes are described at /swagger-ui.html.";

    private Diagnosis() {}

    static Problem of(Throwable failure) {
        return cause(failure, ProblemException.class)
                .map(ProblemException::problem)
                .or(() -> ofRequest(failure))
                .or(() -> cause(failure, InvalidInputException.class).map(invalid -> invalid(invalid.faults())))
                .or(() ->
                        cause(failure, OptimisticLockingFailureException.class).map(lost -> overtaken()))
                .or(() -> cause(failure, SQLException.class).flatMap(Diagnosis::ofDatabase))
                .orElseGet(() -> unexpected(failure));
    }

    static Problem ofStatus(int status) {
        ProblemType type = ProblemType.forStatus(status);
        return Problem.of(type, type == ProblemType.NOT_FOUND ? "There is no such route" : type.title(), SEE_DOCS);
    }

    private static Optional<Problem> ofRequest(Throwable failure) {
        if (failure instanceof MethodArgumentTypeMismatchException mismatch) {
            return Optional.of(ofArgument(mismatch));
        }
        if (failure instanceof MissingServletRequestParameterException missing) {
            return Optional.of(invalid(List.of(
                    Fault.inField(missing.getParameterName(), "The parameter is missing", "Add it to the query."))));
        }
        if (failure instanceof HttpMessageNotReadableException) {
            return Optional.of(Problem.of(
                    ProblemType.MALFORMED_REQUEST, "The body is missing or cut short", "Send a JSON object."));
        }
        if (failure instanceof HttpMediaTypeNotSupportedException) {
            return Optional.of(Problem.of(
                    ProblemType.UNSUPPORTED_MEDIA_TYPE,
                    "The body is not marked as JSON",
                    "Add the header Content-Type: application/json."));
        }
        if (failure instanceof ErrorResponse response
                && response.getStatusCode().is4xxClientError()) {
            ProblemType type = ProblemType.forStatus(response.getStatusCode().value());
            String detail = response.getBody().getDetail();
            return Optional.of(
                    detail == null || type == ProblemType.NOT_FOUND
                            ? ofStatus(type.status())
                            : Problem.of(type, detail, SEE_DOCS));
        }
        if (failure instanceof MultipartException) {
            return Optional.of(Problem.of(
                    ProblemType.MALFORMED_REQUEST,
                    "The body is not a whole multipart form",
                    "Send the file as curl -F file=@FILE does, or as the raw body."));
        }
        return cause(failure, InvalidParameterException.class)
                .map(unreadable -> Problem.of(
                        ProblemType.forStatus(unreadable.getErrorCode()),
                        "The query or the form cannot be read",
                        "Percent-encode its values as UTF-8, and keep within the size limit."));
    }

    private static Problem ofArgument(MethodArgumentTypeMismatchException mismatch) {
        String cause = "'" + mismatch.getValue() + "' is not a valid " + mismatch.getName();
        if (mismatch.getParameter().hasParameterAnnotation(PathVariable.class)) {
            return Problem.of(ProblemType.NOT_FOUND, cause, "Check the address.");
        }
        List<Fault> faults = cause(mismatch, InvalidInputException.class)
                .map(InvalidInputException::faults)
                .orElseGet(() -> List.of(Fault.of(cause, "Give " + Expectation.of(mismatch.getRequiredType()) + ".")));
        return invalid(
                faults.stream().map(fault -> fault.under(mismatch.getName())).toList());
    }

    private static Optional<Problem> ofDatabase(SQLException failure) {
        String state = Objects.requireNonNullElse(failure.getSQLState(), "");
        if (failure instanceof SQLTransientConnectionException || state.startsWith("08") || state.startsWith("57P")) {
            LOG.warn("The database does not answer: {}", failure.getMessage());
            return Optional.of(
                    Problem.of(ProblemType.UNAVAILABLE, "The database does not answer", "Try again shortly."));
        }
        if (state.startsWith("22") || state.equals("54000")) {
            LOG.warn("The database refused a value", failure);
            return Optional.of(Problem.of(
                    ProblemType.INVALID_INPUT,
                    "A value cannot be stored: it is out of range, too long or holds a NUL character",
                    "Correct it and send the request again."));
        }
        return state.equals("23505") || state.startsWith("40") ? Optional.of(overtaken()) : Optional.empty();
    }

    private static Problem overtaken() {
        return Problem.of(
                ProblemType.CONFLICT, "Another request changed the same thing first", "Read it again, then retry.");
    }

    private static Problem invalid(List<Fault> faults) {
        return Problem.of(ProblemType.INVALID_INPUT, faults);
    }

    private static Problem unexpected(Throwable failure) {
        UUID incident = UUID.randomUUID();
        LOG.error("Incident {}", incident, failure);
        return Problem.of(
                ProblemType.INTERNAL_ERROR,
                "The service met an error of its own",
                "Ask its operator to look for incident " + incident + " in the log.");
    }

    private static <T> Optional<T> cause(Throwable failure, Class<T> type) {
        for (Throwable link = failure; link != null; link = link.getCause()) {
            if (type.isInstance(link)) {
                return Optional.of(type.cast(link));
            }
        }
        return Optional.empty();
    }
}
