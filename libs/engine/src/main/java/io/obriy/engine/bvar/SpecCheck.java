package io.obriy.engine.bvar;

import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds all that is wrong with a specification. The ranges keep variances and their inverses finite. */
final class SpecCheck {

    private static final int MOST_VARIABLES = 40;
    private static final int MOST_LAGS = 24;
    private static final int MOST_REGRESSORS = 240;
    private static final int MOST_REGIMES = 12;
    private static final double TINY = 1e-12;
    private static final double HUGE = 1e15;

    private final Faults faults = new Faults();
    private @Nullable Frequency frequency;

    void variables(List<Variable> variables, int regimes) {
        inRange("variables", "The number of variables", variables.size(), 1, MOST_VARIABLES);
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < variables.size(); i++) {
            Variable variable = variables.get(i);
            String field = "variables[" + i + "]";
            String name = "'" + variable.name() + "'";
            name(field, variable.name(), seen);
            inRange(field + ".ownLag", "The prior mean of the own lag of " + name, variable.ownLag(), -2, 2);
            List<LevelPrior> levels = variable.steadyState();
            if (levels.size() != regimes) {
                add(
                        field + ".steadyState",
                        name + " has " + levels.size() + " steady-state priors for " + regimes + " regimes",
                        "Give one for each regime.");
            }
            for (int regime = 0; regime < levels.size(); regime++) {
                level(field + ".steadyState[" + regime + "]", name, levels.get(regime));
            }
        }
    }

    private void level(String field, String name, LevelPrior level) {
        inRange(field, "The prior mean of the steady state of " + name, level.mean(), -HUGE, HUGE);
        if (level.std() <= 0) {
            add(
                    field,
                    "The steady-state prior of " + name + " has no positive spread",
                    "Give a standard deviation above 0, or an interval with its lower end first.");
        } else {
            inRange(field, "The prior standard deviation of the steady state of " + name, level.std(), TINY, HUGE);
        }
    }

    void lags(int lags, int variables) {
        int fitting = variables > MOST_VARIABLES ? MOST_LAGS : MOST_REGRESSORS / Math.max(1, variables);
        inRange("lags", "The number of lags", lags, 1, Math.min(MOST_LAGS, fitting));
    }

    void minnesota(Minnesota settings) {
        inRange("minnesota.overall", "The overall tightness", settings.overall(), TINY, 1e6);
        inRange("minnesota.cross", "The cross-variable weight", settings.cross(), TINY, 1e6);
        inRange("minnesota.decay", "The lag decay", settings.decay(), 0, 10);
        inRange("minnesota.exogeneity", "The tightness of block exogeneity", settings.exogeneity(), TINY, 1);
    }

    void regimes(List<Regime> regimes) {
        inRange("regimes", "The number of regimes", regimes.size(), 1, MOST_REGIMES);
        Set<String> seen = new HashSet<>();
        Period previous = null;
        for (int i = 0; i < regimes.size(); i++) {
            String field = "regimes[" + i + "]";
            String regime = "The regime '" + regimes.get(i).name() + "'";
            name(field, regimes.get(i).name(), seen);
            Period from = regimes.get(i).from();
            if (from == null) {
                if (i > 0) {
                    add(field + ".from", regime + " has no beginning", "Give its first period.");
                }
            } else if (i == 0) {
                add(field + ".from", regime + " is the first, so it begins with the data", "Leave out its beginning.");
            } else if (hasCommonFrequency(field + ".from", from)) {
                if (previous != null && !from.isAfter(previous)) {
                    add(
                            field + ".from",
                            regime + " begins in " + from + ", not after the one before it (" + previous + ")",
                            "List the regimes in order of time.");
                }
                previous = from;
            }
            Period known = regimes.get(i).known();
            if (known != null && (from == null || known.frequency() != from.frequency() || known.isAfter(from))) {
                add(
                        field + ".known",
                        regime + " is known in " + known + ", which is not a period up to its beginning",
                        "Give the period of its announcement, at the frequency of 'from', or leave it out.");
            }
        }
    }

    void episodes(List<Episode> episodes) {
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < episodes.size(); i++) {
            Episode episode = episodes.get(i);
            String field = "episodes[" + i + "]";
            String name = "'" + episode.name() + "'";
            name(field, episode.name(), seen);
            hasCommonFrequency(field + ".from", episode.from());
            if (episode.scales().isEmpty()) {
                add(field + ".scales", "The episode " + name + " has no scales", "Give at least its first period's.");
            }
            episode.scales().forEach(scale -> inRange(field + ".scales", "A scale of " + name, scale, 0.01, 1e6));
            inRange(field + ".decay", "The decay of " + name, episode.decay(), 0, 1);
        }
    }

    void covariance(CovariancePrior prior, int variables) {
        inRange("covariancePrior.degreesOfFreedom", "The degrees of freedom", prior.degreesOfFreedom(), variables, 1e9);
        if (prior.scale().size() != variables) {
            add(
                    "covariancePrior.scale",
                    "There are " + prior.scale().size() + " scales for " + variables + " variables",
                    "Give one for each variable.");
        }
        prior.scale().forEach(scale -> inRange("covariancePrior.scale", "A scale", scale, TINY * TINY, HUGE * HUGE));
    }

    private boolean hasCommonFrequency(String field, Period period) {
        if (frequency == null) {
            frequency = period.frequency();
        }
        if (period.frequency() != frequency) {
            add(field, period + " is not " + frequency + ", as the dates before it are", "Use one frequency.");
        }
        return period.frequency() == frequency;
    }

    private void name(String field, String name, Set<String> seen) {
        if (name.isBlank() || name.contains(".")) {
            add(field + ".name", "'" + name + "' cannot be a name", "Give a name without full stops.");
        } else if (!seen.add(name)) {
            add(field + ".name", "'" + name + "' is listed twice", "Give each a name of its own.");
        }
    }

    void inRange(String field, String what, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            add(
                    field,
                    what + " cannot be " + plain(value),
                    "Give a number from " + plain(least) + " to " + plain(most) + ".");
        }
    }

    private static String plain(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e10
                ? Long.toString((long) value)
                : Double.toString(value).replace(".0E", "e");
    }

    private void add(String field, String cause, String remedy) {
        faults.add(Fault.inField(field, cause, remedy));
    }

    void throwIfAny() {
        faults.throwIfAny();
    }
}
