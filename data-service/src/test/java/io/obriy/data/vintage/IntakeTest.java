package io.obriy.data.vintage;

import static io.obriy.data.RunningService.CONTEXT;
import static io.obriy.data.RunningService.DATABASE;
import static io.obriy.data.RunningService.freshName;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.obriy.kit.web.AsOf;
import io.obriy.series.Databank;
import io.obriy.series.Metadata;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.transaction.support.TransactionTemplate;

class IntakeTest {

    private static final Period START = Period.year(2000);

    private final Intake intake = CONTEXT.getBean(Intake.class);
    private final Archive archive = CONTEXT.getBean(Archive.class);
    private final StorageClock clock = CONTEXT.getBean(StorageClock.class);
    private final String dataset = freshName();

    @Test
    void anyOrderOfArrivalGivesWhatAPlainMapOfCellsGives() {
        var random = new Random(7);
        List<Delivery> deliveries = new ArrayList<>();
        for (int day = 0; day < 40; day++) {
            // Few distinct values, so that many deliveries only repeat what is known when they arrive.
            double[] values =
                    random.ints(1 + random.nextInt(3), 0, 2).asDoubleStream().toArray();
            Series series = Series.of(random.nextBoolean() ? "a" : "b", START.plus(random.nextInt(4)), values);
            Set<Period> withdrawn = day % 7 == 3 ? Set.of(START.plus(random.nextInt(4))) : Set.of();
            deliveries.add(new Delivery(
                    dataset,
                    day(day),
                    "test",
                    null,
                    day % 13 == 12,
                    List.of(new SeriesRelease(series, withdrawn)),
                    List.of()));
        }
        List<Delivery> shuffled = new ArrayList<>(deliveries);
        Collections.shuffle(shuffled, random);
        assertThat(shuffled.stream().map(intake::store).toList())
                .extracting(Receipt::changed)
                .contains(true, false);

        Map<String, Double> expected = new HashMap<>();
        for (Delivery delivery : deliveries) {
            SeriesRelease release = delivery.releases().get(0);
            if (delivery.replaces()) {
                expected.clear();
            }
            release.withdrawn().forEach(period -> expected.remove(release.name() + period));
            expected.putAll(cells(Databank.of(release.series())));
            assertThat(cells(read(clock.cutoff(new AsOf(delivery.releasedAt()), null))))
                    .isEqualTo(expected);
        }
    }

    @Test
    void metadataAreKeptFieldByField() {
        store(Series.of("a", START, 1).with(new Metadata("Prices", "index", null, null)));
        assertThat(store(Series.of("a", START, 1).with(new Metadata(null, "percent", null, null)))
                        .changed())
                .isTrue();
        assertThat(read(clock.cutoff(null, null)).get("a").metadata())
                .isEqualTo(new Metadata("Prices", "percent", null, null));
    }

    @Test
    void aFailureHalfWayStoresNothing() {
        assertThatThrownBy(() -> store(Series.of("a", START, 1), Series.of("PostgreSQL refuses \0", START, 1)))
                .isInstanceOf(RuntimeException.class);
        assertThat(archive.history(dataset, clock.cutoff(null, null)).entries()).isEmpty();
    }

    @Test
    void aReaderWaitsForAVintageThatIsDatedButNotYetCommitted() {
        CompletableFuture<Databank> reading = CONTEXT.getBean(TransactionTemplate.class)
                .execute(transaction -> {
                    store(Series.of("a", START, 1));
                    var reader = CompletableFuture.supplyAsync(() -> read(clock.cutoff(null, null)));
                    assertThatThrownBy(() -> reader.get(300, TimeUnit.MILLISECONDS))
                            .isInstanceOf(TimeoutException.class);
                    return reader;
                });
        assertThat(reading.join().names()).containsExactly("a");
    }

    @ParameterizedTest
    @ValueSource(strings = {"update vintage set author = ''", "delete from series_release", "truncate recipe_version"})
    void theDatabaseRefusesToChangeWhatIsStored(String change) throws SQLException {
        store(Series.of("a", START, 1));
        try (var connection = DATABASE.connect();
                var statement = connection.createStatement()) {
            connection.setSchema("data");
            assertThatThrownBy(() -> statement.execute(change)).hasMessageContaining("append-only");
        }
    }

    private Receipt store(Series... series) {
        return intake.store(
                new Delivery(dataset, null, "test", null, false, SeriesRelease.allOf(Databank.of(series)), List.of()));
    }

    private Databank read(Cutoff cutoff) {
        return archive.history(dataset, cutoff).replay().databank(null);
    }

    private static Instant day(int day) {
        return Instant.EPOCH.plus(day, ChronoUnit.DAYS);
    }

    private static Map<String, Double> cells(Databank databank) {
        Map<String, Double> cells = new HashMap<>();
        for (Series series : databank.series()) {
            for (int t = 0; t < series.length(); t++) {
                cells.put(series.name() + series.start().plus(t), series.value(t));
            }
        }
        cells.values().removeIf(value -> value.isNaN());
        return cells;
    }
}
