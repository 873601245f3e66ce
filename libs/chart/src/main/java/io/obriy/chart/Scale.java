package io.obriy.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;

/** A range of values that begins and ends on round ticks: multiples of 1, 2 or 5 times a power of ten. */
record Scale(List<BigDecimal> ticks) {

    /** Differences below this share of the values, or of a thousandth, are rounding and get no axis of their own. */
    private static final double NOISE = 1e-9;

    /** Whether a value can be drawn; any other is a gap. */
    static boolean holds(double value) {
        return Math.abs(value) < 1e300;
    }

    /** The finest scale that covers the values in at most so many steps, which must be two or more. */
    static Scale covering(double least, double most, int steps) {
        double size = Math.max(Math.abs(least), Math.abs(most));
        if (most - least <= NOISE * Math.max(size, 1e-3)) {
            double margin = size <= NOISE * 1e-3 ? 1 : size / 10;
            return covering(least - margin, most + margin, steps);
        }
        for (int power = (int) Math.floor(Math.log10((most - least) / steps)); ; power++) {
            for (int digit : new int[] {1, 2, 5}) {
                BigDecimal step = BigDecimal.valueOf(digit).scaleByPowerOfTen(power);
                long first = (long) Math.floor(least / step.doubleValue() + 1e-6);
                long last = (long) Math.ceil(most / step.doubleValue() - 1e-6);
                if (last - first <= steps) {
                    return new Scale(LongStream.rangeClosed(first, Math.max(last, first + 1))
                            .mapToObj(count -> step.multiply(BigDecimal.valueOf(count)))
                            .toList());
                }
            }
        }
    }

    double low() {
        return ticks.get(0).doubleValue();
    }

    double high() {
        return ticks.get(ticks.size() - 1).doubleValue();
    }

    String label(BigDecimal tick) {
        if (tick.signum() == 0) {
            return "0";
        }
        double size = Math.max(Math.abs(low()), Math.abs(high()));
        String digits;
        if (size >= 1e10 || size < 1e-4) {
            BigDecimal shortest = tick.stripTrailingZeros();
            int exponent = shortest.precision() - shortest.scale() - 1;
            digits = shortest.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
        } else {
            digits = String.format(Locale.ROOT, (size >= 1e4 ? "%,." : "%.") + Math.max(0, tick.scale()) + "f", tick);
        }
        return digits.replace('-', '−');
    }

    /** A value as a sentence or a tip gives it. */
    static String spoken(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(4)).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 12 ? rounded.toString() : rounded.toPlainString();
    }
}
