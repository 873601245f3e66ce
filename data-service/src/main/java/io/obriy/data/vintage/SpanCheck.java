package io.obriy.data.vintage;

import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Refuses a small delivery so far from the stored periods that the joined series could not be read back. */
@Component
class SpanCheck implements ArrivalCheck {

    private static final long MOST_VALUES = 25_000_000;

    @Override
    public List<String> warnings(Arrival arrival) {
        Map<String, List<Series>> stored =
                arrival.history().releases().map(SeriesRelease::series).collect(Collectors.groupingBy(Series::name));
        long values = 0;
        for (SeriesRelease release : arrival.delivery().releases()) {
            Series series = release.series();
            int first = series.start().index();
            int last = series.end().index();
            for (Series other : stored.getOrDefault(series.name(), List.of())) {
                if (other.frequency() == series.frequency()) {
                    first = Math.min(first, other.start().index());
                    last = Math.max(last, other.end().index());
                }
            }
            values += last - first + 1;
        }
        if (values > MOST_VALUES) {
            throw new InvalidInputException(Fault.of(
                    "With their stored periods, these series would span more than " + MOST_VALUES + " values",
                    "Check the periods, or use another dataset."));
        }
        return List.of();
    }
}
