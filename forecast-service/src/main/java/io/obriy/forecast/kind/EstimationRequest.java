package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.obriy.engine.estimate.Estimator;
import io.obriy.engine.estimate.Monitor;
import io.obriy.engine.estimate.PriorSpec;
import io.obriy.engine.estimate.Priors;
import io.obriy.engine.estimate.Sampling;
import io.obriy.engine.likelihood.Likelihood;
import io.obriy.engine.model.Model;
import io.obriy.forecast.model.SamplerSettings;
import io.obriy.forecast.model.StructuralModel;
import io.obriy.forecast.simultaneous.LeastSquaresResult;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The posterior of a model's parameters, given the history that a filter of the same request would see. */
@Yields({EstimationResult.class, BvarEstimation.Result.class, LeastSquaresResult.class})
final class EstimationRequest extends ProjectionRequest {

    private static final int MOST_STEPS = 5_000_000;
    private static final int USUAL_DRAWS = 5000;
    private static final int USUAL_CHAINS = 2;

    /** The last period; by default the last with data. */
    @JsonProperty
    @Nullable
    Period to;

    /** How many periods at the beginning only start the filter. */
    @Defaulted
    int presample;

    /** Those kept of each chain; with 0, the mode alone is found. */
    @JsonProperty
    @Nullable
    Integer draws;

    @JsonProperty
    @Nullable
    Integer chains;

    /** The steps of each chain that tune it and are then dropped. */
    @JsonProperty
    @Nullable
    Integer warmup;

    /** One step in so many is kept. */
    @JsonProperty
    @Nullable
    Integer thin;

    /** Whether a BVAR's draws must be stationary. */
    @JsonProperty
    @Nullable
    Boolean rejectExplosive;

    /** From how many points the mode is sought. */
    @JsonProperty
    @Nullable
    Integer starts;

    /** These add to the file's priors or replace them; null takes one out. */
    @Defaulted
    Map<String, @Nullable GivenPrior> priors = Map.of();

    /** Whether the priors of the model's file count. */
    @Defaulted
    boolean filePriors = true;

    /** For a simultaneous model: the equations to estimate, by their names or variables; by default all. */
    @JsonProperty
    @Nullable
    List<String> equations;

    /** For a simultaneous model: the coefficients that keep their values. */
    @JsonProperty
    @Nullable
    List<String> fixed;

    @Override
    void checkFamily(Chosen chosen) {
        var unused = new UnusedFields(chosen.loaded().family());
        unused.refuseUnlessSimultaneous(equations != null, "equations");
        unused.refuseUnlessSimultaneous(fixed != null, "fixed");
        unused.faults().throwIfAny();
    }

    @Override
    Span span() {
        return Span.filter(from, to);
    }

    @Override
    void startAt(Period start) {
        to = start.plus(-1);
    }

    @Override
    SamplerSettings samplerInForce() {
        return new SamplerSettings(chains, draws, warmup, thin, rejectExplosive).over(super.samplerInForce());
    }

    void sampleBy(SamplerSettings settings) {
        sampler = null;
        chains = settings.chains();
        draws = settings.draws();
        warmup = settings.warmup();
        thin = settings.thin();
        rejectExplosive = settings.rejectExplosive();
    }

    @Override
    public boolean takesLong() {
        return true;
    }

    @Override
    Resolved fillIn(Submission submission) {
        if (posterior != null || variables != null) {
            String field = posterior != null ? "posterior" : "variables";
            throw new InvalidInputException(Fault.inField(
                    field, "An estimation takes no '" + field + "'", "Leave it out; priors say what is estimated."));
        }
        return super.fillIn(submission);
    }

