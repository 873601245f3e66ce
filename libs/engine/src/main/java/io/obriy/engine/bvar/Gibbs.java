package io.obriy.engine.bvar;

import io.obriy.engine.chains.Draws;
import io.obriy.engine.chains.NormalScores;
import io.obriy.engine.chains.Summary;
import io.obriy.engine.estimate.Monitor;
import io.obriy.engine.estimate.Stage;
import io.obriy.engine.estimate.Workers;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.JumpableUniformRandomProvider;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** Samples the posterior of a steady-state BVAR in parallel chains. One seed gives one result on any number of threads. */
public final class Gibbs {

    /** The most passes through the equations in a sweep, when most are rejected as explosive. */
    private static final int MOST_PASSES = 20;

    private static final double LEAST_ACCEPTANCE = 0.01;

    /** The proposals that it takes to say that nearly all are explosive. */
    private static final int ENOUGH_PROPOSALS = 20_000;

    private static final double SAMPLING_SHARE = 0.8;
    private static final int MOST_TESTED = 1000;
    private static final double NOTABLE_SHARE = 0.05;

    private final BvarSpec spec;
    private final BvarData data;
    private final GibbsSampling sampling;
    private final Workers workers;
    private final BvarDraws draws;

    /** One chain's proposals after its warm-up. */
    private record Tally(long proposed, long rejected) {}

    private Gibbs(BvarSpec spec, BvarData data, GibbsSampling sampling, Workers workers) {
        this.spec = spec;
        this.data = data;
        this.sampling = sampling;
        this.workers = workers;
        sampling.checkSize(spec);
        draws = new BvarDraws(spec.size(), spec.lags(), spec.regimes().size(), sampling.chains(), sampling.draws());
    }

    /**
     * The draws with their summaries and diagnostics. On a sample so short that the Jeffreys prior gives no proper
     * posterior, a weak proper prior takes its place, with a warning.
     */
    public static BvarPosterior sample(BvarSpec spec, BvarData data, GibbsSampling sampling, Monitor monitor) {
        boolean improper = spec.covariancePrior() == null && DataCheck.isSaturated(spec, data);
        BvarSpec proper = improper ? spec.withCovariancePrior(CovariancePrior.weak(spec, data)) : spec;
        try (var workers = new Workers(sampling.threads(), monitor)) {
            var gibbs = new Gibbs(proper, data, sampling, workers);
            return gibbs.summarise(gibbs.runChains(SAMPLING_SHARE), improper);
        }
    }

    /** The draws alone. The priors are those of the model, however short the sample. */
    public static BvarDraws draw(BvarSpec spec, BvarData data, GibbsSampling sampling, Monitor monitor) {
        try (var workers = new Workers(sampling.threads(), monitor)) {
            var gibbs = new Gibbs(spec, data, sampling, workers);
            gibbs.runChains(1);
            return gibbs.draws;
        }
    }

    private List<Tally> runChains(double shareOfRun) {
        double[] variances = CoefficientPrior.residualVariances(spec, data);
        CoefficientPrior prior = CoefficientPrior.of(spec, variances);
        long sweeps = sampling.warmUp() + (long) sampling.draws() * sampling.thin();
        workers.begin(Stage.SAMPLING, shareOfRun, sampling.chains() * sweeps);
        return workers.map(sampling.chains(), index -> {
            UniformRandomProvider random = stream(index);
            var chain = new GibbsChain(spec, data, prior, start(variances, random), sampling.stableOnly(), random);
            return keep(chain, index, warmUp(chain));
        });
    }

    /** Made on the chain's own thread: two streams side by side in memory would fight over one cache line. */
    private UniformRandomProvider stream(int chain) {
        var source = (JumpableUniformRandomProvider) RandomSource.XO_SHI_RO_256_PP.create(sampling.seed());
        for (int earlier = 0; earlier < chain; earlier++) {
            source.jump();
        }
        return source;
    }

    /** Independent stable autoregressions, of a persistence that differs between chains. */
    private BvarDraw start(double[] variances, UniformRandomProvider random) {
        int size = spec.size();
        var start = new BvarDraw(
                new double[size][size * spec.lags()],
                new double[size][size],
                new double[spec.regimes().size()][size]);
        for (int i = 0; i < size; i++) {
            start.coefficients()[i][i] = random.nextDouble(0.9);
            start.covariance()[i][i] = variances[i];
        }
        return start;
    }

