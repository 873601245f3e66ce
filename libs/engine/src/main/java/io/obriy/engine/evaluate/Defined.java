package io.obriy.engine.evaluate;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Arithmetic whose result is null where it does not exist. */
final class Defined {

    /** A number this small beside those that it came from is rounding, and counts as zero. */
    static final double ROUNDING = 1e-11;

    private Defined() {}

    static @Nullable Double orNull(double value) {
        return Double.isFinite(value) ? value : null;
    }

    static <T> @Nullable Double mean(List<T> items, ToDoubleFunction<T> value) {
        return orNull(items.stream().mapToDouble(value).average().orElse(Double.NaN));
    }

    static <T> @Nullable Double rootMeanSquare(List<T> items, ToDoubleFunction<T> value) {
        Double meanSquare = mean(items, item -> Math.pow(value.applyAsDouble(item), 2));
        return meanSquare == null ? null : Math.sqrt(meanSquare);
    }

    /** One loss over another, unless that is zero on the scale of the outcomes. */
    static @Nullable Double ratio(@Nullable Double loss, @Nullable Double other, double scale) {
        return loss == null || other == null || other <= ROUNDING * scale ? null : orNull(loss / other);
    }
}
