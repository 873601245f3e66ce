package io.obriy.standalone.accuracy;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.format.DatabankJson;
import io.obriy.standalone.demo.Client;
import io.obriy.standalone.demo.Seed;
import io.obriy.standalone.home.LaunchException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What a data folder may hold beside the seed: earlier editions of GDP, and other people's forecasts. */
record Extras(Path folder, Consumer<String> progress) {

    private static final String VINTAGES = "gdp_vintages.csv";
    private static final String FORECAST = "_forecast.csv";
    private static final Pattern EDITION = Pattern.compile("(.+)_as_of_(\\d{4})_(0[1-9]|1[0-2])");

    /** An edition is known only by its month, so it is dated at the month's end, by when it was surely out. */
    void loadVintages(Client data) {
        Path file = folder.resolve(VINTAGES);
        if (Files.isRegularFile(file)) {
            progress.accept("Loading " + file + " as true vintages");
            String refused = "Cannot load " + file;
            JsonNode read = data.post(refused, Seed.VINTAGES + "?dryRun=true", "text/csv", read(file));
            Databank editions = databank(read);
            for (Series edition : editions.series()) {
                Matcher name = EDITION.matcher(edition.name());
                if (!name.matches()) {
                    throw new LaunchException(refused + ": the column '" + edition.name()
                            + "' is not named as SERIES_as_of_YYYY_MM. Rename or remove it.");
                }
                var month = YearMonth.of(Integer.parseInt(name.group(2)), Integer.parseInt(name.group(3)));
                Series today = databank(data.get("/datasets/ukraine/series?names=" + name.group(1)))
                        .get(name.group(1));
                data.post(
                        refused,
                        Seed.VINTAGES + "?source=edition-" + month + "&releasedAt=" + month.atEndOfMonth(),
                        DatabankJson.of(Databank.of(List.of(inPricesOf(today, edition)))));
            }
        }
    }

    /**
     * Editions have price bases of their own, and a trend fixed at its final estimate is in today's. One factor keeps
     * every growth rate, and makes the last level that both have today's.
     */
    static Series inPricesOf(Series today, Series edition) {
        for (Period period = edition.end(); !period.isBefore(edition.start()); period = period.plus(-1)) {
            double factor =
                    today.frequency() == edition.frequency() ? today.at(period) / edition.at(period) : Double.NaN;
            if (factor > 0 && Double.isFinite(factor)) {
                double[] values = Arrays.stream(edition.values())
                        .map(value -> value * factor)
                        .toArray();
                return Series.of(today.name(), edition.start(), values);
            }
        }
        throw new LaunchException("The column '" + edition.name() + "' of " + VINTAGES + " shares no period with '"
                + today.name() + "'. Remove it.");
    }

    static Databank databank(JsonNode reply) {
        return JsonMapper.shared().treeToValue(reply, DatabankJson.class).toDatabank();
    }

    /** Gives the names under which they are stored. */
    List<String> loadOutsideForecasts(Client forecasts) {
        return endingIn(FORECAST).stream()
                .map(file -> {
                    progress.accept("Loading " + file + " as an outside forecast");
                    String name = file.getFileName().toString().replace(FORECAST, "");
                    forecasts.put("Cannot load " + file, "/outside-forecasts/" + name, read(file));
                    return name;
                })
                .toList();
    }

    private List<Path> endingIn(String suffix) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches("[\\w-]+" + Pattern.quote(suffix)))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw new LaunchException("Cannot list " + folder + ". Check its permissions.", failure);
        }
    }

    private static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException failure) {
            throw new LaunchException("Cannot read " + file + ". Check its permissions.", failure);
        }
    }
}
