package io.obriy.scenario.report.document;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as a report prints them. */
public final class Numbers {

    private static final double TOO_LONG = 1e12;

    private Numbers() {}

    /** With a true minus sign, which a zero never has. A dash stands for a missing value. */
    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return "–";
        }
        String pattern = Math.abs(value) < TOO_LONG ? "%,." + decimals + "f" : "%.2e";
        String digits = String.format(Locale.ROOT, pattern, Math.abs(value));
        return value < 0 && !digits.matches("[0.]+") ? "−" + digits : digits;
    }

    /** A number that a person gave, to six significant digits. */
    public static String brief(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros();
        return (Math.abs(rounded.scale()) > 12 ? rounded.toString() : rounded.toPlainString()).replace('-', '−');
    }
}
