package io.obriy.data.pull;

import io.obriy.data.vintage.SeriesRelease;
import io.obriy.series.Databank;
import io.obriy.series.Frequency;
import io.obriy.series.Metadata;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The St. Louis Fed's FRED API. It dates every observation by a day, so a second call asks for the series' frequency
 * and metadata.
 */
final class Fred implements Protocol {

    private static final List<String> PARAMETERS =
            List.of("units", "frequency", "aggregation_method", "realtime_start", "realtime_end");
    private static final int FIRST_YEAR = 1500;
    private static final int LAST_YEAR = 2200;

    @Override
    public Pulled pull(Source source, Question question, Fetcher fetcher) {
        Faults faults = new Faults();
        question.parameters().keySet().stream()
                .filter(name -> !PARAMETERS.contains(name))
                .forEach(name -> faults.add(Fault.inField(
                        "parameters." + name,
                        "A pull from FRED does not take '" + name + "'",
                        Names.suggest(name, PARAMETERS))));
        faults.throwIfAny();
        Map<String, String> parameters = new HashMap<>(Map.of("series_id", question.query(), "file_type", "json"));
        // Units change over the years, so a past edition needs the description of its own day.
        question.parameters().forEach((name, value) -> {
            if (name.startsWith("realtime_")) {
                parameters.put(name, value);
            }
        });
        JsonNode about = json(source, source.address("series", parameters), fetcher)
                .path("seriess")
                .path(0);
        parameters.putAll(question.parameters());
        Optional.ofNullable(question.from())
                .ifPresent(from ->
                        parameters.put("observation_start", from.firstDay().toString()));
        Optional.ofNullable(question.to())
                .ifPresent(to -> parameters.put("observation_end", to.lastDay().toString()));
        Frequency frequency = frequency(source, parameters.getOrDefault("frequency", text(about, "frequency_short")));
        URI address = source.address("series/observations", parameters);
        String transformation = parameters.getOrDefault("units", "lin");
        String unit =
                transformation.equals("lin") ? text(about, "units") : transformation + " of " + text(about, "units");
        Series series = series(source, question.query(), frequency, json(source, address, fetcher))
                .with(new Metadata(text(about, "title"), unit, "FRED", text(about, "seasonal_adjustment")));
        return new Pulled(SeriesRelease.allOf(Databank.of(series)), address.toString(), List.of());
    }

    private static Frequency frequency(Source source, String code) {
        String letters = code.toLowerCase(Locale.ROOT);
        if (letters.equals("d") || letters.startsWith("w") || letters.startsWith("bw")) {
            return Frequency.DAILY;
        }
        return switch (letters) {
            case "m" -> Frequency.MONTHLY;
            case "q" -> Frequency.QUARTERLY;
            case "a" -> Frequency.ANNUAL;
            default ->
                throw source.failure(
                        "gives the frequency '" + code + "', which no dataset can hold",
                        "Ask for another with the parameter frequency: d, m, q or a.");
        };
    }

    private static Series series(Source source, String name, Frequency frequency, JsonNode reply) {
        JsonNode observations = reply.path("observations");
        if (observations.isEmpty() || reply.path("count").asInt(0) > observations.size()) {
            throw source.failure(
                    observations.isEmpty() ? "gave no observations" : "gave only some of the observations",
                    "Check from and to.");
        }
        TreeMap<Period, Double> values = new TreeMap<>();
        for (JsonNode observation : observations) {
            String date = text(observation, "date");
            String value = text(observation, "value");
            Optional<Period> day =
                    Period.tryParse(date).filter(period -> period.year() >= FIRST_YEAR && period.year() <= LAST_YEAR);
            if (day.isEmpty() || !value.matches("\\.|-?\\d{1,30}(\\.\\d+)?([eE][-+]?\\d{1,2})?")) {
                throw source.failure("gave the value '" + value + "' for the date '" + date + "'", "Try again later.");
            }
            if (values.put(day.get().firstIn(frequency), value.equals(".") ? Double.NaN : Double.parseDouble(value))
                    != null) {
                throw source.failure(
                        "gave several values for the period of " + date,
                        "Give realtime_start and realtime_end the same day.");
            }
        }
        Period start = values.firstKey();
        return Series.of(
                name,
                start,
                IntStream.rangeClosed(0, values.lastKey().since(start))
                        .mapToDouble(t -> values.getOrDefault(start.plus(t), Double.NaN))
                        .toArray());
    }

    private static JsonNode json(Source source, URI address, Fetcher fetcher) {
        try {
            return JsonMapper.shared().readTree(fetcher.get(source, address, "application/json"));
        } catch (JacksonException malformed) {
            throw source.failure("did not reply in JSON", "Ask the operator to check its URL.");
        }
    }

    private static String text(JsonNode parent, String field) {
        JsonNode node = parent.path(field);
        return node.isValueNode() ? node.asString("").replaceAll("\\p{Cntrl}", " ") : "";
    }
}
