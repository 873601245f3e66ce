package io.obriy.engine.estimate;

import io.obriy.engine.chains.Draws;
import io.obriy.engine.chains.Summary;
import io.obriy.engine.likelihood.Likelihood;
import io.obriy.engine.likelihood.Rejection;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;

/** Finds the posterior of a model's parameters. One seed gives one result, on any number of threads. */
public final class Estimator {

    /** The most numbers kept, which take 200 MB. */
    private static final long MOST_VALUES = 25_000_000;

    /** The most draws of one parameter, whose diagnostics need about 100 bytes each. */
    private static final long MOST_DRAWS = 2_000_000;

    private static final double NOTABLE_REJECTIONS = 0.05;

    private final Problem problem;
    private final Priors priors;
    private final Workers workers;
    private final Sampling sampling;
    private final double[][][] values;
    private final double[][] logPosteriors;

    private Estimator(Problem problem, Sampling sampling) {
        this.problem = problem;
        this.sampling = sampling;
        priors = problem.priors();
        workers = problem.workers();
        values = new double[priors.size()][sampling.chains()][sampling.draws()];
        logPosteriors = new double[sampling.chains()][sampling.draws()];
    }

    /** The mode alone. The likelihood must be of the priors' names. */
    public static Mode findMode(Priors priors, Likelihood likelihood, Sampling sampling, Monitor monitor) {
        try (var workers = new Workers(sampling.threads(), monitor)) {
            workers.begin(Stage.MODE, 0.9, searchWork(priors, sampling));
            var search = new ModeSearch(new Problem(priors, likelihood, workers, sampling.seed()), sampling.starts());
            workers.begin(Stage.CURVATURE, 1, curvatureWork(priors));
            return search.mode();
        }
    }

    /** The mode, the draws and their summaries. The likelihood must be of the priors' names. */
    public static Posterior estimate(Priors priors, Likelihood likelihood, Sampling sampling, Monitor monitor) {
        checkSize(priors, sampling);
        try (var workers = new Workers(sampling.threads(), monitor)) {
            return new Estimator(new Problem(priors, likelihood, workers, sampling.seed()), sampling).run();
        }
    }

    /** Refuses a number of draws that cannot be summarised or held, so that a caller may check before it queues. */
    public static void checkSize(Priors priors, Sampling sampling) {
        long most = Math.min(MOST_DRAWS, MOST_VALUES / priors.size()) / sampling.chains();
        if (sampling.draws() < 1 || sampling.draws() > most) {
            throw new InvalidInputException(Fault.inField(
                    "draws",
                    sampling.chains() + " chains cannot each keep " + sampling.draws() + " draws of " + priors.size()
                            + " parameters",
                    "Keep from 1 to " + most + ", and thin them for a longer run."));
        }
    }

    /** A guess at the evaluations that the search needs, for reports of progress. */
    private static long searchWork(Priors priors, Sampling sampling) {
        return sampling.starts() * (priors.size() + 2L) * (60 + 3L * priors.size());
    }

    private static long curvatureWork(Priors priors) {
        return priors.size() * (priors.size() + 4L);
    }

    private Posterior run() {
        long searchWork = searchWork(priors, sampling);
        long curvatureWork = curvatureWork(priors);
        double total = searchWork + 2.0 * curvatureWork + sampling.steps() + HarmonicMean.PROBES;
        workers.begin(Stage.MODE, searchWork / total, searchWork);
        var search = new ModeSearch(problem, sampling.starts());

        workers.begin(Stage.CURVATURE, (searchWork + curvatureWork) / total, curvatureWork);
        Ellipsoid approximation = Curvature.at(
                        search.freePeak(), priors.each(Unknown::freeSpread), problem, kernel -> kernel::ofFree)
                .shape();

        workers.begin(Stage.SAMPLING, (searchWork + curvatureWork + sampling.steps()) / total, sampling.steps());
        UniformRandomProvider[] streams = problem.newStreams(sampling.chains());
        List<Chain> chains = workers.map(
                sampling.chains(),
                index -> new Chain(problem.newKernel(), approximation, priors.size(), streams[index]));
        WarmUp.run(chains, approximation, sampling.warmUp(), workers);
        List<Double> acceptance = workers.map(chains.size(), index -> sample(chains.get(index), index));

        workers.begin(Stage.SUMMARY, 1, curvatureWork + HarmonicMean.PROBES);
        var draws = new Draws(priors.names(), values);
        offerHighestDraw(search, draws);
        return summarise(search.mode(), draws, acceptance, rejections(chains));
    }

