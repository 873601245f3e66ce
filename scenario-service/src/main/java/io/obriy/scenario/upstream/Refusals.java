package io.obriy.scenario.upstream;

import io.obriy.kit.problem.ProblemException;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.http.HttpStatus;

/** Tells another service's refusal of what a client sent from its other failures, which pass through. */
public final class Refusals {

    private Refusals() {}

    /** The faults for which the call was refused; none if it was not. */
    static List<Fault> of(Runnable call) {
        try {
            call.run();
            return List.of();
        } catch (ProblemException failure) {
            return faultsOf(failure);
        }
    }

    /** The call's answer. If it is refused, the faults are laid at a field of the client's request. */
    public static <T> Optional<T> blaming(String field, Faults faults, Supplier<T> call) {
        try {
            return Optional.of(call.get());
        } catch (ProblemException failure) {
            faultsOf(failure).forEach(fault -> faults.add(Fault.inField(field, fault.cause(), fault.remedy())));
            return Optional.empty();
        }
    }

    /** The faults of a refusal; any other failure is thrown again. */
    public static List<Fault> faultsOf(ProblemException failure) {
        int status = failure.problem().status();
        if (status != HttpStatus.NOT_FOUND.value() && status != HttpStatus.UNPROCESSABLE_CONTENT.value()) {
            throw failure;
        }
        return failure.problem().errors();
    }
}
