package io.obriy.data.seasonal;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The seasonal ARIMA model behind an adjustment, or the rule for it. */
public sealed interface ArimaChoice {

    enum Rule implements ArimaChoice {
        AUTO,
        /** Plain X-11, with no forecasts or regression. */
        NONE
    }

    record Orders(int p, int d, int q, int seasonalP, int seasonalD, int seasonalQ) implements ArimaChoice {

        static final Orders AIRLINE = new Orders(0, 1, 1, 0, 1, 1);

        private static final Pattern WRITTEN =
                Pattern.compile("\\( ?([0-6]) ([0-2]) ([0-6]) ?\\) ?\\( ?([01]) ([01]) ([01]) ?\\)");

        @Override
        public String toString() {
            return "(" + p + " " + d + " " + q + ")(" + seasonalP + " " + seasonalD + " " + seasonalQ + ")";
        }
    }

    /** Reads {@code auto}, {@code none}, {@code airline} or orders such as {@code (0 1 1)(0 1 1)}. */
    static Optional<ArimaChoice> parse(String text) {
        String plain = text.toLowerCase(Locale.ROOT).replaceAll("[,\\s]+", " ").strip();
        Matcher orders = Orders.WRITTEN.matcher(plain);
        if (orders.matches()) {
            int[] n = orders.group()
                    .chars()
                    .filter(Character::isDigit)
                    .map(digit -> digit - '0')
                    .toArray();
            return Optional.of(new Orders(n[0], n[1], n[2], n[3], n[4], n[5]));
        }
        return switch (plain) {
            case "auto" -> Optional.of(Rule.AUTO);
            case "none" -> Optional.of(Rule.NONE);
            case "airline" -> Optional.of(Orders.AIRLINE);
            default -> Optional.empty();
        };
    }
}
