package io.obriy.series.format;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.series.Databank;
import io.obriy.series.Metadata;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A series as clients send and receive it, with null for a missing value. It holds whatever was sent, so that
 * {@link #toDatabank} can report every fault. A series may carry fields of the client's own, which are ignored.
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
@JsonIgnoreProperties(ignoreUnknown = true)
public record SeriesJson(
        @Nullable String name,
        @Nullable String start,
        @Nullable String frequency,
        @Nullable String description,
        @Nullable String unit,
        @Nullable String source,
        @Nullable String adjustment,
        @Nullable List<@Nullable Double> values) {

    private static final int LAST_YEAR = 9999;

    public static SeriesJson of(Series series) {
        List<@Nullable Double> values = new ArrayList<>(series.length());
        for (double value : series.values()) {
            values.add(Double.isFinite(value) ? Double.valueOf(value) : null);
        }
        Metadata metadata = series.metadata();
        return new SeriesJson(
                series.name(),
                series.start().toString(),
                series.frequency().toString(),
                metadata.description(),
                metadata.unit(),
                metadata.source(),
                metadata.adjustment(),
                Collections.unmodifiableList(values));
    }

    public static List<SeriesJson> listOf(Databank databank) {
        return databank.series().stream().map(SeriesJson::of).toList();
    }

    /** Reads the content of a field named {@code series}, or throws every fault in it. */
    public static Databank toDatabank(@Nullable List<? extends @Nullable SeriesJson> given) {
        if (given == null) {
            throw new InvalidInputException(Fault.inField(
                    "series",
                    "There is no list of series",
                    "Give [{\"name\": \"cpi\", \"start\": \"2019-Q1\", \"values\": [8.9, null, 8.5]}]."));
        }
        Faults faults = new Faults();
        List<Series> read = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (int i = 0; i < given.size(); i++) {
            String place = "series[" + i + "]";
            SeriesJson one = given.get(i);
            if (one == null) {
                faults.add(Fault.inField(place, "The series is null", "Leave it out."));
                continue;
            }
            if (one.name != null && !names.add(one.name)) {
                faults.add(Fault.inField(
                        place + ".name", "Two series are named '" + one.name + "'", "Give each series its own name."));
            }
            try {
                read.add(one.toSeries());
            } catch (InvalidInputException invalid) {
                invalid.faults().forEach(fault -> faults.add(fault.under(place)));
            }
        }
        faults.throwIfAny();
        return Databank.of(read);
    }

    /** This series, or an exception with every fault in it. */
    public Series toSeries() {
        List<Fault> faults = new ArrayList<>();
        if (name == null || name.isBlank()) {
            faults.add(Fault.inField("name", "The series has no name", "Give it one."));
        }
        Optional<Period> first = firstPeriod(faults);
        double[] numbers = numbers(faults);
        if (first.isPresent() && first.get().plus(numbers.length - 1).year() > LAST_YEAR) {
            faults.add(Fault.inField("values", "The series runs past the year " + LAST_YEAR, "Check its start."));
        }
        if (name == null || !faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
        return Series.of(name, first.orElseThrow(), numbers).with(new Metadata(description, unit, source, adjustment));
    }

    private Optional<Period> firstPeriod(List<Fault> faults) {
        Optional<Period> first = Optional.ofNullable(start).flatMap(Period::tryParse);
        if (first.isEmpty()) {
            faults.add(Fault.inField(
                    "start",
                    start == null ? "The series has no start" : "'" + start + "' is not a period",
                    "Write its first period as 2019, 2019-Q3, 2019-07 or 2019-07-31."));
        } else if (frequency != null
                && !frequency.equalsIgnoreCase(first.get().frequency().toString())) {
            faults.add(Fault.inField(
                    "frequency",
                    "The start " + start + " is " + first.get().frequency() + ", not '" + frequency + "'",
                    "Correct the start, or leave the frequency out."));
        }
        return first;
    }

    private double[] numbers(List<Fault> faults) {
        if (values == null) {
            faults.add(Fault.inField("values", "The series has no values", "Give a list, with null for a gap."));
            return new double[0];
        }
        double[] numbers = new double[values.size()];
        for (int i = 0; i < numbers.length; i++) {
            Double value = values.get(i);
            numbers[i] = value == null ? Double.NaN : value;
            if (Double.isInfinite(numbers[i])) {
                faults.add(Fault.inField("values[" + i + "]", "The value is infinite", "Give a number, or null."));
            }
        }
        return numbers;
    }
}
