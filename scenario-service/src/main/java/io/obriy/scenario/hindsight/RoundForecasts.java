package io.obriy.scenario.hindsight;

import io.obriy.series.Period;
import java.util.List;
import java.util.UUID;

/**
 * The runs by which a round is scored.
 *
 * @param published the baseline's
 * @param counterfactuals the one with no tunes, then one for each team that tuned the baseline
 */
record RoundForecasts(String round, Period start, UUID published, List<Counterfactual> counterfactuals) {
    boolean hasTunes() {
        return !counterfactuals.get(0).leftOut().isEmpty();
    }
}
