package io.obriy.forecast.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.engine.bvar.BvarSpec;
import io.obriy.engine.bvar.GibbsSampling;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How the posterior of a BVAR is sampled. What a request leaves open comes from the model's file.
 *
 * @param draws those kept of each chain
 * @param warmup the steps of each chain that are dropped
 * @param thin one step in so many is kept
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record SamplerSettings(
        @Nullable Integer chains,
        @Nullable Integer draws,
        @Nullable Integer warmup,
        @Nullable Integer thin,
        @Nullable Boolean rejectExplosive) {

    public static final SamplerSettings OPEN = new SamplerSettings(null, null, null, null, null);
    private static final SamplerSettings USUAL = new SamplerSettings(2, 2000, 500, 1, false);

    /** These settings, with those of others where they are open. */
    public SamplerSettings over(SamplerSettings others) {
        return new SamplerSettings(
                chains == null ? others.chains : chains,
                draws == null ? others.draws : draws,
                warmup == null ? others.warmup : warmup,
                thin == null ? others.thin : thin,
                rejectExplosive == null ? others.rejectExplosive : rejectExplosive);
    }

    /** In all chains together. */
    public double steps() {
        SamplerSettings all = completed();
        double kept = (double) Objects.requireNonNull(all.draws) * Objects.requireNonNull(all.thin);
        return Objects.requireNonNull(all.chains) * (kept + Objects.requireNonNull(all.warmup));
    }

    SamplerSettings completed() {
        return over(USUAL);
    }

    /** Throws faults in the fields of this record, if the model cannot be sampled so. */
    public GibbsSampling sampling(BvarSpec spec, long seed) {
        SamplerSettings all = completed();
        try {
            var sampling = new GibbsSampling(
                    Objects.requireNonNull(all.chains),
                    Objects.requireNonNull(all.draws),
                    Objects.requireNonNull(all.warmup),
                    Objects.requireNonNull(all.thin),
                    seed,
                    Runtime.getRuntime().availableProcessors(),
                    Objects.requireNonNull(all.rejectExplosive));
            sampling.checkSize(spec);
            return sampling;
        } catch (InvalidInputException invalid) {
            throw new InvalidInputException(invalid.faults().stream()
                    .map(fault -> "warmUp".equals(fault.field())
                            ? Fault.inField("warmup", fault.cause(), fault.remedy())
                            : fault)
                    .toList());
        }
    }
}
