package io.obriy.engine.estimate;

import io.obriy.engine.likelihood.Evaluator;
import io.obriy.engine.likelihood.Outcome;
import io.obriy.engine.likelihood.Rejection;
import java.util.EnumMap;
import java.util.Map;

/** The log of prior times likelihood, for one task at a time. It is minus infinity at a rejected point. */
final class Kernel {

    private final Priors priors;
    private final Evaluator evaluator;
    private final Workers workers;
    private final Map<Rejection, Long> rejections = new EnumMap<>(Rejection.class);

    Kernel(Priors priors, Evaluator evaluator, Workers workers) {
        this.priors = priors;
        this.evaluator = evaluator;
        this.workers = workers;
    }

    double at(double[] point) {
        workers.tick();
        double prior = priors.logDensity(point);
        if (prior == Double.NEGATIVE_INFINITY) {
            return prior;
        }
        Outcome outcome = evaluator.evaluate(point);
        if (outcome instanceof Rejection cause) {
            rejections.merge(cause, 1L, Long::sum);
        }
        return Double.isFinite(outcome.logLikelihood()) ? prior + outcome.logLikelihood() : Double.NEGATIVE_INFINITY;
    }

    /** The log density of the free coordinates, which is what the chains sample. */
    double ofFree(double[] free) {
        return at(priors.fromFree(free)) + priors.logJacobian(free);
    }

    /** The count of points rejected so far, by cause; clearing it starts the count again. */
    Map<Rejection, Long> rejections() {
        return rejections;
    }
}
