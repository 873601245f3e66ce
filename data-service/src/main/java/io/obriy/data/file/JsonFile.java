package io.obriy.data.file;

import io.obriy.data.table.ReadingOptions;
import io.obriy.series.Metadata;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.format.SeriesJson;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Reads a databank, FRED's observations, or a list of flat records. */
final class JsonFile {

    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();
    private static final String SHAPE = "Send {\"series\": [{\"name\": \"cpi\", \"start\": \"2019-Q1\","
            + " \"values\": [8.9, 8.5]}]} or a list of flat records. For SDMX, ask for CSV.";
    private static final String ROOT = "";

    private final String text;
    private final ReadingOptions options;
    private final List<String> lists = new ArrayList<>();
    private final Map<String, String> scalars = new HashMap<>();

    private JsonFile(String text, ReadingOptions options) {
        this.text = text;
        this.options = options;
    }

    static DataFile read(String text, ReadingOptions options) {
        try {
            return new JsonFile(text, options).contents();
        } catch (JacksonException malformed) {
            String cause = String.valueOf(malformed.getOriginalMessage()).replaceFirst("(?s) \\((?:start|for).*", "");
            throw new InvalidInputException(
                    fault(malformed.getLocation(), "The JSON is broken: " + cause, "Mend it, or download it again."));
        }
    }

    private DataFile contents() {
        survey();
        if (scalars.containsKey("error_message")) {
            throw Entries.errorReply(scalars.get("error_message"));
        }
        if (lists.contains("observations") && scalars.containsKey("realtime_start")) {
            return fred();
        }
        String list = lists.contains("series") ? "series" : lists.size() == 1 ? lists.get(0) : null;
        if (list == null) {
            throw new InvalidInputException(Fault.at(1, 1, "The JSON has no single list of series or records", SHAPE));
        }
        return list.equals("series") || holdsSeries(list)
                ? databank(list)
                : Entries.read(receiver -> stream(list, receiver), options);
    }

    /** Checks the syntax of the whole file, and notes what stands at its top. */
    private void survey() {
        try (JsonParser parser = JSON.createParser(text)) {
            if (parser.nextToken() == JsonToken.START_ARRAY) {
                lists.add(ROOT);
                parser.skipChildren();
            } else {
                for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                    if (parser.nextToken().isScalarValue()) {
                        scalars.put(name, parser.getString());
                    } else if (parser.isExpectedStartArrayToken()) {
                        lists.add(name);
                    }
                    parser.skipChildren();
                }
            }
            if (parser.nextToken() != null) {
                throw new InvalidInputException(fault(
                        parser.currentTokenLocation(), "More follows the end of the JSON", "Put it all in one list."));
            }
        }
    }

    /** A parser that stands at the start of the named list. */
    private JsonParser open(String list) {
        JsonParser parser = JSON.createParser(text);
        if (parser.nextToken() == JsonToken.START_OBJECT) {
            while (!list.equals(parser.nextName())) {
                parser.nextToken();
                parser.skipChildren();
            }
            parser.nextToken();
        }
        return parser;
    }

    private boolean holdsSeries(String list) {
        try (JsonParser parser = open(list)) {
            if (parser.nextToken() == JsonToken.START_OBJECT) {
                for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                    if (parser.nextToken() == JsonToken.START_ARRAY && name.equals("values")) {
                        return true;
                    }
                    parser.skipChildren();
                }
            }
            return false;
        }
    }

    private DataFile databank(String list) {
        var checks = new Observations(options, SHAPE);
        List<Series> read = new ArrayList<>();
        try (JsonParser parser = open(list)) {
            for (int i = 0; parser.nextToken() != JsonToken.END_ARRAY; i++) {
                String path = list + "[" + i + "]";
                try {
                    Series series = series(parser, path);
                    Observations.Place place = (cause, remedy) -> Fault.inField(path, cause, remedy);
                    if (!series.hasValues()) {
                        checks.warn("'" + series.name() + "' has no values and is left out");
                    } else if (checks.admits(series.name(), series.start(), place)) {
                        read.add(series);
                    }
                } catch (InvalidInputException invalid) {
                    invalid.faults().forEach(fault -> checks.report(fault.under(path)));
                } catch (DatabindException mistyped) {
                    throw new InvalidInputException(mistyped(mistyped, path));
                }
            }
        }
        Observations.checkSpan(read.stream().mapToLong(Series::length).sum());
        return checks.contents(read, Map.of());
    }

    private static Series series(JsonParser parser, String path) {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            parser.skipChildren();
            throw new InvalidInputException(Fault.of(path + " is not a series", SHAPE));
        }
        Series series = JSON.readValue(parser, SeriesJson.class).toSeries();
        Metadata about = series.metadata();
        return series.named(series.name().strip())
                .map(value -> value + 0.0)
                .with(Observations.metadata(
                        Objects.toString(about.description(), ""),
                        Objects.toString(about.unit(), ""),
                        Objects.toString(about.source(), ""),
                        Objects.toString(about.adjustment(), "")));
    }

    private static Fault mistyped(DatabindException mistyped, String path) {
        var field = new StringBuilder(path);
        for (JacksonException.Reference step : mistyped.getPath()) {
            field.append(step.getIndex() >= 0 ? "[" + step.getIndex() + "]" : "." + step.getPropertyName());
        }
        return fault(mistyped.getLocation(), "The value has the wrong type", SHAPE)
                .under(field.toString());
    }

    /** The reply names neither its series nor its frequency, and writes its numbers as strings. */
    private DataFile fred() {
        int[] records = {0};
        DataFile file = Entries.read(
                receiver -> stream("observations", entry -> {
                    records[0] = entry.number();
                    Map<String, String> fields = new LinkedHashMap<>(entry.fields());
                    fields.keySet().removeAll(Set.of("realtime_start", "realtime_end"));
                    receiver.accept(new Entry(entry.number(), entry.line(), entry.column(), fields, fields.keySet()));
                }),
                options);
        double count = Figures.plain(scalars.getOrDefault("count", "")).orElse(0);
        return count > records[0]
                ? file.warning(List.of("The reply has " + records[0] + " of FRED's " + (long) count + " observations"))
                : file;
    }

    private void stream(String list, Consumer<Entry> receiver) {
        try (JsonParser parser = open(list)) {
            for (int number = 1; parser.nextToken() != JsonToken.END_ARRAY; number++) {
                receiver.accept(entry(parser, number));
            }
        }
    }

    private static Entry entry(JsonParser parser, int number) {
        TokenStreamLocation start = parser.currentTokenLocation();
        Map<String, String> fields = new LinkedHashMap<>();
        Set<String> numeric = new HashSet<>();
        var entry = new Entry(number, start.getLineNr(), start.getColumnNr(), fields, numeric);
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw new InvalidInputException(entry.fault("it is not an object", SHAPE));
        }
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            JsonToken value = parser.nextToken();
            if (value.isStructStart()) {
                throw new InvalidInputException(entry.fault("'" + name + "' holds a list or an object", SHAPE));
            }
            String cell = value == JsonToken.VALUE_NULL ? "" : parser.getString();
            fields.put(name.replace('\0', ' '), cell.replace('\0', ' ').strip());
            if (value.isNumeric()) {
                numeric.add(name);
            }
        }
        return entry;
    }

    private static Fault fault(@Nullable TokenStreamLocation place, String cause, String remedy) {
        return place == null
                ? Fault.of(cause, remedy)
                : Fault.at(place.getLineNr(), place.getColumnNr(), cause, remedy);
    }
}
