package io.obriy.engine.kalman;

import java.util.List;

/**
 * A chain of steps from an empty state, and what is observed of the state after each.
 *
 * @param typicalShock the size of an ordinary move of the state; it sets scales and has no effect on exact results
 */
public record StateSpace(List<Step> steps, List<List<Observation>> observations, double typicalShock) {

    public StateSpace {
        if (steps.size() != observations.size() || !(typicalShock > 0)) {
            throw new IllegalArgumentException("Each step needs its observations, and the scale must be positive");
        }
    }
}