    /** Gives the passes a sweep needs for about one to be taken. They stay fixed afterwards, as exactness demands. */
    private int warmUp(GibbsChain chain) {
        long proposed = 1;
        long taken = 1;
        int passes = 1;
        for (int sweep = 0; sweep < sampling.warmUp(); sweep++) {
            workers.tick();
            proposed += passes;
            taken += passes - chain.sweep(passes);
            passes = (int) Math.min(MOST_PASSES, Math.round((double) proposed / taken));
        }
        return passes;
    }

    private Tally keep(GibbsChain chain, int index, int passes) {
        long proposed = 0;
        long rejected = 0;
        for (int draw = 0; draw < sampling.draws(); draw++) {
            for (int sweep = 0; sweep < sampling.thin(); sweep++) {
                workers.tick();
                proposed += passes;
                rejected += chain.sweep(passes);
            }
            draws.set(index, draw, chain.position());
            boolean canTell = proposed >= ENOUGH_PROPOSALS || draw == sampling.draws() - 1;
            if (canTell && proposed - rejected < LEAST_ACCEPTANCE * proposed) {
                throw new InvalidInputException(
                        Fault.of(
                                "Nearly all draws of the coefficients are explosive: a chain rejected " + rejected
                                        + " of " + proposed,
                                "Give trending series as growth rates, lower the own-lag means, tighten the prior, or allow explosive draws."));
            }
        }
        return new Tally(proposed, rejected);
    }

    private BvarPosterior summarise(List<Tally> chains, boolean priorReplaced) {
        Draws table = draws.table(spec);
        List<String> names = table.names();
        var scores = new NormalScores(draws.chains(), draws.length());
        workers.begin(Stage.SUMMARY, 1, names.size());
        List<Summary> summaries = workers.map(names.size(), index -> {
            workers.tick();
            return Summary.of(table.of(index), scores);
        });
        Map<String, Summary> parameters = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            parameters.put(names.get(i), summaries.get(i));
        }
        List<SteadyLevel> levels = levels(summaries);
        long rejected = chains.stream().mapToLong(Tally::rejected).sum();
        double rejectedShare =
                (double) rejected / chains.stream().mapToLong(Tally::proposed).sum();
        double explosiveShare = sampling.stableOnly() ? 0 : explosiveShare();
        List<String> warnings = new ArrayList<>(Summary.warnings(parameters));
        warnings.addAll(warnings(levels, rejectedShare, explosiveShare));
        if (priorReplaced) {
            warnings.add(
                    "The sample is so short that the lags could fit a combination of the variables exactly, so the covariance has a weak inverse Wishart prior in place of the Jeffreys prior. Fewer lags or more data would avoid that.");
        }
        return new BvarPosterior(
                draws,
                Collections.unmodifiableMap(parameters),
                levels,
                rejected,
                explosiveShare,
                List.copyOf(warnings));
    }

    private double explosiveShare() {
        List<BvarDraw> tested = draws.spread(MOST_TESTED);
        List<Boolean> stable =
                workers.map(tested.size(), index -> tested.get(index).isStable());
        return (double) Collections.frequency(stable, false) / stable.size();
    }

    private List<SteadyLevel> levels(List<Summary> summaries) {
        int[] observations = new int[spec.regimes().size()];
        for (int t = 0; t < data.length(); t++) {
            observations[spec.regimeAt(data.start().plus(t))]++;
        }
        List<SteadyLevel> levels = new ArrayList<>();
        for (int regime = 0; regime < observations.length; regime++) {
            for (Variable variable : spec.variables()) {
                levels.add(new SteadyLevel(
                        spec.regimes().get(regime).name(),
                        variable.name(),
                        observations[regime],
                        variable.steadyState().get(regime),
                        summaries.get(levels.size())));
            }
        }
        return List.copyOf(levels);
    }

    private List<String> warnings(List<SteadyLevel> levels, double rejectedShare, double explosiveShare) {
        List<String> warnings = new ArrayList<>();
        levels.stream()
                .filter(level -> level.observations() == 0)
                .map(SteadyLevel::regime)
                .distinct()
                .forEach(regime -> warnings.add(
                        "The regime '" + regime + "' has no observations, so its steady states keep their priors."));
        if (rejectedShare > NOTABLE_SHARE) {
            warnings.add(Math.round(100 * rejectedShare)
                    + "% of the proposed coefficients were rejected as explosive. That edge shapes the posterior.");
        }
        if (explosiveShare > NOTABLE_SHARE) {
            warnings.add(
                    Math.round(100 * explosiveShare)
                            + "% of the draws are explosive, and their forecasts do not return to the steady state. Consider rejecting them.");
        }
        return warnings;
    }
}
