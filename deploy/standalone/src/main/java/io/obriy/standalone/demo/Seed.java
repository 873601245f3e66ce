package io.obriy.standalone.demo;

import io.obriy.series.Series;
import io.obriy.series.format.DatabankJson;
import io.obriy.standalone.home.LaunchException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.DigestUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The monthly and the quarterly file with which the dataset {@code ukraine} begins. */
public final class Seed {

    public static final String VINTAGES = "/datasets/ukraine/vintages";
    private static final List<String> FILES = List.of("monthly.csv", "quarterly.csv");
    private static final String CATALOGUE = "series.csv";
    private static final String LABEL = "seed-";

    /** Consumer prices, the quickest of these statistics, come out about ten days after their month. */
    private static final int PUBLICATION_LAG_DAYS = 10;

    @SuppressWarnings("ArrayRecordComponent") // Private, and never changed.
    private record File(String name, byte[] content) {}

    private final String origin;
    private final List<File> files;
    private final @Nullable File catalogue;
    private final String label;

    private Seed(String origin, List<File> files, @Nullable File catalogue) {
        this.origin = origin;
        this.files = files;
        this.catalogue = catalogue;
        this.label = LABEL
                + files.stream()
                        .map(file -> DigestUtils.md5DigestAsHex(file.content()).substring(0, 8))
                        .collect(Collectors.joining());
    }

    public static Seed sample() {
        return new Seed(
                "the sample",
                FILES.stream()
                        .map(name -> new File(name, Bundled.read("sample/" + name)))
                        .toList(),
                new File(CATALOGUE, Bundled.read("sample/" + CATALOGUE)));
    }

    public static Seed in(Path folder) {
        String remedy = " Give --data a folder with " + String.join(" and ", FILES) + ".";
        if (!Files.isDirectory(folder)) {
            throw new LaunchException("There is no folder " + folder + "." + remedy);
        }
        List<String> absent = FILES.stream()
                .filter(name -> !Files.isRegularFile(folder.resolve(name)))
                .toList();
        if (!absent.isEmpty()) {
            throw new LaunchException(folder + " has no " + String.join(" and no ", absent) + "." + remedy);
        }
        return new Seed(
                folder.toString(),
                FILES.stream().map(name -> read(folder.resolve(name))).toList(),
                Files.isRegularFile(folder.resolve(CATALOGUE)) ? read(folder.resolve(CATALOGUE)) : null);
    }

    private static File read(Path file) {
        try {
            return new File(file.getFileName().toString(), Files.readAllBytes(file));
        } catch (IOException failure) {
            throw new LaunchException("Cannot read " + file + ". Check its permissions.", failure);
        }
    }

    /** Makes these files the dataset's content, unless they were the last seed. Gives the instant of their release. */
    public Instant load(Clients clients, Consumer<String> progress) {
        List<JsonNode> vintages = clients.data().list(VINTAGES);
        return lastSeed(vintages, label).orElseGet(() -> upload(clients.data(), vintages, progress));
    }

    /** As {@link #load}, but it leaves any other seed in place. */
    public Instant loadIfNone(Clients clients, Consumer<String> progress) {
        return lastSeed(clients.data().list(VINTAGES), LABEL).orElseGet(() -> load(clients, progress));
    }

    /** The release of the last seed, if its label begins so and all its files arrived. */
    private static Optional<Instant> lastSeed(List<JsonNode> newestFirst, String label) {
        return newestFirst.stream()
                .filter(vintage -> source(vintage).startsWith(LABEL))
                .findFirst()
                .filter(last -> source(last).startsWith(label) && !source(last).endsWith(FILES.get(0)))
                .map(last -> Instant.parse(last.required("releasedAt").asString()));
    }

    private Instant upload(Client data, List<JsonNode> earlier, Consumer<String> progress) {
        // Both files are read before either is stored, so that a faulty one leaves the dataset as it was.
        List<Series> seeded = files.stream()
                .flatMap(file -> seriesOf(send(data, file, "?dryRun=true&replace=true")))
                .toList();
        LocalDate lastObserved = seeded.stream()
                .map(series -> series.trimmed().end().lastDay())
                .max(Comparator.naturalOrder())
                .orElseThrow(() -> new LaunchException("There are no series in " + origin + "."));
        boolean first = earlier.stream().allMatch(vintage -> source(vintage).contains(label));
        Instant now = Instant.now().truncatedTo(ChronoUnit.MICROS);
        Instant released = first ? firstRelease(lastObserved, now) : now;
        progress.accept("Loading " + origin + " as the dataset ukraine"
                + (first ? "" : "; what it held stays readable as of earlier dates"));
        if (first) {
            EarlierVintage.load(data, seeded, lastObserved, released, label);
        }
        for (File file : files) {
            String query = "?releasedAt=" + released + "&source=" + label + "-" + file.name() + "&replace="
                    + (!first && file.name().equals(FILES.get(0)));
            send(data, file, query)
                    .path("warnings")
                    .forEach(warning -> progress.accept("Warning, " + file.name() + ": " + warning.asString()));
        }
        if (catalogue != null) {
            describe(data, catalogue, seeded, released, progress);
        }
        return released;
    }

    /** Descriptions are a convenience, so a catalogue that cannot be used does not stop the launch. */
    private void describe(Client data, File file, List<Series> seeded, Instant released, Consumer<String> progress) {
        try {
            List<SeriesCatalogue.Row> rows = SeriesCatalogue.describing(seeded, file.content());
            if (!rows.isEmpty()) {
                data.post(
                        "Cannot load " + CATALOGUE + " of " + origin,
                        "/datasets/ukraine/metadata?releasedAt=" + released + "&source=" + label + "-" + CATALOGUE,
                        "application/json",
                        JsonMapper.shared().writeValueAsBytes(Map.of("series", rows)));
            }
        } catch (LaunchException unusable) {
            progress.accept("Warning, the series have no descriptions: " + unusable.getMessage());
        }
    }

    /**
     * When the files could first have been whole. An earlier date would show an as-of read figures that nobody had yet,
     * and today's would hide them from every past date. It is never in the future, whatever the files or the clock say.
     */
    static Instant firstRelease(LocalDate lastObserved, Instant now) {
        Instant published = lastObserved
                .plusDays(PUBLICATION_LAG_DAYS)
                .atStartOfDay(ZoneOffset.UTC)
                .toInstant();
        return published.isAfter(now) ? now : published;
    }

    private JsonNode send(Client data, File file, String query) {
        return data.post("Cannot load " + file.name() + " of " + origin, VINTAGES + query, "text/csv", file.content());
    }

    private static Stream<Series> seriesOf(JsonNode databank) {
        return JsonMapper.shared().treeToValue(databank, DatabankJson.class).toDatabank().series().stream()
                .filter(Series::hasValues);
    }

    private static String source(JsonNode vintage) {
        return vintage.path("source").asString("");
    }
}
