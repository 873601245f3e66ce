package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.engine.estimate.PriorSpec;
import io.obriy.engine.model.Prior;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A prior in a request or a result.
 *
 * @param supportFrom with {@code supportTo}, the range that the distribution is stretched over
 * @param lower with {@code upper}, a bound that cuts the distribution off; a uniform prior needs nothing else
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record GivenPrior(
        @Nullable String shape,
        @Nullable Double mean,
        @Nullable Double std,
        @Nullable Double supportFrom,
        @Nullable Double supportTo,
        @Nullable Double initial,
        @Nullable Double lower,
        @Nullable Double upper) {

    private static final List<String> SHAPES =
            Arrays.stream(Prior.Shape.values()).map(GivenPrior::spell).toList();

    static GivenPrior of(PriorSpec spec) {
        return new GivenPrior(
                spell(spec.shape()),
                finite(spec.mean()),
                finite(spec.std()),
                finite(spec.third()),
                finite(spec.fourth()),
                finite(spec.initial()),
                finite(spec.lower()),
                finite(spec.upper()));
    }

    /** The prior that a result states, in which an infinite standard deviation is left out. */
    public PriorSpec asEstimated(String name) {
        Double spread = std == null && mean != null ? Double.valueOf(Double.POSITIVE_INFINITY) : std;
        return new GivenPrior(shape, mean, spread, supportFrom, supportTo, initial, lower, upper).toSpec(name);
    }

    PriorSpec toSpec(String name) {
        Prior.Shape read = readShape(name);
        boolean byBounds = read == Prior.Shape.UNIFORM && mean == null && std == null;
        return new PriorSpec(
                name,
                read,
                mean,
                std,
                byBounds && supportFrom == null ? lower : supportFrom,
                byBounds && supportTo == null ? upper : supportTo,
                initial,
                lower,
                upper);
    }

    /** Dynare's spellings are read too, and a plain inverse gamma is, as there, that of a standard deviation. */
    private Prior.Shape readShape(String name) {
        String plain = String.valueOf(shape)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[-_ ]|pdf$", "")
                .replaceFirst("^inv(erse)?gamma$", "invgamma1")
                .replaceFirst("^inv(erse)?gamma", "inverse-gamma-");
        if (!SHAPES.contains(plain)) {
            throw new InvalidInputException(Fault.inField(
                    "priors." + name + ".shape",
                    shape == null ? "The prior has no shape" : "There is no shape '" + shape + "'",
                    "Use beta, gamma, inverse-gamma, inverse-gamma-2, normal, uniform or weibull."));
        }
        return Prior.Shape.valueOf(plain.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    private static String spell(Prior.Shape shape) {
        return shape.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static @Nullable Double finite(@Nullable Double number) {
        return number != null && Double.isFinite(number) ? number : null;
    }
}
