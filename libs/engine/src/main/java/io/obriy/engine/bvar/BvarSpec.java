package io.obriy.engine.bvar;

import io.obriy.series.Period;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A VAR in deviations from each period's steady state, whose shocks are scaled in episodes. It is checked when made.
 *
 * @param covariancePrior null for the Jeffreys prior
 */
public record BvarSpec(
        List<Variable> variables,
        int lags,
        Minnesota minnesota,
        List<Regime> regimes,
        List<Episode> episodes,
        @Nullable CovariancePrior covariancePrior) {

    public BvarSpec {
        variables = List.copyOf(variables);
        regimes = List.copyOf(regimes);
        episodes = List.copyOf(episodes);
        var check = new SpecCheck();
        check.variables(variables, regimes.size());
        check.lags(lags, variables.size());
        check.minnesota(minnesota);
        check.regimes(regimes);
        check.episodes(episodes);
        if (covariancePrior != null) {
            check.covariance(covariancePrior, variables.size());
        }
        check.throwIfAny();
    }

    public int size() {
        return variables.size();
    }

    public List<String> names() {
        return variables.stream().map(Variable::name).toList();
    }

    /** The index of the regime that holds the period. */
    public int regimeAt(Period period) {
        int regime = regimes.size() - 1;
        while (regime > 0
                && period.isBefore(Objects.requireNonNull(regimes.get(regime).from()))) {
            regime--;
        }
        return regime;
    }

    /** The factor on the shocks' standard deviations. Where episodes overlap, the one farthest from 1 holds. */
    public double scaleAt(Period period) {
        double scale = 1;
        for (Episode episode : episodes) {
            double own = episode.scaleAt(period);
            if (Math.abs(own - 1) > Math.abs(scale - 1)) {
                scale = own;
            }
        }
        return scale;
    }

    /** The model without the regimes, episodes and scales that come after a period, but for regimes announced by then. */
    public BvarSpec knownAt(Period origin) {
        int begun = regimeAt(origin) + 1;
        int known = begun
                + (int) regimes.stream()
                        .skip(begun)
                        .takeWhile(regime -> regime.isAnnouncedBy(origin))
                        .count();
        return new BvarSpec(
                variables.stream()
                        .map(each -> new Variable(
                                each.name(),
                                each.ownLag(),
                                each.exogenous(),
                                each.steadyState().subList(0, known)))
                        .toList(),
                lags,
                minnesota,
                regimes.subList(0, known),
                episodes.stream()
                        .filter(each -> !each.from().isAfter(origin))
                        .map(each -> new Episode(
                                each.name(),
                                each.from(),
                                each.scales().stream()
                                        .limit(origin.since(each.from()) + 1L)
                                        .toList(),
                                each.decay()))
                        .toList(),
                covariancePrior);
    }

    public BvarSpec withLags(int newLags) {
        return new BvarSpec(variables, newLags, minnesota, regimes, episodes, covariancePrior);
    }

    public BvarSpec withMinnesota(Minnesota settings) {
        return new BvarSpec(variables, lags, settings, regimes, episodes, covariancePrior);
    }

    BvarSpec withCovariancePrior(CovariancePrior prior) {
        return new BvarSpec(variables, lags, minnesota, regimes, episodes, prior);
    }

    public BvarSpec withVariables(List<Variable> newVariables) {
        return new BvarSpec(newVariables, lags, minnesota, regimes, episodes, covariancePrior);
    }

    /** With one prior mean for every variable's own first lag. */
    public BvarSpec withOwnLag(double mean) {
        return withVariables(variables.stream()
                .map(each -> new Variable(each.name(), mean, each.exogenous(), each.steadyState()))
                .toList());
    }
}
