package io.obriy.forecast.kind;

import io.obriy.engine.bvar.BvarData;
import io.obriy.engine.bvar.BvarDraws;
import io.obriy.engine.bvar.BvarPosterior;
import io.obriy.engine.bvar.BvarSpec;
import io.obriy.engine.bvar.Gibbs;
import io.obriy.engine.bvar.GibbsSampling;
import io.obriy.forecast.model.ModelFamily;
import io.obriy.forecast.model.SamplerSettings;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.swagger.v3.oas.annotations.media.Schema;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All that decides the posterior of a BVAR. Runs with the same basis share one. */
record BvarBasis(BvarSpec spec, BvarData data, GibbsSampling sampling) {

    private static final int MOST_QUICK_STEPS = 20_000;
    private static final int FEWEST_DRAWS = 2;

    /**
     * The posterior that a run used, as its result tells it.
     *
     * @param key the same for runs that rest on the same posterior
     * @param source {@code sampled} by this run, or {@code reused} from an earlier one
     * @param from the first period of data, which with the next few only gives lags
     * @param observations the periods that are explained
     */
    @Schema(name = "PosteriorUsed")
    record Used(String key, String source, Period from, Period to, int observations, int draws) {}

    record Drawn(BvarDraws draws, Used used, List<String> warnings) {}

    static boolean takesLong(SamplerSettings sampler) {
        return sampler.steps() > MOST_QUICK_STEPS;
    }

    /** That of a resolved request: its own, or that of the estimation which it names. */
    static BvarBasis of(SharedRequest request, ChosenBvar chosen, Databank stored, EarlierRuns runs) {
        PosteriorChoice choice = request.posterior();
        if (choice != null) {
            EarlierRun estimation = choice.find(runs);
            return of(
                    (SharedRequest) estimation.request(),
                    chosen,
                    estimation.execution().data(),
                    runs);
        }
        BvarSpec spec = chosen.spec();
        BvarData data = chosen.sample(stored);
        data.check(spec);
        return new BvarBasis(spec, data, request.samplerInForce().sampling(spec, request.seed));
    }

    /**
     * Fills in how a request that is no estimation comes by its posterior.
     *
     * @return the model, under the estimation's parameters if one is named
     */
    static ChosenBvar settle(SharedRequest request, ChosenBvar chosen, Submission submission, Faults faults) {
        PosteriorChoice choice = request.posterior();
        if (choice == null) {
            SamplerSettings sampler =
                    request.samplerInForce().over(chosen.loaded().file().sampler());
            request.sampler = sampler;
            BvarSpec spec = chosen.spec(faults);
            try {
                checkDraws(sampler.sampling(spec, request.seed));
            } catch (InvalidInputException invalid) {
                invalid.faults().forEach(fault -> faults.add(fault.under("sampler")));
            }
            return chosen;
        }
        var estimation = (ModelRequest) choice.find(submission.runs()).request();
        Chosen estimated = Chosen.of(submission.models(), estimation);
        estimated.requireFamily(ModelFamily.BVAR, "posterior.run");
        Map<String, Double> parameters = new LinkedHashMap<>(estimation.parameters);
        parameters.putAll(request.parameters);
        request.parameters = parameters;
        ChosenBvar under = ChosenBvar.of(submission.models(), request);
        if (under.version() != estimated.version()
                || !under.spec().equals(ChosenBvar.of(estimated).spec())) {
            faults.add(Fault.inField(
                    "posterior.run",
                    "The posterior was estimated under another version of the model or other parameters",
                    "Leave those out, or leave 'posterior' out to have the model estimated under them."));
        }
        new UnusedFields(ModelFamily.BVAR, faults)
                .refuseIf(request.sampler != null, "sampler", "The estimation named in 'posterior' has settled that.");
        return under;
    }

    /** Resolves a kind that needs data for nothing but its posterior. */
    static Resolved resolve(SharedRequest request, ChosenBvar chosen, Submission submission) {
        if (request.posterior() != null) {
            request.pin(chosen.version(), chosen.set());
            return request.withoutData(chosen.loaded().inForce(chosen.overrides()));
        }
        History history = chosen.history(submission, request, Span.filter(null, null));
        of(request, chosen, history.data().databank(), submission.runs());
        return chosen.resolved(request, history, Assumed.NOTHING);
    }

    static void checkDraws(GibbsSampling sampling) {
        if (sampling.draws() < FEWEST_DRAWS) {
            throw new InvalidInputException(Fault.inField(
                    "draws", "A BVAR is known only by its draws", "Ask for at least " + FEWEST_DRAWS + "."));
        }
    }

    /** Samples, which takes the given share of the run's progress, and keeps the draws for later runs. */
    BvarPosterior sample(Execution execution, double share) {
        BvarPosterior posterior = Gibbs.sample(
                spec, data, sampling, (stage, done) -> execution.progress().reached(share * done));
        execution.posteriors().keep(key(), new Posteriors.Kept(posterior.draws(), posterior.warnings()));
        return posterior;
    }

    /** The kept posterior, or else a new one; thinned if the request asks for fewer draws. */
    Drawn draw(Execution execution, @Nullable PosteriorChoice choice, double share) {
        Optional<Posteriors.Kept> kept = execution.posteriors().find(key());
        BvarDraws draws;
        List<String> warnings;
        if (kept.isPresent()) {
            draws = kept.get().draws();
            warnings = kept.get().warnings();
        } else {
            BvarPosterior posterior = sample(execution, share);
            draws = posterior.draws();
            warnings = posterior.warnings();
        }
        if (choice != null && choice.draws() != null && choice.count() < draws.count()) {
            draws = BvarDraws.of(draws.spread(choice.count()));
        }
        return new Drawn(draws, used(kept.isPresent(), draws), warnings);
    }

    Used used(boolean reused, BvarDraws draws) {
        return new Used(
                key(),
                reused ? "reused" : "sampled",
                data.start(),
                data.end(),
                data.length() - spec.lags(),
                draws.count());
    }

    /** The number of threads is left out, as it changes no draw. */
    String key() {
        String all = List.of(
                        spec,
                        data.start(),
                        Arrays.deepToString(data.rows()),
                        sampling.chains(),
                        sampling.draws(),
                        sampling.warmUp(),
                        sampling.thin(),
                        sampling.seed(),
                        sampling.stableOnly())
                .toString();
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(all.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException requiredOfEveryJvm) {
            throw new IllegalStateException(requiredOfEveryJvm);
        }
    }
}
