package io.obriy.standalone.demo;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.format.DatabankJson;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;

/**
 * A home's first seed as it would have stood a quarter earlier. It is a cut of the same figures, not what was published
 * then, and its label says so.
 */
final class EarlierVintage {

    private static final int MONTHS = 3;
    private static final String LABEL = "Not a true vintage: the last quarter cut from ";

    private EarlierVintage() {}

    static void load(Client data, List<Series> seeded, LocalDate lastObserved, Instant seedRelease, String seedLabel) {
        Databank cut = cut(seeded, lastObserved);
        if (!cut.isEmpty()) {
            Instant released =
                    seedRelease.atOffset(ZoneOffset.UTC).minusMonths(MONTHS).toInstant();
            data.post(
                    "Cannot load the earlier vintage",
                    Seed.VINTAGES + "?releasedAt=" + released + "&source="
                            + URLEncoder.encode(LABEL + seedLabel, StandardCharsets.UTF_8),
                    DatabankJson.of(cut));
        }
    }

    /** Its release, if the home has one. */
    static Optional<Instant> release(Client data) {
        return data.list(Seed.VINTAGES).stream()
                .filter(vintage -> vintage.path("source").asString("").startsWith(LABEL))
                .map(vintage -> Instant.parse(vintage.required("releasedAt").asString()))
                .findFirst();
    }

    /** Each series keeps its publication lag. One that is over a year behind has stopped, and was whole then too. */
    static Databank cut(List<Series> seeded, LocalDate lastObserved) {
        return Databank.of(seeded.stream()
                .map(Series::trimmed)
                .map(series ->
                        series.end().lastDay().isBefore(lastObserved.minusYears(1)) ? series : lessLastQuarter(series))
                .filter(Series::hasValues)
                .toList());
    }

    private static Series lessLastQuarter(Series series) {
        LocalDate firstUnknown = series.end().lastDay().plusDays(1).minusMonths(MONTHS);
        return series.between(
                null, Period.containing(firstUnknown, series.frequency()).plus(-1));
    }
}
