package io.obriy.engine.bvar.forecast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The ragged edge and the tunes as conditions on a path. No hard condition repeats what others imply.
 *
 * @param length the number of periods to simulate
 * @param steered hard conditions that named shocks meet
 * @param mixed hard conditions that all shocks meet
 * @param addFactors each a shock's period, its number and what is added to it
 */
record Plan(int length, List<Steered> steered, List<Target> mixed, List<Soft> soft, List<Target.Term> addFactors) {

    /** The shocks may move in the periods from {@code first} to {@code last}. */
    record Steered(Target target, List<Integer> shocks, int first, int last) {}

    /** The target's value is a mean with this std or, if there is one, this quantile. */
    record Soft(Target target, double std, @Nullable Double quantile) {}
}
