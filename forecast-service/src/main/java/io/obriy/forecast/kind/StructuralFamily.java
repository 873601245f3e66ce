package io.obriy.forecast.kind;

import io.obriy.engine.change.Forecast;
import io.obriy.forecast.model.ModelFamily;
import io.obriy.kit.problem.ProblemException;
import io.obriy.series.Databank;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.Optional;

/** Rational-expectations models, which have every shared kind. */
final class StructuralFamily implements Family {

    @Override
    public Optional<Method> method(SharedRequest request, Chosen chosen) {
        return Optional.of(new Solving(request, ChosenModel.of(chosen)));
    }

    @Override
    public String kinds() {
        return "It has irf, moments, sweep, effectiveness, filter, forecast, estimation and backtest.";
    }

    private record Solving(SharedRequest request, ChosenModel chosen) implements Method {

        @Override
        public Resolved fillIn(Submission submission) {
            var unused = new UnusedFields(ModelFamily.STRUCTURAL);
            String remedy = "Leave it out: it is for a BVAR.";
            unused.refuseIf(request.sampler != null, "sampler", remedy);
            unused.refuseIf(request instanceof ForecastRequest forecast && forecast.paths != null, "paths", remedy);
            unused.refuseIf(
                    request instanceof EstimationRequest estimation && estimation.rejectExplosive != null,
                    "rejectExplosive",
                    remedy);
            unused.refuseIf(
                    request instanceof MomentsRequest && request.posterior() != null,
                    "posterior",
                    "Save the posterior as a parameter set, and ask for the moments under that.");
            unused.faults().throwIfAny();
            PosteriorChoice choice = request.posterior();
            return choice == null
                    ? request.fillInUnder(chosen, submission)
                    : PosteriorBasis.fillIn(request, choice, submission);
        }

        @Override
        public Outcome execute(Execution execution) {
            return request.compute(execution);
        }

        @Override
        public Outcome simulate(Execution execution) {
            return new Projecting((ProjectionRequest) request, execution)
                    .outcome((projection, exact) -> DrawnPaths.of((ProjectionRequest) request, projection, exact));
        }

        @Override
        public void checkWithoutData() {
            new Conditioning(chosen, (ProjectionRequest) request).checkWithoutData();
        }

        @Override
        public Replay replay(Execution execution) {
            if (request.posterior() != null) {
                throw ProblemException.conflict(
                        "The run draws from a posterior, so no single set of parameters explains its path",
                        "Save the posterior as a parameter set, and ask about a run made with that.");
            }
            return new Projecting((ProjectionRequest) request, execution).replay();
        }

        @Override
        public Forecast forComparison(Execution execution, Databank stored) {
            if (request.posterior() != null) {
                throw new InvalidInputException(Fault.of(
                        "The forecast draws from a posterior, so it has no single set of parameters to compare",
                        "Save the posterior as a parameter set, and compare a forecast made with that."));
            }
            return new Projecting((ProjectionRequest) request, execution).forComparison(stored);
        }
    }
}
