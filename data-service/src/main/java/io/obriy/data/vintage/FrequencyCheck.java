package io.obriy.data.vintage;

import io.obriy.series.Frequency;
import io.obriy.series.Series;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Warns when a name comes at another frequency than it has, before or after this release. */
@Component
class FrequencyCheck implements ArrivalCheck {

    @Override
    public List<String> warnings(Arrival arrival) {
        Map<String, Frequency> later = new HashMap<>();
        arrival.history().entries().stream()
                .filter(entry -> entry.vintage().releasedAt().isAfter(arrival.releasedAt()))
                .flatMap(entry -> entry.releases().stream())
                .filter(release -> release.series().hasValues())
                .forEach(release ->
                        later.putIfAbsent(release.name(), release.series().frequency()));
        List<String> warnings = new ArrayList<>();
        for (SeriesRelease release : arrival.delivery().releases()) {
            if (!release.series().hasValues()) {
                continue;
            }
            Frequency now = release.series().frequency();
            Frequency was =
                    arrival.before().find(release.name()).map(Series::frequency).orElse(now);
            if (was != now && !arrival.delivery().replaces()) {
                warnings.add("'" + release.name() + "' was " + was + " and is " + now + " from this vintage on. Its "
                        + was + " values are kept: read them with frequency=" + was + " or an earlier asOf");
            }
            Frequency next = later.getOrDefault(release.name(), now);
            if (next != now) {
                warnings.add("'" + release.name() + "' is " + now + " here and " + next + " from a later vintage on");
            }
        }
        return warnings;
    }
}
