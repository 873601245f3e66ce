package io.obriy.forecast.model;

import io.obriy.engine.bvar.BvarSpec;
import io.obriy.engine.bvar.Episode;
import io.obriy.engine.bvar.LevelPrior;
import io.obriy.engine.bvar.Minnesota;
import io.obriy.engine.bvar.Regime;
import io.obriy.engine.bvar.Variable;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The settings of a BVAR as named numbers, which requests and parameter sets override, and the names of its estimates. */
public final class BvarParameters {

    /** Gives the value to use for a setting. */
    @FunctionalInterface
    interface Visitor {
        double value(String name, String description, double current);
    }

    private BvarParameters() {}

    public static Map<String, Double> of(BvarSpec spec) {
        Map<String, Double> values = new LinkedHashMap<>();
        visit(spec, (name, description, current) -> {
            values.put(name, current);
            return current;
        });
        return values;
    }

    /** The name of a variable's steady state among the estimates. */
    public static String steadyState(BvarSpec spec, int variable, int regime) {
        return "steady_" + inRegime(spec, variable, regime);
    }

    public static String coefficient(BvarSpec spec, int equation, int variable, int lag) {
        return "coef_" + spec.names().get(equation) + "_" + spec.names().get(variable) + "_" + lag;
    }

    /** Throws a fault in the field {@code parameters.NAME} for each value that is unknown or impossible. */
    static BvarSpec apply(BvarSpec spec, Map<String, Double> overrides) {
        Set<String> known = of(spec).keySet();
        Faults faults = new Faults();
        for (Map.Entry<String, Double> given : overrides.entrySet()) {
            String name = given.getKey();
            Double value = given.getValue();
            String field = "parameters." + name;
            if (!known.contains(name)) {
                faults.add(
                        Fault.inField(field, "The model has no parameter '" + name + "'", Names.suggest(name, known)));
            } else if (value == null || !Double.isFinite(value)) {
                faults.add(Fault.inField(field, "'" + name + "' has no finite value", "Give a number."));
            } else if (name.equals("lags") && Math.rint(value) != value) {
                faults.add(Fault.inField(field, "There cannot be " + value + " lags", "Give a whole number."));
            } else {
                try {
                    visit(spec, (other, description, current) -> other.equals(name) ? value : current);
                } catch (InvalidInputException impossible) {
                    impossible
                            .faults()
                            .forEach(fault -> faults.add(Fault.inField(field, fault.cause(), fault.remedy())));
                }
            }
        }
        faults.throwIfAny();
        return visit(spec, (name, description, current) -> overrides.getOrDefault(name, current));
    }

    /** Goes through every setting in order, and gives the model with the visitor's values. */
    static BvarSpec visit(BvarSpec spec, Visitor visitor) {
        int lags = (int) visitor.value("lags", "Number of lags", spec.lags());
        Minnesota usual = spec.minnesota();
        var minnesota = new Minnesota(
                visitor.value("lambda1", "Overall tightness", usual.overall()),
                visitor.value("lambda2", "Cross-variable weight", usual.cross()),
                visitor.value("lambda3", "Lag decay", usual.decay()),
                visitor.value("lambda5", "Block exogeneity shrinkage", usual.exogeneity()));
        List<Variable> variables = IntStream.range(0, spec.size())
                .mapToObj(index -> variable(spec, index, visitor))
                .toList();
        List<Episode> episodes = spec.episodes().stream()
                .map(episode -> episode(episode, visitor))
                .toList();
        return new BvarSpec(variables, lags, minnesota, spec.regimes(), episodes, spec.covariancePrior());
    }

    private static Variable variable(BvarSpec spec, int index, Visitor visitor) {
        Variable usual = spec.variables().get(index);
        String name = usual.name();
        double ownLag = visitor.value("own_lag_" + name, "Prior mean of the own first lag of " + name, usual.ownLag());
        List<LevelPrior> levels = new ArrayList<>();
        for (int regime = 0; regime < spec.regimes().size(); regime++) {
            LevelPrior prior = usual.steadyState().get(regime);
            String key = inRegime(spec, index, regime);
            Regime named = spec.regimes().get(regime);
            String level =
                    " of the steady state of " + name + (spec.regimes().size() == 1 ? "" : " in " + named.name());
            levels.add(new LevelPrior(
                    visitor.value("steady_mean_" + key, "Prior mean" + level, prior.mean()),
                    visitor.value("steady_std_" + key, "Prior standard deviation" + level, prior.std())));
        }
        return new Variable(name, ownLag, usual.exogenous(), levels);
    }

    private static Episode episode(Episode usual, Visitor visitor) {
        String name = usual.name();
        List<Double> scales = IntStream.range(0, usual.scales().size())
                .mapToObj(i -> visitor.value(
                        "scale_" + name + "_" + (i + 1),
                        "Scale of the shocks in " + usual.from().plus(i),
                        usual.scales().get(i)))
                .toList();
        double decay = visitor.value("decay_" + name, "Share of the excess scale left a period later", usual.decay());
        return new Episode(name, usual.from(), scales, decay);
    }

    private static String inRegime(BvarSpec spec, int variable, int regime) {
        String name = spec.names().get(variable);
        return spec.regimes().size() == 1
                ? name
                : name + "_" + spec.regimes().get(regime).name();
    }
}
