package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.obriy.engine.bvar.BvarDraws;
import io.obriy.engine.bvar.BvarPosterior;
import io.obriy.engine.bvar.BvarSpec;
import io.obriy.engine.bvar.LevelPrior;
import io.obriy.engine.bvar.SteadyLevel;
import io.obriy.engine.chains.Summary;
import io.obriy.forecast.model.BvarParameters;
import io.obriy.forecast.model.ModelFamily;
import io.obriy.forecast.model.SamplerSettings;
import io.obriy.series.fault.Faults;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The posterior of a BVAR's steady states, coefficients and shock sizes. */
record BvarEstimation(EstimationRequest request, ChosenBvar chosen) implements Method {

    /**
     * The {@code result}.
     *
     * @param steadyState by regime and variable
     * @param observations how many values the likelihood counts
     * @param explosiveShare of the draws that were kept
     */
    @Schema(name = "BvarEstimationResult")
    record Result(
            Map<String, Estimated> parameters,
            Map<String, Map<String, Level>> steadyState,
            int observations,
            Map<String, Long> rejected,
            double explosiveShare,
            BvarBasis.Used posterior) {}

    /** As a parameter of any estimation. */
    @Schema(name = "BvarParameter")
    record Estimated(
            double mean,
            double median,
            double std,
            double p05,
            double p95,
            List<Double> hpd,
            @Nullable Double monteCarloError,
            @Nullable Double rhat,
            @Nullable Double ess,
            @Nullable Double essTail) {

        static Estimated of(Summary of) {
            return new Estimated(
                    of.mean(),
                    of.median(),
                    of.std(),
                    of.lower(),
                    of.upper(),
                    List.of(of.hpdLower(), of.hpdUpper()),
                    of.monteCarloError(),
                    of.rHat(),
                    of.bulkEss(),
                    of.tailEss());
        }
    }

    /** Its {@code periods} are those of the sample that lie in the regime. */
    @Schema(name = "BvarSteadyState")
    record Level(@JsonUnwrapped Estimated posterior, LevelPrior prior, int periods) {}

    @Override
    public Resolved fillIn(Submission submission) {
        var unused = new UnusedFields(ModelFamily.BVAR);
        String priors = "Its priors are set in its file and through 'parameters'.";
        String episodes = "Mark unusual periods as episodes in its file.";
        unused.refuseIf(!request.priors.isEmpty(), "priors", priors);
        unused.refuseIf(!request.filePriors, "filePriors", priors);
        unused.refuseIf(request.presample != 0, "presample", "Its first periods give the lags; move 'from' instead.");
        unused.refuseIf(request.starts != null, "starts", "Leave it out: no mode is sought.");
        unused.refuseIf(!request.tunes.isEmpty(), "tunes", episodes);
        unused.refuseIf(!request.shockSizes.isEmpty(), "shockSizes", episodes);
        Faults faults = unused.faults();
        new StandingJudgments(List.of(), request).checkNames(faults);
        SamplerSettings sampler =
                request.samplerInForce().over(chosen.loaded().file().sampler());
        BvarSpec spec = chosen.spec(faults);
        faults.gather(() -> BvarBasis.checkDraws(sampler.sampling(spec, request.seed)));
        faults.gather(
                () -> request.span().checkPeriods(chosen.loaded().settings().frequency()));
        faults.throwIfAny();
        request.sampleBy(sampler);
        History history = chosen.history(submission, request, request.span());
        request.from = history.from();
        request.startAt(history.start());
        BvarBasis.of(request, chosen, history.data().databank(), submission.runs());
        return chosen.resolved(request, history, Assumed.NOTHING);
    }

    @Override
    public Outcome execute(Execution execution) {
        BvarBasis basis = BvarBasis.of(request, chosen, execution.data(), execution.runs());
        BvarPosterior posterior = basis.sample(execution, 0.9);
        BvarDraws draws = posterior.draws();
        var table = draws.table(basis.spec());
        List<double[][]> columns = new ArrayList<>();
        Map<String, Estimated> parameters = new LinkedHashMap<>();
        places(basis.spec(), draws).forEach((name, place) -> {
            columns.add(table.of(place));
            Summary summary = posterior.parameters().get(table.names().get(place));
            parameters.put(name, Estimated.of(Objects.requireNonNull(summary)));
        });
        Map<String, Map<String, Level>> levels = new LinkedHashMap<>();
        for (SteadyLevel level : posterior.steadyState()) {
            levels.computeIfAbsent(level.regime(), regime -> new LinkedHashMap<>())
                    .put(
                            level.variable(),
                            new Level(Estimated.of(level.posterior()), level.prior(), level.observations()));
        }
        BvarBasis.Used used = basis.used(false, draws);
        var result = new Result(
                parameters,
                levels,
                used.observations() * basis.spec().size(),
                Map.of("explosive", posterior.explosiveRejected()),
                posterior.explosiveShare(),
                used);
        Draws named = Draws.of(List.copyOf(parameters.keySet()), List.of(), columns);
        return new Outcome(result, null, named, posterior.warnings());
    }

    /** Where the table of draws has each named estimate. */
    private static Map<String, Integer> places(BvarSpec spec, BvarDraws draws) {
        Map<String, Integer> all = new LinkedHashMap<>();
        int size = spec.size();
        List<String> names = spec.names();
        eachPair(
                spec.regimes().size(),
                size,
                (regime, variable) -> all.put(
                        BvarParameters.steadyState(spec, variable, regime), draws.steadyStateAt(regime, variable)));
        eachPair(
                size,
                size * spec.lags(),
                (equation, regressor) -> all.put(
                        BvarParameters.coefficient(spec, equation, regressor % size, regressor / size + 1),
                        draws.coefficientAt(equation, regressor)));
        eachPair(size, size, (one, other) -> {
            if (one <= other) {
                all.put("cov_" + names.get(one) + "_" + names.get(other), draws.covarianceAt(one, other));
            }
        });
        return all;
    }

    private static void eachPair(int rows, int columns, BiConsumer<Integer, Integer> action) {
        IntStream.range(0, rows * columns).forEach(cell -> action.accept(cell / columns, cell % columns));
    }
}