    /** Keeps one chain's draws, and gives the share of proposals that it took. */
    private double sample(Chain chain, int index) {
        chain.kernel().rejections().clear();
        long moves = 0;
        for (int draw = 0; draw < sampling.draws(); draw++) {
            for (int step = 0; step < sampling.thin(); step++) {
                moves += chain.step(false) ? 1 : 0;
            }
            double[] point = priors.fromFree(chain.position());
            for (int i = 0; i < point.length; i++) {
                values[i][index][draw] = point[i];
            }
            logPosteriors[index][draw] = chain.height() - priors.logJacobian(chain.position());
        }
        return (double) moves / sampling.draws() / sampling.thin();
    }

    private void offerHighestDraw(ModeSearch search, Draws draws) {
        int bestChain = 0;
        int bestDraw = 0;
        for (int chain = 0; chain < draws.chains(); chain++) {
            for (int draw = 0; draw < draws.length(); draw++) {
                if (logPosteriors[chain][draw] > logPosteriors[bestChain][bestDraw]) {
                    bestChain = chain;
                    bestDraw = draw;
                }
            }
        }
        double[] point = priors.map(draws.point(bestChain, bestDraw), Unknown::inside);
        search.reconsider(priors.toFree(point), logPosteriors[bestChain][bestDraw]);
    }

    private static Map<String, Long> rejections(List<Chain> chains) {
        Map<String, Long> counts = new LinkedHashMap<>();
        for (Rejection cause : Rejection.values()) {
            counts.put(
                    cause.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                    chains.stream()
                            .mapToLong(chain -> chain.kernel().rejections().getOrDefault(cause, 0L))
                            .sum());
        }
        return Collections.unmodifiableMap(counts);
    }

    private Posterior summarise(Mode mode, Draws draws, List<Double> acceptance, Map<String, Long> rejections) {
        List<Estimate> estimates = workers.map(priors.size(), i -> Estimate.of(priors.get(i), draws.of(i), mode, i));
        long rejected = rejections.values().stream().mapToLong(Long::longValue).sum();
        List<Double> halves = HarmonicMean.byHalves(problem, draws, logPosteriors, rejected > 0);
        double harmonicMean = HarmonicMean.combined(halves);
        List<String> warnings = new ArrayList<>(mode.warnings());
        warnings.addAll(warnings(estimates, rejected));
        if (!Double.isFinite(harmonicMean)) {
            warnings.add("The draws are too few for the modified harmonic mean, which is left out.");
        } else if (Math.abs(halves.get(0) - halves.get(1)) > 1) {
            warnings.add("The modified harmonic mean is imprecise: the two halves of the chains differ on it by more"
                    + " than 1. Take more draws before comparing models.");
        }
        return new Posterior(
                List.copyOf(estimates),
                draws,
                logPosteriors,
                mode.logPosterior(),
                mode.logLikelihood(),
                mode.laplace(),
                Double.isFinite(harmonicMean) ? Double.valueOf(harmonicMean) : null,
                List.copyOf(acceptance),
                rejections,
                mode.modesFound(),
                List.copyOf(warnings));
    }

    private List<String> warnings(List<Estimate> estimates, long rejected) {
        Map<String, Summary> summaries = new LinkedHashMap<>();
        estimates.forEach(estimate -> summaries.put(estimate.name(), estimate.posterior()));
        List<String> warnings = new ArrayList<>(Summary.warnings(summaries));
        double share = (double) rejected / sampling.chains() / sampling.draws() / sampling.thin();
        if (share > NOTABLE_REJECTIONS) {
            warnings.add(Math.round(100 * share) + "% of the proposals were rejected, as the model had no unique"
                    + " solution or the data no likelihood there. That edge shapes the posterior.");
        }
        List<String> unmoved = estimates.stream()
                .filter(Estimate::barelyMoved)
                .map(Estimate::name)
                .toList();
        if (!unmoved.isEmpty()) {
            warnings.add("The data barely move " + Names.list(unmoved) + ": the estimate is mostly the prior.");
        }
        return warnings;
    }
}
