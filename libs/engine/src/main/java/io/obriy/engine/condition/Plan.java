package io.obriy.engine.condition;

import java.util.List;
import java.util.stream.Stream;

/**
 * A request's tunes in the model's terms.
 *
 * @param length the periods to simulate, which reach past the horizon if a tune does
 */
record Plan(List<Target> targets, List<AddFactor> addFactors, int length) {

    /** What the economy knows in a period, less the anticipated observations that are not yet turned into shocks. */
    Plan knownIn(int period) {
        return new Plan(
                targets.stream()
                        .filter(target ->
                                target.learnt() <= period && !(target.anticipated() && target.isObservation()))
                        .toList(),
                addFactors.stream().filter(add -> add.learnt() <= period).toList(),
                length);
    }

    Plan replacing(List<Target> old, List<Target> replacements, List<AddFactor> added) {
        return new Plan(
                Stream.concat(targets.stream().filter(target -> !old.contains(target)), replacements.stream())
                        .toList(),
                Stream.concat(addFactors.stream(), added.stream()).toList(),
                length);
    }
}
