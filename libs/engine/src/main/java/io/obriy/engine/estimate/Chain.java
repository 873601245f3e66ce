package io.obriy.engine.estimate;

import io.obriy.engine.dense.Rows;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * One Metropolis-Hastings chain in free coordinates, with two proposals that take their shape from an ellipsoid.
 *
 * <p>Most steps are Crank-Nicolson steps that leave a Student's t distribution of that shape unchanged (Cotter, Roberts,
 * Stuart and White 2013; Kamatani 2018 for the mixture of scales). Only the posterior's departure from that distribution
 * can get them refused, so they stay long in many dimensions, where a random walk's must shrink; at full length they are
 * independent draws. The other steps are a random walk, which does not depend on the centre being right.
 */
final class Chain {

    private static final double WALK_SHARE = 0.15;
    private static final double WANTED_ACCEPTANCE = 0.25;

    /** How much wider than the ellipsoid the starts are spread, so that R-hat can show a failure to converge. */
    private static final double START_SPREAD = 1.5;

    private final Kernel kernel;
    private final UniformRandomProvider random;
    private final ContinuousSampler normal;
    private final ContinuousSampler gamma;
    private final double degreesOfFreedom;
    private Ellipsoid shape;
    private double[] position;
    private double height = Double.NEGATIVE_INFINITY;
    private double walkLength;
    private double leapLength = 0.5;
    private int tunings;

    /** Starts at a random point around the ellipsoid's centre, which must not be rejected. */
    Chain(Kernel kernel, Ellipsoid shape, int size, UniformRandomProvider random) {
        this.kernel = kernel;
        this.shape = shape;
        this.random = random;
        degreesOfFreedom = 8 + size / 2.0;
        normal = ZigguratSampler.NormalizedGaussian.of(random);
        gamma = AhrensDieterMarsagliaTsangGammaSampler.of(random, (size + degreesOfFreedom) / 2, 2);
        walkLength = 2.38 / Math.sqrt(size);
        position = shape.fromStandard(new double[size]);
        double peak = kernel.ofFree(position);
        height = peak;
        for (int attempt = 0; attempt < 100; attempt++) {
            double[] trial = shape.fromStandard(jolted(new double[size], START_SPREAD * Math.pow(0.9, attempt)));
            double reached = kernel.ofFree(trial);
            if (reached > peak - 10 - 3 * size) {
                position = trial;
                height = reached;
                break;
            }
        }
    }

    /** Takes a step and says whether it moved. While tuning, the step's length follows its success. */
    boolean step(boolean tuning) {
        boolean walks = random.nextDouble() < WALK_SHARE;
        double[] here = shape.toStandard(position);
        double[] there;
        double correction = 0;
        if (walks) {
            there = jolted(here.clone(), walkLength);
        } else {
            double scale = Math.sqrt((degreesOfFreedom + Rows.dot(here, here)) / gamma.sample());
            there = jolted(Rows.scaled(here, Math.sqrt(1 - leapLength * leapLength)), leapLength * scale);
            correction = logStudent(here) - logStudent(there);
        }
        double[] proposal = shape.fromStandard(there);
        double reached = kernel.ofFree(proposal);
        double chance = Double.isFinite(reached) ? Math.exp(Math.min(0, reached - height + correction)) : 0;
        if (tuning) {
            tune(walks, chance);
        }
        boolean moves = random.nextDouble() < chance;
        if (moves) {
            position = proposal;
            height = reached;
        }
        return moves;
    }

    /** The Robbins-Monro rule, as in Andrieu and Thoms (2008). */
    private void tune(boolean walks, double chance) {
        tunings++;
        double change = Math.exp((chance - WANTED_ACCEPTANCE) * Math.pow(tunings + 10.0, -0.6));
        if (walks) {
            walkLength *= change * change;
        } else {
            leapLength = Math.min(1, leapLength * change);
        }
    }

    private double[] jolted(double[] standard, double length) {
        for (int i = 0; i < standard.length; i++) {
            standard[i] += length * normal.sample();
        }
        return standard;
    }

    private double logStudent(double[] standard) {
        return -(standard.length + degreesOfFreedom) / 2 * Math.log1p(Rows.dot(standard, standard) / degreesOfFreedom);
    }

    void reshape(Ellipsoid next) {
        shape = next;
        tunings = 0;
    }

    double[] position() {
        return position;
    }

    /** The log density of the free coordinates at the position. */
    double height() {
        return height;
    }

    Kernel kernel() {
        return kernel;
    }
}
