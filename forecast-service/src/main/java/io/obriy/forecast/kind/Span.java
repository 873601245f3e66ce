package io.obriy.forecast.kind;

import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The periods of a run as far as its request gives them.
 *
 * @param start the first period after history
 * @param isForecast whether the client gave the end of history as {@code start}, rather than as {@code to}
 */
record Span(@Nullable Period from, @Nullable Period start, int horizon, boolean isForecast) {

    static final int LONGEST_HORIZON = 1000;
    private static final int LAST_YEAR = 9999;

    static Span filter(@Nullable Period from, @Nullable Period to) {
        return new Span(from, to == null ? null : to.plus(1), 0, false);
    }

    static Span forecast(@Nullable Period from, @Nullable Period start, int horizon) {
        return new Span(from, start, horizon, true);
    }

    Optional<Frequency> frequency() {
        return Optional.ofNullable(start == null ? from : start).map(Period::frequency);
    }

    /** Throws unless the periods fit each other and the model's frequency, if it has one. */
    void checkPeriods(@Nullable Frequency ofModel) {
        Faults faults = new Faults();
        Frequency wanted = ofModel == null ? frequency().orElse(null) : ofModel;
        String whose = ofModel == null ? "the run" : "the model";
        if (from != null && from.frequency() != wanted) {
            faults.add(wrongFrequency("from", from, whose + " is " + wanted));
        }
        if (start != null && start.frequency() != wanted) {
            faults.add(wrongFrequency(endField(), isForecast ? start : start.plus(-1), whose + " is " + wanted));
        }
        faults.throwIfAny();
        if (from != null && start != null && !from.isBefore(start)) {
            faults.add(Fault.inField(
                    "from",
                    "History would begin in " + from + ", after it ends in " + start.plus(-1),
                    "Begin it earlier, or leave 'from' out."));
        }
        if (start != null && start.plus(safeHorizon() - 1).year() > LAST_YEAR) {
            faults.add(Fault.inField(endField(), "The run would pass the year " + LAST_YEAR, "Check its periods."));
        }
        faults.throwIfAny();
    }

    void checkHorizon(Faults faults) {
        if (horizon != safeHorizon()) {
            faults.add(Fault.inField(
                    "horizon",
                    "A forecast cannot run for " + horizon + " periods",
                    "Give 1 to " + LONGEST_HORIZON + "."));
        }
    }

    /** The horizon, or a stand-in for a faulty one, so that the tunes can still be checked. */
    int safeHorizon() {
        return isForecast && (horizon < 1 || horizon > LONGEST_HORIZON) ? LONGEST_HORIZON : horizon;
    }

    private String endField() {
        return isForecast ? "start" : "to";
    }

    private static Fault wrongFrequency(String field, Period period, String but) {
        return Fault.inField(
                field, period + " is " + period.frequency() + ", but " + but, "Give a period of that frequency.");
    }
}
