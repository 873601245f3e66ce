package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.obriy.engine.chains.Summary;
import io.obriy.engine.estimate.Estimate;
import io.obriy.engine.estimate.Mode;
import io.obriy.engine.estimate.Posterior;
import io.obriy.engine.estimate.PriorSpec;
import io.obriy.engine.estimate.Priors;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The {@code result} of an estimation. One that sought the mode alone lacks what takes draws.
 *
 * @param observations how many values the likelihood counts
 * @param acceptance the share of proposals accepted, by chain
 * @param rejected the proposals that had no likelihood, by cause
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
@Schema(name = "StructuralEstimation")
record EstimationResult(
        Map<String, Parameter> parameters,
        int observations,
        Peak mode,
        MarginalLikelihood marginalLikelihood,
        @Nullable List<Double> acceptance,
        @Nullable Map<String, Long> rejected) {

    @Schema(name = "EstimatedParameter")
    record Parameter(
            @JsonUnwrapped @Nullable Sampled sampled, double mode, double modeStd, boolean onBound, GivenPrior prior) {}

    /**
     * What the draws say of one parameter. The diagnostics are null if the chains never moved.
     *
     * @param hpd the shortest interval that holds 90%
     * @param overlap of the prior and posterior densities, from 0 to 1
     */
    record Sampled(
            double mean,
            double median,
            double std,
            double p05,
            double p95,
            List<Double> hpd,
            @Nullable Double monteCarloError,
            @Nullable Double rhat,
            @Nullable Double ess,
            @Nullable Double essTail,
            boolean barelyMoved,
            double overlap,
            Densities density) {

        static Sampled of(Estimate estimate) {
            Summary summary = estimate.posterior();
            var density = estimate.density();
            return new Sampled(
                    summary.mean(),
                    summary.median(),
                    summary.std(),
                    summary.lower(),
                    summary.upper(),
                    List.of(summary.hpdLower(), summary.hpdUpper()),
                    summary.monteCarloError(),
                    summary.rHat(),
                    summary.bulkEss(),
                    summary.tailEss(),
                    estimate.barelyMoved(),
                    estimate.overlap(),
                    new Densities(boxed(density.at()), boxed(density.prior()), boxed(density.posterior())));
        }
    }

    record Densities(List<Double> x, List<Double> prior, List<Double> posterior) {}

    /** Its {@code byStart} is the log posterior at which each search ended. */
    record Peak(double logPosterior, double logLikelihood, double logPrior, List<Double> byStart) {

        static Peak of(double logPosterior, double logLikelihood, List<Double> byStart) {
            return new Peak(logPosterior, logLikelihood, logPosterior - logLikelihood, byStart);
        }
    }

    /** In logs; null where the method does not apply. */
    record MarginalLikelihood(
            @Nullable Double laplace, @Nullable Double harmonicMean) {}

    static Outcome of(Priors priors, Mode mode, int observations) {
        Map<String, Parameter> parameters = new LinkedHashMap<>();
        for (int i = 0; i < priors.specs().size(); i++) {
            PriorSpec prior = priors.specs().get(i);
            parameters.put(
                    prior.name(),
                    new Parameter(
                            null,
                            mode.point()[i],
                            mode.std()[i],
                            mode.onBound().contains(prior.name()),
                            GivenPrior.of(prior)));
        }
        Peak peak = Peak.of(mode.logPosterior(), mode.logLikelihood(), mode.modesFound());
        return new Outcome(
                new EstimationResult(
                        parameters, observations, peak, new MarginalLikelihood(mode.laplace(), null), null, null),
                null,
                mode.warnings());
    }

    static Outcome of(Posterior posterior, int observations) {
        Map<String, Parameter> parameters = new LinkedHashMap<>();
        List<double[][]> columns = new ArrayList<>();
        for (int i = 0; i < posterior.parameters().size(); i++) {
            Estimate estimate = posterior.parameters().get(i);
            parameters.put(
                    estimate.name(),
                    new Parameter(
                            Sampled.of(estimate),
                            estimate.mode(),
                            estimate.modeStd(),
                            estimate.onBound(),
                            GivenPrior.of(estimate.prior())));
            columns.add(posterior.draws().of(i));
        }
        var result = new EstimationResult(
                parameters,
                observations,
                Peak.of(posterior.logPosteriorAtMode(), posterior.logLikelihoodAtMode(), posterior.modesFound()),
                new MarginalLikelihood(posterior.laplace(), posterior.harmonicMean()),
                posterior.acceptance(),
                new TreeMap<>(posterior.rejections()));
        columns.add(posterior.logPosteriors());
        Draws draws = Draws.of(List.copyOf(parameters.keySet()), List.of("logPosterior"), columns);
        return new Outcome(result, null, draws, posterior.warnings());
    }

    private static List<Double> boxed(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }
}
