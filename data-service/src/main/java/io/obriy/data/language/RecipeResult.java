package io.obriy.data.language;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.data.function.Estimate;
import io.obriy.data.seasonal.Diagnostics;
import io.obriy.series.Databank;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The series that a recipe gave, in the order of its lines, and what the user should know about them. */
public record RecipeResult(Databank databank, List<Diagnosis> diagnostics, List<String> warnings) {

    /** What a function estimated from {@code input} in the line that defines {@code series}: one of the last two. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Diagnosis(
            String series,
            String input,
            @Nullable Diagnostics x13,
            @Nullable Regression chowLin) {

        static Diagnosis of(String series, Estimate estimate) {
            if (estimate instanceof Estimate.Seasonal seasonal) {
                return new Diagnosis(series, seasonal.input(), seasonal.diagnostics(), null);
            }
            var fit = (Estimate.ChowLin) estimate;
            return new Diagnosis(series, fit.input(), null, new Regression(fit.rho(), fit.coefficients()));
        }
    }

    public record Regression(double rho, List<Double> coefficients) {}

    public RecipeResult {
        diagnostics = List.copyOf(diagnostics);
        warnings = List.copyOf(warnings);
    }
}
