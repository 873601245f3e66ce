package io.obriy.data.vintage;

import static io.obriy.data.RunningService.CONTEXT;
import static io.obriy.data.RunningService.freshName;
import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.kit.web.AsOf;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tuple;

/** Compares the store with a model that asks of each cell which statement about it came last. */
class RandomVintagesTest {

    private static final int CELLS = 8;
    private static final int DAYS = 6;
    private static final int SILENT = 0;
    private static final int WITHDRAWN = 3;
    private static final List<String> NAMES = List.of("a", "b");

    /** For each of two series and four years: nothing, the value 1 or 2, or a withdrawal. */
    record Said(int day, boolean replaces, List<Integer> cells) {}

    @Provide
    Arbitrary<List<Said>> arrivals() {
        return Combinators.combine(
                        Arbitraries.integers().between(0, DAYS - 1),
                        Arbitraries.of(0, 1, 2, 3, 4, 5, 6, 7),
                        Arbitraries.frequency(
                                        Tuple.of(5, SILENT), Tuple.of(2, 1), Tuple.of(1, 2), Tuple.of(1, WITHDRAWN))
                                .list()
                                .ofSize(CELLS))
                .as((day, die, cells) -> new Said(day, die == 7, cells))
                .list()
                .ofMinSize(1)
                .ofMaxSize(10);
    }

    @Property(tries = 60, seed = "20190701", shrinking = ShrinkingMode.OFF)
    void readsFirstReleasesAndChangesAgreeWithTheModel(@ForAll("arrivals") List<Said> arrivals) {
        String dataset = freshName();
        arrivals.forEach(said -> CONTEXT.getBean(Intake.class).store(delivery(dataset, said)));
        List<Said> ordered =
                arrivals.stream().sorted(Comparator.comparingInt(Said::day)).toList();
        Snapshot yesterday = new Snapshot();
        for (int day = 0; day < DAYS; day++) {
            History history = CONTEXT.getBean(Archive.class)
                    .history(dataset, CONTEXT.getBean(StorageClock.class).cutoff(new AsOf(instant(day)), null));
            Snapshot today = history.replay();
            List<String> changes = new ArrayList<>();
            for (int cell = 0; cell < CELLS; cell++) {
                Double was = known(ordered, cell, day - 1);
                Double is = known(ordered, cell, day);
                assertThat(value(today.databank(null), cell)).isEqualTo(is);
                assertThat(value(Revisions.firstReleases(history, null), cell)).isEqualTo(first(ordered, cell, day));
                if (!Objects.equals(was, is)) {
                    changes.add(NAMES.get(cell / 4) + year(cell) + " " + was + " " + is);
                }
            }
            assertThat(new Difference(yesterday, today)
                            .values(null, null)
                            .map(change -> change.name() + change.period() + " " + change.oldValue() + " "
                                    + change.newValue()))
                    .containsExactlyInAnyOrderElementsOf(changes);
            yesterday = today;
        }
    }

    private static Double known(List<Said> ordered, int cell, int day) {
        return ordered.stream()
                .filter(said ->
                        said.day() <= day && (said.replaces() || said.cells().get(cell) != SILENT))
                .reduce((earlier, later) -> later)
                .map(said -> given(said, cell))
                .orElse(null);
    }

    private static Double first(List<Said> ordered, int cell, int day) {
        return ordered.stream()
                .filter(said -> said.day() <= day)
                .map(said -> given(said, cell))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static Double given(Said said, int cell) {
        int code = said.cells().get(cell);
        return code == SILENT || code == WITHDRAWN ? null : Double.valueOf(code);
    }

    private static Double value(Databank databank, int cell) {
        return databank.find(NAMES.get(cell / 4))
                .map(series -> series.at(year(cell)))
                .filter(Double::isFinite)
                .orElse(null);
    }

    private static Delivery delivery(String dataset, Said said) {
        List<SeriesRelease> releases = Stream.of(0, 4)
                .map(first -> new SeriesRelease(
                        Series.of(
                                NAMES.get(first / 4),
                                year(0),
                                IntStream.range(first, first + 4)
                                        .mapToDouble(cell -> Objects.requireNonNullElse(given(said, cell), Double.NaN))
                                        .toArray()),
                        IntStream.range(first, first + 4)
                                .filter(cell -> said.cells().get(cell) == WITHDRAWN)
                                .mapToObj(RandomVintagesTest::year)
                                .collect(Collectors.toSet())))
                .toList();
        return new Delivery(dataset, instant(said.day()), "test", null, said.replaces(), releases, List.of());
    }

    private static Period year(int cell) {
        return Period.year(2000 + cell % 4);
    }

    private static Instant instant(int day) {
        return Instant.EPOCH.plus(Duration.ofDays(day));
    }
}
