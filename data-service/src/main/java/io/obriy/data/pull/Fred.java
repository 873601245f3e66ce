package io.obriy.data.pull;

import io.obriy.data.table.ReadingOptions;
import io.obriy.data.vintage.SeriesRelease;
import io.obriy.series.Databank;
import io.obriy.series.Frequency;
import io.obriy.series.Metadata;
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
        var metadata = new Metadata(text(about, "title"), unit, "FRED", text(about, "seasonal_adjustment"));
        Pulled read = Protocol.readAsFile(
                source,
                address,
                fetcher.get(source, address, "application/json"),
                ReadingOptions.of(Map.of("frequency", frequency.toString())::get));
        if (read.releases().size() != 1) {
            throw source.failure(
                    "gave " + read.releases().size() + " series for one id", "Check the query and its parameters.");
        }
        Series series = read.releases().get(0).series().named(question.query()).with(metadata);
        return new Pulled(SeriesRelease.allOf(Databank.of(series)), read.origin(), read.warnings());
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
