package io.obriy.forecast.backtest;

import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The origins of a backtest, and the last period that it scores. */
public record OriginRange(Period first, Period last, Period to) {

    private static final int USUAL_ORIGINS = 20;
    private static final int MOST_ORIGINS = 1000;

    /**
     * Fills in what a request leaves open: the last 20 origins that can be scored, but none in the first half of the data.
     *
     * @param begins the first period of the data
     * @param ends their last
     */
    public static OriginRange of(
            @Nullable Period first, @Nullable Period last, @Nullable Period to, Period begins, Period ends) {
        Faults faults = new Faults();
        checkFrequency("firstOrigin", first, ends, faults);
        checkFrequency("lastOrigin", last, ends, faults);
        checkFrequency("to", to, ends, faults);
        faults.throwIfAny();
        checkObserved("firstOrigin", first, begins, ends, faults);
        checkObserved("lastOrigin", last, begins, ends, faults);
        faults.throwIfAny();

        Period scoredTo = Objects.requireNonNullElse(to, ends);
        Period lastScored = Collections.min(List.of(scoredTo, ends));
        Period lastOrigin = Objects.requireNonNullElse(last, lastScored.plus(-1));
        Period firstOrigin = first != null
                ? first
                : Collections.min(List.of(
                        lastOrigin,
                        Collections.max(List.of(
                                lastOrigin.plus(1 - USUAL_ORIGINS), begins.plus(lastOrigin.since(begins) / 2)))));
        if (!firstOrigin.isBefore(lastScored) || firstOrigin.isBefore(begins)) {
            faults.add(Fault.inField(
                    to == null ? "firstOrigin" : "to",
                    "No forecast from " + firstOrigin + " on can be scored by " + lastScored,
                    "The data run from " + begins + " to " + ends + ". Begin earlier, or score to a later period."));
        } else if (firstOrigin.isAfter(lastOrigin)) {
            faults.add(Fault.inField(
                    "firstOrigin",
                    "The first origin, " + firstOrigin + ", is after the last, " + lastOrigin,
                    "Swap them."));
        } else if (lastOrigin.since(firstOrigin) >= MOST_ORIGINS) {
            faults.add(Fault.inField(
                    "firstOrigin", "A backtest may have at most " + MOST_ORIGINS + " origins", "Begin later."));
        }
        faults.throwIfAny();
        return new OriginRange(firstOrigin, lastOrigin, scoredTo);
    }

    public List<Period> origins() {
        return IntStream.rangeClosed(0, last.since(first)).mapToObj(first::plus).toList();
    }

    private static void checkFrequency(String field, @Nullable Period period, Period ends, Faults faults) {
        if (period != null && period.frequency() != ends.frequency()) {
            faults.add(Fault.inField(
                    field,
                    period + " is " + period.frequency() + ", but the data are " + ends.frequency(),
                    "Give a period of that frequency."));
        }
    }

    private static void checkObserved(
            String field, @Nullable Period origin, Period begins, Period ends, Faults faults) {
        if (origin != null && (origin.isBefore(begins) || origin.isAfter(ends))) {
            faults.add(Fault.inField(
                    field,
                    "The origin " + origin + " is outside the data, which run from " + begins + " to " + ends,
                    "An origin is the last observed period of its forecast."));
        }
    }
}
