package io.obriy.kit.problem;

import io.obriy.series.fault.Fault;
import java.util.List;

/** Ends a request with a problem. Invalid input has its own exception, which needs no Spring. */
public final class ProblemException extends RuntimeException {

    private final transient Problem problem;

    public ProblemException(Problem problem) {
        super(problem.detail());
        this.problem = problem;
    }

    public ProblemException(ProblemType type, List<Fault> faults) {
        this(Problem.of(type, faults));
    }

    public ProblemException(ProblemType type, String cause, String remedy) {
        this(Problem.of(type, cause, remedy));
    }

    public static ProblemException notFound(String cause, String remedy) {
        return new ProblemException(ProblemType.NOT_FOUND, cause, remedy);
    }

    public static ProblemException conflict(String cause, String remedy) {
        return new ProblemException(ProblemType.CONFLICT, cause, remedy);
    }

    public static ProblemException forbidden(String cause, String remedy) {
        return new ProblemException(ProblemType.FORBIDDEN, cause, remedy);
    }

    public static ProblemException tooLarge(String cause, String remedy) {
        return new ProblemException(ProblemType.TOO_LARGE, cause, remedy);
    }

    public static ProblemException unavailable(String cause, String remedy) {
        return new ProblemException(ProblemType.UNAVAILABLE, cause, remedy);
    }

    public Problem problem() {
        return problem;
    }
}
