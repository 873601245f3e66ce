package io.obriy.engine.estimate;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Seeks the posterior mode from the stated start, from the calibration and from draws of the prior. Each search first
 * finds the peak of the free coordinates' density, which is never on a bound and so is where the chains begin, and goes
 * on from there to the mode proper.
 */
final class ModeSearch {

    private static final int MOST_TRIES = 2000;
    private static final int CANDIDATES = 10;

    /** Peaks whose log heights differ by less count as one. */
    private static final double SAME_HEIGHT = 0.5;

    private record Ascent(Climb free, Climb proper) {}

    private final Problem problem;
    private final Priors priors;
    private final double[] widths;
    private final List<Ascent> ascents;
    private final List<String> startWarnings = new ArrayList<>();
    private Climb best;

    ModeSearch(Problem problem, int starts) {
        this.problem = problem;
        priors = problem.priors();
        widths = priors.each(Unknown::freeSpread);
        UniformRandomProvider[] streams = problem.newStreams(starts);
        ascents = problem.workers().map(starts, index -> ascend(index, streams[index])).stream()
                .flatMap(Optional::stream)
                .toList();
        List<Fault> atStart = problem.likelihood().explain(priors.each(Unknown::start));
        if (ascents.isEmpty()) {
            var faults = new Faults();
            faults.add(Fault.inField(
                    "priors",
                    "The model has no unique solution, or the data no likelihood, at the starting values and at "
                            + MOST_TRIES + " draws from the priors",
                    "Give starting values at which the model solves."));
            faults.addAll(atStart);
            throw new InvalidInputException(faults.list());
        }
        if (!atStart.isEmpty()) {
            startWarnings.add("The search began elsewhere, as the starting values were rejected: "
                    + atStart.get(0).describe());
        }
        best = highest(ascents.stream().map(Ascent::proper).toList());
    }

    private static Climb highest(List<Climb> climbs) {
        return climbs.stream().max(Comparator.comparingDouble(Climb::height)).orElseThrow();
    }

    private Optional<Ascent> ascend(int index, UniformRandomProvider random) {
        Kernel kernel = problem.newKernel();
        return start(index, kernel, random).map(start -> {
            Climb free = Climb.from(start, kernel::ofFree, widths, random);
            return new Ascent(free, toMode(free.point(), kernel, random));
        });
    }

    private Climb toMode(double[] start, Kernel kernel, UniformRandomProvider random) {
        return Climb.from(start, free -> kernel.at(pointAt(free)), widths, random);
    }

    private double[] pointAt(double[] free) {
        return priors.fromFree(priors.map(free, Unknown::shortOfBounds));
    }

    private Optional<double[]> start(int index, Kernel kernel, UniformRandomProvider random) {
        double[] stated = priors.toFree(priors.each(Unknown::start));
        double[] calibrated = priors.toFree(priors.map(problem.likelihood().calibrated(), Unknown::inside));
        List<double[]> known = index == 0 ? List.of(stated, calibrated) : index == 1 ? List.of(calibrated) : List.of();
        for (double[] free : known) {
            if (Double.isFinite(kernel.ofFree(free))) {
                return Optional.of(free);
            }
        }
        Optional<double[]> start = Optional.empty();
        double top = Double.NEGATIVE_INFINITY;
        int found = 0;
        for (int tries = 0; tries < MOST_TRIES && found < CANDIDATES; tries++) {
            double[] free = priors.toFree(priors.each(each -> each.inside(each.quantile(random.nextDouble()))));
            double height = kernel.ofFree(free);
            found += Double.isFinite(height) ? 1 : 0;
            if (height > top) {
                top = height;
                start = Optional.of(free);
            }
        }
        return start;
    }

    /** The highest peak of the free coordinates' density. */
    double[] freePeak() {
        return highest(ascents.stream().map(Ascent::free).toList()).point();
    }

    /** Climbs again if a chain has been higher than the mode. */
    void reconsider(double[] free, double logPosterior) {
        if (logPosterior > best.height()) {
            UniformRandomProvider random = problem.newStreams(1)[0];
            Climb again = problem.workers()
                    .map(1, only -> toMode(free, problem.newKernel(), random))
                    .get(0);
            best = highest(List.of(best, again));
        }
    }

    Mode mode() {
        double[] point = pointAt(best.point());
        var curvature = Curvature.at(point, priors.each(Unknown::spread), problem, kernel -> kernel::at);
        List<String> onBound = new ArrayList<>();
        List<String> onEdge = new ArrayList<>();
        for (int i = 0; i < point.length; i++) {
            Unknown unknown = priors.get(i);
            double blocked = curvature.surface().blockedStep(i);
            double room = Math.min(point[i] - unknown.lower(), unknown.upper() - point[i]);
            if (room < 1e-6 * unknown.spread() || !unknown.allows(point[i] + blocked)) {
                onBound.add(unknown.spec().name());
            } else if (blocked != 0) {
                onEdge.add(unknown.spec().name());
            }
        }
        List<Double> heights =
                ascents.stream().map(ascent -> ascent.proper().height()).toList();
        return new Mode(
                point,
                curvature.shape().stds(),
                List.copyOf(onBound),
                best.height(),
                best.height() - priors.logDensity(point),
                curvature.repaired()
                        ? null
                        : Double.valueOf(best.height() + curvature.shape().logVolume()),
                heights,
                warnings(onBound, onEdge, curvature.repaired(), heights));
    }

    private List<String> warnings(List<String> onBound, List<String> onEdge, boolean repaired, List<Double> heights) {
        List<String> warnings = new ArrayList<>(priors.warnings());
        warnings.addAll(startWarnings);
        String rough = " Laplace's approximation and the standard deviations at the mode do not hold there.";
        if (!onBound.isEmpty()) {
            warnings.add("The mode is on a bound for " + Names.list(onBound) + "." + rough);
        }
        if (!onEdge.isEmpty()) {
            warnings.add("The mode is at the edge of the region where the model has a unique solution, for "
                    + Names.list(onEdge) + "." + rough);
        }
        if (repaired) {
            warnings.add("The Hessian at the mode is not positive definite, so Laplace's approximation is left out and"
                    + " the standard deviations at the mode are rough. Some parameters may not be identified.");
        }
        List<Double> lower = heights.stream()
                .filter(height -> height < best.height() - SAME_HEIGHT)
                .sorted(Comparator.reverseOrder())
                .toList();
        if (!lower.isEmpty()) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The posterior may have several modes: %d of %d starts ended lower, the nearest by %.1f in the log"
                            + " posterior. Chains begin near the highest and may not visit the others.",
                    lower.size(),
                    heights.size(),
                    best.height() - lower.get(0)));
        }
        return List.copyOf(warnings);
    }
}
