package io.obriy.kit.problem;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.series.fault.Fault;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An RFC 9457 problem.
 *
 * @param instance the path of the request that failed
 * @param errors every fault found
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Problem(
        String type,
        String title,
        int status,
        String detail,
        @Nullable String instance,
        List<Fault> errors) {

    public Problem {
        errors = List.copyOf(errors);
    }

    public static Problem of(ProblemType type, List<Fault> faults) {
        String first = faults.isEmpty() ? type.title() : faults.get(0).describe();
        String detail = faults.size() <= 1 ? first : first + " (" + (faults.size() - 1) + " more under errors)";
        return new Problem(type.uri(), type.title(), type.status(), detail, null, faults);
    }

    public static Problem of(ProblemType type, String cause, String remedy) {
        return of(type, List.of(Fault.of(cause, remedy)));
    }

    Problem at(String path) {
        return new Problem(type, title, status, detail, path, errors);
    }
}
