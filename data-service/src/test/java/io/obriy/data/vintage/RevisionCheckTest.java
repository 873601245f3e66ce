package io.obriy.data.vintage;

import static io.obriy.data.RunningService.API;
import static io.obriy.data.RunningService.freshName;
import static io.obriy.data.RunningService.upload;
import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.data.file.DataFiles;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.format.CsvWriter;
import io.obriy.testkit.OutsideFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class RevisionCheckTest {

    private static final Period START = Period.quarter(2015, 1);
    private static final Series PRICES = Series.of(
            "p",
            START,
            IntStream.range(0, 24).mapToDouble(t -> 100 + t + 0.5 * Math.sin(t)).toArray());

    private final String dataset = freshName();

    @ParameterizedTest
    @CsvSource({
        "1000,0,unit change",
        "0.01,0,unit change",
        "0.96,0,rebased",
        "2.4,0,rebased",
        "-1,0,change of sign",
        "1,-100,percent change"
    })
    void aNewScaleIsNamed(double factor, double offset, String diagnosis) {
        send(PRICES, "2021-01-01");
        assertThat(send(PRICES.map(value -> factor * value + offset), "2021-02-01"))
                .singleElement()
                .asString()
                .contains(diagnosis);
    }

    @Test
    void aPartialRebaseSaysWhatItLeavesOnTheOldScale() {
        send(PRICES, "2021-01-01");
        assertThat(send(PRICES.between(START.plus(16), null).map(value -> value / 1.2), "2021-02-01"))
                .singleElement()
                .asString()
                .contains("rebased", "(16) stay on the old scale");
    }

    @Test
    void aSlipIsAJumpAndAnOrdinaryRevisionIsNot() {
        send(PRICES, "2021-01-01");
        assertThat(send(PRICES.map(value -> value * 1.012), "2021-02-01")).isEmpty();
        assertThat(send(Series.of("p", START.plus(23), 125, 126.5), "2021-03-01"))
                .isEmpty();
        assertThat(send(Series.of("p", START.plus(25), 12.7), "2021-04-01"))
                .singleElement()
                .asString()
                .contains("jumps from 126.5 in 2021-Q1 to 12.7 in 2021-Q2");
        assertThat(send(Series.of("p", START, 1000), "2021-05-01"))
                .singleElement()
                .asString()
                .contains("2015-Q1 is revised from 101.2 to 1000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"012345", "543210", "304152", "250413"})
    void theGdpVintagesLoadInAnyOrderAndWarnWhereThePriceBaseDiffers(String order) throws IOException {
        List<Series> editions = outside("gdp_vintages.csv");
        assertThat(editions).hasSize(6);
        TreeSet<Integer> stored = new TreeSet<>();
        for (int i : order.chars().map(digit -> digit - '0').toArray()) {
            List<String> warnings = send(editions.get(i).named("gdp"), date(editions.get(i)));
            // The editions come in pairs that share a price base.
            long otherBases = Stream.of(stored.lower(i), stored.higher(i))
                    .filter(other -> other != null && other / 2 != i / 2)
                    .count();
            assertThat(warnings.stream().filter(warning -> !warning.contains("released later")))
                    .hasSize((int) otherBases)
                    .allMatch(warning -> warning.contains("rebased"));
            stored.add(i);
        }
        for (Series edition : editions) {
            assertThat(API.get("/api/v1/datasets/" + dataset + "/series?asOf=" + date(edition))
                            .databank()
                            .get("gdp"))
                    .isEqualTo(edition.named("gdp").trimmed());
        }
    }

    @Test
    void realDataReleasedOnePeriodAtATimeSeldomJumpAndAWrongUnitNearlyAlwaysDoes() throws IOException {
        int releases = 0;
        int caught = 0;
        List<String> alarms = new ArrayList<>();
        for (Series series : Stream.concat(outside("monthly.csv").stream(), outside("quarterly.csv").stream())
                .map(Series::trimmed)
                .toList()) {
            for (int t = 1; t < series.length(); t++) {
                if (Double.isFinite(series.value(t))) {
                    Period period = series.start().plus(t);
                    Series was = series.between(null, period.plus(-1)).trimmed();
                    Series news = series.between(period, period);
                    releases++;
                    Jumps.find(was, news).ifPresent(alarm -> alarms.add(series.name() + " " + period));
                    caught += Jumps.find(was, news.map(value -> 1000 * value)).isPresent() ? 1 : 0;
                }
            }
        }
        System.out.println(alarms.size() + " alarms and " + caught + " wrong units caught in " + releases
                + " releases: " + alarms);
        assertThat(alarms.size()).isLessThan(releases / 100);
        assertThat(caught).isGreaterThan(releases * 9 / 10);
    }

    private static List<Series> outside(String file) throws IOException {
        return DataFiles.read(Files.readAllBytes(OutsideFiles.path("ukraine/" + file)))
                .databank()
                .series();
    }

    private static String date(Series edition) {
        return edition.name().substring(edition.name().length() - 7).replace('_', '-') + "-15";
    }

    private List<String> send(Series series, String date) {
        return upload(API, dataset, "releasedAt=" + date, CsvWriter.write(Databank.of(series)))
                .expect(201)
                .at("/warnings")
                .valueStream()
                .map(JsonNode::asString)
                .toList();
    }
}
