package io.obriy.forecast.kind;

import io.obriy.engine.estimate.PriorSpec;
import io.obriy.series.fault.Faults;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Values at which an estimation's data and tunes can be checked. The model need not have any for what it estimates, nor
 * a unique solution at those that it has.
 */
final class TrialPoint {

    private static final int MOST_GUESSES = 200;

    private TrialPoint() {}

    /** If none is found, this is the model at the priors' centres, whose faults then say why. */
    static ChosenModel solvable(ChosenModel chosen, List<PriorSpec> priors) {
        var random = new SplittableRandom(1);
        ChosenModel central = chosen.with(point(priors, TrialPoint::centre));
        Stream<ChosenModel> guesses = Stream.generate(() -> chosen.with(point(priors, prior -> guess(prior, random))))
                .limit(MOST_GUESSES);
        return Stream.concat(Stream.of(central, chosen), guesses)
                .filter(TrialPoint::solves)
                .findFirst()
                .orElse(central);
    }

    private static Map<String, Double> point(List<PriorSpec> priors, ToDoubleFunction<PriorSpec> value) {
        Map<String, Double> point = new LinkedHashMap<>();
        priors.forEach(prior -> point.put(prior.name(), value.applyAsDouble(prior)));
        return point;
    }

    private static double centre(PriorSpec prior) {
        return first(prior.initial(), first(prior.mean(), first(prior.third(), 0) + width(prior) / 2));
    }

    private static double guess(PriorSpec prior, SplittableRandom random) {
        double reach = 2 * first(prior.std(), width(prior) / 4);
        return centre(prior) + random.nextDouble(-1, 1) * (Double.isFinite(reach) ? reach : centre(prior));
    }

    private static double width(PriorSpec prior) {
        return first(prior.fourth(), 1) - first(prior.third(), 0);
    }

    private static double first(@Nullable Double given, double otherwise) {
        return given == null ? otherwise : given;
    }

    private static boolean solves(ChosenModel model) {
        Faults faults = new Faults();
        faults.gather(model::solution);
        return faults.isEmpty();
    }
}
