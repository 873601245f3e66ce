package io.obriy.engine.bvar.select;

import io.obriy.engine.bvar.BvarDraw;
import java.util.List;

/**
 * What a grid search found.
 *
 * @param best by falling closed form
 * @param winner its place among the best, from 0
 * @param current the model as it stands
 * @param held its posterior mean, whose covariance and steady state the closed form holds fixed
 */
public record Ranking(
        int points,
        List<Candidate> best,
        int winner,
        Candidate current,
        BvarDraw held,
        List<Profile> profiles,
        List<String> warnings) {

    /** For each value on an axis, the highest closed form among the points that have it. */
    public record Profile(Axis axis, List<Double> values, List<Double> closedForm) {}
}
