package io.obriy.data.function;

import io.obriy.data.transform.Alignment;
import io.obriy.data.transform.Disaggregation;
import io.obriy.series.Frequency;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.List;
import java.util.Optional;

/** {@code denton} and {@code chow_lin}. */
final class Distributions {

    private enum Form {
        PROPORTIONAL,
        ADDITIVE
    }

    private static final Parameter<Series> INDICATOR = Parameter.optional("indicator", ArgumentType.SERIES);
    private static final Parameter<Series> INDICATORS = Parameter.repeated("indicator", ArgumentType.SERIES);
    private static final Parameter<Disaggregation.Constraint> METHOD =
            Parameter.choice("method", Disaggregation.Constraint.class);
    private static final Parameter<Form> FORM = Parameter.choice("form", Form.class);
    private static final Parameter<Frequency> TO = Parameter.choice("to", Frequency.class);
    private static final Parameter<Double> RHO = Parameter.optional(
            "rho",
            ArgumentType.NUMBER.narrowed(
                    "a number from -0.999 to 0.999", rho -> Optional.of(rho).filter(n -> Math.abs(n) <= 0.999)));

    static final RecipeFunction DENTON =
            SeriesFunction.of("denton", Distributions::denton, Parameter.X, INDICATOR, METHOD, FORM, TO);
    static final RecipeFunction CHOW_LIN =
            SeriesFunction.of("chow_lin", Distributions::chowLin, Parameter.X, INDICATORS, METHOD, RHO);

    private Distributions() {}

    private static Series denton(Arguments arguments) {
        if (arguments.find(INDICATOR).isPresent() == arguments.find(TO).isPresent()) {
            throw new InvalidInputException(Fault.of(
                    "denton needs either an indicator or a frequency",
                    "Write denton(x, indicator) or denton(x, to=\"quarterly\")."));
        }
        Series x = arguments.get(Parameter.X).trimmed();
        Series indicator = arguments.find(INDICATOR).orElseGet(() -> {
            Frequency target = arguments.get(TO);
            return Alignment.tabulate("1", x.start().firstIn(target), x.end().lastIn(target), period -> 1);
        });
        return problem(arguments, List.of(indicator))
                .denton(arguments.find(FORM).orElse(Form.PROPORTIONAL) == Form.PROPORTIONAL);
    }

    private static Series chowLin(Arguments arguments) {
        Disaggregation.Regression fit = problem(arguments, arguments.all(INDICATORS))
                .chowLin(arguments.find(RHO).orElse(null));
        arguments.report(new Estimate.ChowLin(arguments.get(Parameter.X).name(), fit.rho(), fit.coefficients()));
        return fit.series();
    }

    private static Disaggregation problem(Arguments arguments, List<Series> indicators) {
        Series x = arguments.get(Parameter.X);
        var problem = new Disaggregation(x, indicators, arguments.find(METHOD).orElse(Disaggregation.Constraint.SUM));
        if (!problem.unused().isEmpty()) {
            arguments.warn("'" + x.name() + "' is not used in " + Names.list(problem.unused())
                    + ", which the indicators do not cover");
        }
        return problem;
    }
}
