package io.obriy.data.vintage;

import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a new or revised value that moves far more than the series ever has. The yardstick is the series' own largest
 * step, not a multiple of its standard deviation, which crises and seasons exceed all the time.
 */
final class Jumps {

    private static final int LEAST_STEPS = 12;
    private static final double LEAST_RELATIVE_MOVE = 0.05;

    /** A factor that no revision or growth explains, in logs. */
    private static final double GROSS_MOVE = Math.log(50);

    /** How far a series can be expected to move: its chance moves grow with the root of time, its drift with time. */
    private record Reach(double chance, double drift) {

        static Reach of(double[] levels) {
            double[] steps = IntStream.range(1, levels.length)
                    .mapToDouble(t -> Math.abs(levels[t] - levels[t - 1]))
                    .toArray();
            double usual = Rescaling.quantile(steps, 0.9);
            double largest = 2 * Rescaling.quantile(steps, 1);
            // Without a cap, one stored slip or crisis would blind the check for good.
            double capped = usual > 0 ? Math.min(largest, 40 * usual) : largest;
            return new Reach(Math.max(capped, 5 * usual), Rescaling.quantile(steps, 0.5));
        }

        boolean isExceeded(double move, int periods) {
            return Math.abs(move) > chance * Math.sqrt(periods) + drift * periods;
        }
    }

    private final @Nullable Reach inLevels;
    private final @Nullable Reach inLogs;
    private final boolean positive;

    private Jumps(double[] known) {
        positive = Arrays.stream(known).allMatch(value -> value > 0);
        inLevels = known.length > LEAST_STEPS ? Reach.of(known) : null;
        inLogs = known.length > LEAST_STEPS && positive
                ? Reach.of(Arrays.stream(known).map(Math::log).toArray())
                : null;
    }

    /** Describes the first jump that {@code is} brings to {@code was}. */
    static Optional<String> find(Series was, Series is) {
        if (!was.hasValues() || !is.hasValues()) {
            return Optional.empty();
        }
        var jumps =
                new Jumps(Arrays.stream(was.values()).filter(Double::isFinite).toArray());
        Period previous = was.start();
        double level = Double.NaN;
        // Earlier history is judged only where it joins the stored values.
        Period first = was.start().isAfter(is.start()) ? is.start() : was.start();
        for (Period period = first;
                !period.isAfter(is.end()) || !period.isAfter(was.start());
                period = period.plus(1)) {
            double old = was.at(period);
            double given = is.at(period);
            double value = Double.isNaN(given) ? old : given;
            if (Double.isNaN(value)) {
                continue;
            }
            if (!Double.isNaN(old) && jumps.isJump(old, value, 1)) {
                return Optional.of("jumps against the last vintage: " + period + " is revised from "
                        + Rescaling.rounded(old) + " to " + Rescaling.rounded(value));
            }
            boolean newStep = Double.isNaN(old) ? period.isAfter(was.start()) : period.equals(was.start());
            if (newStep && !Double.isNaN(level) && jumps.isJump(level, value, period.since(previous))) {
                return Optional.of(
                        "jumps from " + Rescaling.rounded(level) + " in " + previous + " to " + Rescaling.rounded(value)
                                + " in " + period + ", far more than in any step of the last vintage");
            }
            previous = period;
            level = value;
        }
        return Optional.empty();
    }

    private boolean isJump(double from, double to, int periods) {
        boolean farInLevels = inLevels != null && inLevels.isExceeded(to - from, periods);
        if (!positive || from <= 0 || to <= 0) {
            return farInLevels;
        }
        double move = Math.abs(Math.log(to) - Math.log(from));
        boolean farInLogs = inLogs == null || inLogs.isExceeded(move, periods);
        return farInLogs && move > (farInLevels ? LEAST_RELATIVE_MOVE : GROSS_MOVE);
    }
}
