package io.obriy.engine.intervention;

import io.obriy.engine.regression.LeastSquares.Estimate;
import io.obriy.series.Period;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A model's effect of interventions set against the actual ones, after section 7 of Grui (2020). A figure that the
 * data cannot give is null, and {@code leftOut} says why.
 *
 * @param correlation of the effect with the mean of the actual interventions and their lags, over all regimes
 */
public record Effectiveness(
        @Nullable Double correlation,
        int observations,
        @Nullable Regression regression,
        Map<String, InRegime> regimes,
        List<LeftOut> leftOut) {

    /** The coefficients are those of the {@code base} regime, and each other regime's differences from them. */
    public record Regression(
            String base,
            Map<String, Estimate> coefficients,
            @Nullable Double rSquared,
            int observations) {}

    /**
     * The figures of one regime.
     *
     * @param byLag percent of depreciation for a purchase of 1% of annual GDP, in its own period and in each later one
     * @param total their sum
     */
    public record InRegime(
            int observations,
            @Nullable Double correlation,
            List<Estimate> byLag,
            @Nullable Estimate total,
            @Nullable Cost cost) {}

    /**
     * What it takes to move the exchange rate by 1%.
     *
     * @param standardError of the percent, by the delta method
     * @param amount in the unit of the purchases, at the GDP of {@code pricedAt}
     */
    public record Cost(
            double percentOfGdp,
            double standardError,
            @Nullable Double amount,
            Period pricedAt) {}

    /** A {@code part} of the analysis that is missing for some periods of a regime. */
    public record LeftOut(String regime, String part, Period from, Period to, String reason) {

        public String describe() {
            return "Left out of regime '" + regime + "', " + (from.equals(to) ? from : from + " to " + to) + ": the "
                    + part + ", as " + reason + ".";
        }
    }

    /** The last of the episodes that can be estimated is the regression's base. */
    public static Effectiveness of(Evidence evidence, List<Episode> episodes) {
        return new Assessment(evidence, episodes).result();
    }
}
