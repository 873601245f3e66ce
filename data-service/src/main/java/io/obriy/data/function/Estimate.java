package io.obriy.data.function;

import io.obriy.data.seasonal.Diagnostics;
import java.util.List;

/** What a function estimated on the way to its result. */
public sealed interface Estimate {

    record Seasonal(String input, Diagnostics diagnostics) implements Estimate {}

    /** The coefficients are the constant's, then the indicators'. */
    record ChowLin(String input, double rho, List<Double> coefficients) implements Estimate {}
}