    @Override
    Resolved fillIn(Submission submission, ChosenModel chosen) {
        Model structure = chosen.loaded().structure();
        Faults faults = new Faults();
        faults.gather(this::checkSteps);
        faults.gather(() -> priors(structure));
        faults.throwIfAny();
        Priors inForce = priors(structure);
        Sampling sampling = sampling();
        if (sampling.draws() > 0) {
            Estimator.checkSize(inForce, sampling);
        }
        chains = sampling.chains();
        draws = sampling.draws();
        thin = sampling.thin();
        warmup = sampling.warmUp();
        starts = sampling.starts();
        Resolved resolved = super.fillIn(submission, TrialPoint.solvable(chosen, inForce.specs()));
        likelihood(chosen, inForce, resolved.inputs(), resolved.data());
        Map<String, Double> fixed = new LinkedHashMap<>(resolved.inputs().parameters());
        inForce.names().forEach(fixed::remove);
        List<String> given =
                inForce.names().stream().filter(parameters::containsKey).toList();
        return resolved.with(
                fixed,
                given.isEmpty()
                        ? List.of()
                        : List.of("These have a value in 'parameters' and are estimated all the same: "
                                + Names.list(given) + ". To hold one fixed, set its entry in 'priors' to null."));
    }

    @Override
    Outcome compute(Execution execution) {
        ChosenModel chosen = ChosenModel.of(execution.models(), this);
        Priors inForce = priors(chosen.loaded().structure());
        Likelihood likelihood = likelihood(chosen, inForce, execution.inputs(), execution.data());
        Monitor monitor = (stage, share) -> execution.progress().reached(share);
        return sampling().draws() == 0
                ? EstimationResult.of(
                        inForce,
                        Estimator.findMode(inForce, likelihood, sampling(), monitor),
                        likelihood.observationCount())
                : EstimationResult.of(
                        Estimator.estimate(inForce, likelihood, sampling(), monitor), likelihood.observationCount());
    }

    @Override
    public Optional<Replay> replay(Execution execution) {
        return Optional.empty();
    }

    private Likelihood likelihood(ChosenModel chosen, Priors inForce, Inputs inputs, Databank observations) {
        StructuralModel loaded = chosen.loaded();
        return Likelihood.of(
                loaded.structure(), chosen.overrides(), inForce.names(), spec(loaded, inputs, observations), presample);
    }

    private Priors priors(Model structure) {
        Faults faults = new Faults();
        List<String> inFile = List.copyOf(Priors.namedIn(structure));
        Set<String> kept = new LinkedHashSet<>(filePriors ? inFile : List.of());
        List<PriorSpec> given = new ArrayList<>();
        priors.forEach((name, prior) -> {
            kept.remove(name);
            if (prior != null) {
                faults.gather(() -> given.add(prior.toSpec(name)));
            } else if (!inFile.contains(name)) {
                faults.add(Fault.inField(
                        "priors." + name,
                        "The file has no prior for '" + name + "' to take out",
                        Names.suggest(name, inFile)));
            }
        });
        if (!given.isEmpty()) {
            faults.gather(() -> Priors.of(structure, given, kept));
        }
        faults.throwIfAny();
        return Priors.of(structure, given, kept);
    }

    private Sampling sampling() {
        try {
            Sampling usual = Sampling.of(
                    Objects.requireNonNullElse(chains, USUAL_CHAINS),
                    Objects.requireNonNullElse(draws, USUAL_DRAWS),
                    seed);
            return new Sampling(
                    usual.chains(),
                    usual.draws(),
                    Objects.requireNonNullElse(warmup, usual.warmUp()),
                    Objects.requireNonNullElse(thin, 1),
                    Objects.requireNonNullElse(starts, usual.starts()),
                    seed,
                    usual.threads());
        } catch (InvalidInputException invalid) {
            throw new InvalidInputException(invalid.faults().stream()
                    .map(fault -> "warmUp".equals(fault.field())
                            ? Fault.inField("warmup", fault.cause(), fault.remedy())
                            : fault)
                    .toList());
        }
    }

    private void checkSteps() {
        Sampling sampling = sampling();
        if ((long) sampling.draws() * sampling.thin() + sampling.warmUp() > MOST_STEPS) {
            throw new InvalidInputException(Fault.inField(
                    "draws",
                    "Each chain would take more than " + MOST_STEPS + " steps",
                    "Lower 'draws', 'thin' or 'warmup'."));
        }
    }
}
