package io.obriy.data.vintage;

import io.obriy.series.Series;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Warns when a series looks wrong against the vintage before it or, if it arrives late, against the one after it. */
@Component
class RevisionCheck implements ArrivalCheck {

    private static final int MOST_WARNINGS = 50;

    @Override
    public List<String> warnings(Arrival arrival) {
        Map<Snapshot.Key, Series> next = new HashMap<>();
        arrival.history().entries().stream()
                .filter(entry -> entry.vintage().releasedAt().isAfter(arrival.releasedAt()))
                .flatMap(entry -> entry.releases().stream())
                .filter(release -> release.series().hasValues())
                .forEach(release -> next.putIfAbsent(Snapshot.Key.of(release), release.series()));
        List<String> warnings = new ArrayList<>();
        for (SeriesRelease release : arrival.delivery().releases()) {
            Series is = release.series();
            Series was = arrival.before().held(Snapshot.Key.of(release));
            String subject = "'" + is.name() + "' ";
            Stream.of(
                            restated(
                                    "unit", was.metadata().unit(), is.metadata().unit()),
                            restated(
                                    "adjustment",
                                    was.metadata().adjustment(),
                                    is.metadata().adjustment()),
                            Rescaling.between(was, is)
                                    .map(found -> found.describe("the last vintage's")
                                            + (arrival.delivery().replaces() ? "" : leftBehind(was, is)))
                                    .or(() -> Jumps.find(was, is)),
                            Optional.ofNullable(next.get(Snapshot.Key.of(release)))
                                    .flatMap(later -> Rescaling.between(later, is))
                                    .map(found -> found.describe("the next vintage's")))
                    .flatMap(Optional::stream)
                    .forEach(finding -> warnings.add(subject + finding));
        }
        if (warnings.size() <= MOST_WARNINGS) {
            return warnings;
        }
        return Stream.concat(
                        warnings.stream().limit(MOST_WARNINGS),
                        Stream.of((warnings.size() - MOST_WARNINGS)
                                + " more warnings of rebases, units and jumps are left out"))
                .toList();
    }

    private static Optional<String> restated(String field, @Nullable String was, @Nullable String is) {
        return was == null || is == null || is.isEmpty() || was.strip().equalsIgnoreCase(is.strip())
                ? Optional.empty()
                : Optional.of("changes its " + field + " from '" + was + "' to '" + is + "'");
    }

    /** A partial vintage on a new scale puts a break into the series. */
    private static String leftBehind(Series was, Series is) {
        long count = Difference.between(was, is)
                .filter(change -> change.kind() == Difference.Kind.WITHDRAWN)
                .count();
        return count == 0
                ? ""
                : ". Values that this vintage leaves out (" + count
                        + ") stay on the old scale: send the whole series, or withdraw them";
    }
}
